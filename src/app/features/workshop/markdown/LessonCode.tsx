import { GitCompareArrows, Play, SquareTerminal } from 'lucide-react';
import { type Comparison, compareRuns, type ResultGroup } from '../../../../compare/index.ts';
import { notifyError } from '../../../services/notices/store.ts';
import { typeAtPrompt } from '../../../services/terminal/focus.ts';
import { getProject } from '../../../services/workspace/store.ts';
import { Badge, Button, CodeBlock, CopyButton, Hint } from '../../../ui/index.ts';
import { Lines } from '../../../ui/Lines.tsx';
import { getOpenStep } from '../model/place.ts';
import { BlockBar } from './BlockBar.tsx';
import { Highlighted } from './Highlighted.tsx';
import styles from './Markdown.module.css';
import { TraceBlock } from './TraceBlock.tsx';
import { useBlockRun } from './use-block-run.ts';

/** `bash` runs, and a second word says how: `compare`, `trace` or `terminal`. Other languages only show. */
export function LessonCode({ code, info: [language, mode] }: { code: string; info: string[] }) {
  const isShell = language === 'bash' || language === 'sh';
  const runs = language === 'bash' && (mode === undefined || mode === 'compare');
  const block = <CodeBlock className={styles.code}>{isShell ? <Highlighted code={code} /> : code}</CodeBlock>;
  return (
    <div className={styles.example}>
      {language === 'bash' && mode === 'trace' ? <TraceBlock code={code}>{block}</TraceBlock> : block}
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

function Runner({ code, compare }: { code: string; compare: boolean }) {
  const run = useBlockRun<Comparison>(code, (sandbox, options, show) =>
    compareRuns(sandbox, {
      ...options,
      shells: [compare ? 'all' : getProject().shell],
      onUpdate: (comparison) => options.signal.aborted || show(comparison),
    }),
  );
  const button = compare
    ? { icon: GitCompareArrows, label: 'Run on every bash' }
    : { icon: Play, label: 'Run this' };
  return (
    <>
      <BlockBar code={code} run={run} {...button} />
      <div aria-live="polite" aria-busy={run.busy}>
        {run.result?.groups.map((group) => (
          <Output key={group.shells[0]?.id} group={group} />
        ))}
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
