import { Crosshair, ScanSearch, WandSparkles } from 'lucide-react';
import { useWorkspace } from '../../services/workspace/store.ts';
import { Button, Callout, Hint, List, Row, Spinner, Stack } from '../../ui/index.ts';
import { format, lint } from './commands.ts';
import { stopLinting } from './lint.ts';
import { NothingFound } from './NothingFound.tsx';
import { ProblemRow } from './ProblemRow.tsx';
import type { Problem } from './problems.ts';
import { selectMinimum, useLanguage } from './store.ts';
import { TargetMenu } from './TargetMenu.tsx';

const MAX_ROWS = 100;

const HEADINGS: Record<Problem['group'], string> = {
  syntax: 'Syntax',
  pasted: 'Copied text',
  'past-target': 'Needs a newer bash',
  tool: 'Fails on macOS',
  lint: 'ShellCheck',
  'tool-note': 'May fail on macOS',
  need: 'What it needs, newest first',
  behaviour: 'Differs between versions',
  unread: 'Not read, so not checked',
};

function inGroup(problems: readonly Problem[], group: string): Problem[] {
  const members = problems.filter((problem) => problem.group === group && !problem.isRepeat);
  return group === 'need' ? members.sort((a, b) => Number(b.version) - Number(a.version)) : members;
}

function Group({ heading, problems }: { heading: string; problems: Problem[] }) {
  if (problems.length === 0) return null;
  return (
    <>
      <List heading={heading}>
        {problems.slice(0, MAX_ROWS).map((problem) => (
          <ProblemRow key={JSON.stringify(problem)} problem={problem} />
        ))}
      </List>
      {problems.length > MAX_ROWS && <Hint>And {problems.length - MAX_ROWS} more.</Hint>}
    </>
  );
}

function LintState() {
  const linting = useLanguage((state) => state.linting);
  const path = useWorkspace((state) => state.activePath);
  const reports = useLanguage((state) => state.lintReports);
  if (linting) {
    return (
      <Row>
        <Spinner />
        <Hint>ShellCheck is reading {linting}. The first run fetches 9 MB.</Hint>
        <Button size="small" onClick={stopLinting}>
          Cancel
        </Button>
      </Row>
    );
  }
  const changed = [...reports].flatMap(([file, { edited }]) => (edited ? file : []));
  if (changed.length > 0) {
    return (
      <Callout tone="warning">
        ShellCheck's result is old for {new Intl.ListFormat('en').format(changed)}. What it found in the text
        that has changed is no longer shown, and may still be there. Run it again to see.
      </Callout>
    );
  }
  return (
    reports.get(path)?.lints.length === 0 && (
      <Callout tone="success">ShellCheck found nothing in {path}.</Callout>
    )
  );
}

export default function ProblemsTab() {
  const problems = useLanguage((state) => state.problems);
  const minimum = useLanguage(selectMinimum);
  const abridged = useLanguage(({ analyses }) => analyses.some((analysis) => analysis.abridged));
  const target = useWorkspace(({ project }) => project.target);
  return (
    <>
      <Stack padded>
        <Row>
          <TargetMenu
            trigger={
              <Button size="small" icon={Crosshair}>
                {target ? `Target: ${target === 'macos' ? 'macOS' : `bash ${target}`}` : 'Choose a target'}
              </Button>
            }
          />
          <Button size="small" icon={ScanSearch} onClick={lint}>
            Run ShellCheck
          </Button>
          <Button size="small" icon={WandSparkles} onClick={format}>
            Format
          </Button>
        </Row>
        <LintState />
        {Object.entries(HEADINGS).map(([group, heading]) => (
          <Group key={group} heading={heading} problems={inGroup(problems, group)} />
        ))}
        {abridged && <Hint>A construct that repeats many times is marked at its first places only.</Hint>}
      </Stack>
      {minimum && problems.length === 0 && <NothingFound minimum={minimum} />}
    </>
  );
}
