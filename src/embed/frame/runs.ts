import { toBytes } from '../../base/bytes.ts';
import { compareRuns, describeStatus, formatComparison, scopedSummary, toneOf } from '../../compare/index.ts';
import type { PreparedRun, Project } from '../../project/index.ts';
import {
  explainFailure,
  type RunResult,
  type RunStatus,
  type Sandbox,
  type Shell,
} from '../../sandbox/index.ts';
import type { Reply } from '../protocol.ts';
import type { BashLabRun } from '../types.ts';
import { StyledOutput } from './styled-output.ts';

/** Output is redrawn at most this often, however fast a script prints. */
export const REDRAW_MS = 100;

export interface RunContext {
  sandbox: Sandbox;
  project: Project;
  shell: Shell;
  code: string;
  options: PreparedRun & { signal: AbortSignal };
  reply: (message: Reply) => void;
}

type Finished = RunStatus & Pick<RunResult, 'stdout' | 'stderr'>;

function summarize(shell: string, { stdout, stderr, exitCode, outcome, durationMs }: Finished): BashLabRun {
  return { shell, stdout, stderr, exitCode, outcome, durationMs };
}

export function done({ shell, code }: RunContext, run: Finished): Reply {
  const text = [
    `${shell.name} ${shell.version}: ${describeStatus(run)}`,
    run.outcome !== 'stopped' && (run.notice ?? explainFailure(run.stderr || run.stdout)),
  ]
    .filter(Boolean)
    .join('. ');
  return { type: 'done', text, ok: run.exitCode === 0, result: { ...summarize(shell.id, run), code } };
}

export function stoppedEarly(code: string, shell: string): Reply {
  const run = summarize(shell, { stdout: '', stderr: '', exitCode: 137, outcome: 'stopped', durationMs: 0 });
  return { type: 'done', text: describeStatus(run), ok: false, result: { ...run, code } };
}

export async function runCaptured(context: RunContext): Promise<Reply> {
  const { sandbox, options, reply } = context;
  const output = new StyledOutput();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const draw = () => {
    clearTimeout(timer);
    timer = undefined;
    reply({ type: 'output', spans: output.spans() });
  };
  const result = await sandbox.run({
    ...options,
    onOutput(stream, bytes) {
      if (output.add(stream, bytes)) timer ??= setTimeout(draw, REDRAW_MS);
    },
  });
  draw();
  return done(context, result);
}

export async function runComparison({ sandbox, project, code, options, reply }: RunContext): Promise<Reply> {
  const comparison = await compareRuns(sandbox, {
    ...options,
    shells: project.compare.length > 0 ? project.compare : undefined,
    onUpdate: ({ headline }) => reply({ type: 'status', text: headline }),
  });
  const runs = comparison.runs.map(({ shell, result }) => summarize(shell.id, result));
  if (!runs[0]) return stoppedEarly(code, project.shell);

  const output = new StyledOutput();
  // The report's first paragraph is the headline, which the status already shows.
  const report = formatComparison(comparison, { color: true, notRun: true }).replace(/^.*\n\n/, '');
  output.add('stdout', toBytes(report));
  reply({ type: 'output', spans: output.spans() });

  const { headline, verdict, notRun } = comparison;
  const same = verdict === 'same';
  const tone = toneOf(comparison);
  return {
    type: 'done',
    text: scopedSummary(comparison),
    ok: tone === 'good',
    partial: tone === 'partial',
    result: { ...runs[0], code, comparison: { same, headline, runs, notRun } },
  };
}
