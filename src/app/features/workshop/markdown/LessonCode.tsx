import { GitCompareArrows, Play, Square, SquareTerminal } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../../base/errors.ts';
import { type Comparison, compareRuns, type ResultGroup } from '../../../../compare/index.ts';
import { prepareRunBeside } from '../../../../project/run.ts';
import { getSandbox } from '../../../services/machine/sandbox.ts';
import { getMounts } from '../../../services/mounts/mounted.ts';
import { notifyError } from '../../../services/notices/store.ts';
import { typeAtPrompt } from '../../../services/terminal/focus.ts';
import { getProject } from '../../../services/workspace/store.ts';
import {
  Badge,
  Button,
  Callout,
  CodeBlock,
  CopyButton,
  Hint,
  Spinner,
  StartStopButton,
} from '../../../ui/index.ts';
import { Lines } from '../../../ui/Lines.tsx';
import { getOpenStep } from '../model/place.ts';
import { Highlighted } from './Highlighted.tsx';
import styles from './Markdown.module.css';

const ENTRY = 'example.sh';

/** `bash` runs, `bash compare` runs on every bash, `bash terminal` is typed at the prompt. Others only show. */
export function LessonCode({ code, info: [language, mode] }: { code: string; info: string[] }) {
  const isShell = language === 'bash' || language === 'sh';
  const runs = language === 'bash' && (mode === undefined || mode === 'compare');
  return (
    <div className={styles.example}>
      <CodeBlock className={styles.code}>{isShell ? <Highlighted code={code} /> : code}</CodeBlock>
      {runs && <Runner code={code} compare={mode === 'compare'} />}
      {language === 'bash' && mode === 'terminal' && (
        <div className={styles.bar}>
          <Button
            size="small"
            variant="ghost"
            icon={SquareTerminal}
            onClick={() => type(code).catch(notifyError)}
          >
            Run in the terminal
          </Button>
          <CopyButton size="small" variant="ghost" text={code} />
        </div>
      )}
    </div>
  );
}

async function type(code: string): Promise<void> {
  const openStep = getOpenStep();
  await openStep?.terminal();
  // Loading Linux can take long, and by now the terminal may hold another project's files.
  if (!openStep || openStep.signal.aborted) return;
  await typeAtPrompt(`${code}\n`.replaceAll('\n', '\r'));
}

/** Runs on a copy of the learner's files, so an example can never spoil their work. */
function Runner({ code, compare }: { code: string; compare: boolean }) {
  const [busy, setBusy] = useState(false);
  const [result, setResult] = useState<Comparison | string>();
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  async function run() {
    running.current = new AbortController();
    const { signal } = running.current;
    setBusy(true);
    setResult(undefined);
    try {
      const [sandbox, mounts] = await Promise.all([getSandbox(), getMounts()]);
      const project = getProject();
      await compareRuns(sandbox, {
        ...prepareRunBeside({ path: ENTRY, content: `${code}\n` }, project, mounts),
        shells: [compare ? 'all' : project.shell],
        signal,
        onUpdate: (comparison) => signal.aborted || setResult(comparison),
      });
    } catch (error) {
      if (!signal.aborted) setResult(messageOf(error));
    }
    if (!signal.aborted) setBusy(false);
  }

  function stop() {
    running.current?.abort();
    setBusy(false);
  }

  const idle = compare
    ? { icon: GitCompareArrows, label: 'Run on every bash' }
    : { icon: Play, label: 'Run this' };
  return (
    <>
      <div className={styles.bar}>
        <StartStopButton
          size="small"
          variant="ghost"
          icon={busy ? Square : idle.icon}
          busy={busy}
          onStart={run}
          onStop={stop}
        >
          {busy ? 'Stop' : idle.label}
        </StartStopButton>
        {busy && <Spinner />}
        <CopyButton size="small" variant="ghost" text={code} />
      </div>
      <div aria-live="polite" aria-busy={busy}>
        {typeof result === 'string' ? (
          <Callout tone="danger">{result}</Callout>
        ) : (
          result?.groups.map((group) => <Output key={group.shells[0]?.id} group={group} />)
        )}
      </div>
    </>
  );
}

function Output({ group }: { group: ResultGroup }) {
  const { label, status, exitCode, notice, stdout, stderr } = group;
  return (
    <div className={styles.output}>
      <div className={styles.caption}>
        {label}
        {exitCode !== 0 && <Badge tone="danger">{status}</Badge>}
        {stdout.length + stderr.length === 0 && ' printed nothing'}
      </div>
      {stdout.length > 0 && <Lines lines={stdout} label="Output" />}
      {stderr.length > 0 && <Lines lines={stderr} label="Standard error" className={styles.errors} />}
      {notice && <Hint className={styles.caption}>{notice}</Hint>}
    </div>
  );
}
