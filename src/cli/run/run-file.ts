import {
  type CompareOptions,
  type Comparison,
  compareRuns,
  comparisonToMarkdown,
  describeNotRun,
  describeStatus,
  expectsFailure,
  formatComparison,
  selectShells,
} from '../../compare/index.ts';
import { DEFAULT_SHELL, type Sandbox, type Shell } from '../../sandbox/index.ts';
import { listShells } from '../../sandbox/node/index.ts';
import { comparisonToJson, runToJson } from './json.ts';
import { replayable } from './replayable.ts';
import { type Ending, endingOf, type ScriptFlags, warn, withScript } from './with-script.ts';

export interface RunFlags extends ScriptFlags {
  markdown?: boolean;
}

/** As with diff(1). */
const EXIT_BY_VERDICT: Partial<Record<Comparison['verdict'], number>> = { same: 0, different: 1 };
const EXIT_NO_ANSWER = 2;

const toJson = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

/** Resolves to the command's exit code. */
export async function runFile(path: string, args: string[], flags: RunFlags): Promise<number> {
  const ids = flags.shell ?? [DEFAULT_SHELL];
  // A mistake in the command is reported before the guest is started.
  const [first] = selectShells(await listShells(), ids);
  const single = ids.length === 1 && !ids.includes('all') && !flags.markdown ? first : undefined;
  return withScript(path, args, flags, (sandbox, options, input) =>
    single
      ? passThrough(sandbox, single, { ...options, stdin: input }, flags)
      : compare(sandbox, { ...options, shells: ids, stdin: input && replayable(input) }, flags),
  );
}

async function passThrough(
  sandbox: Sandbox,
  shell: Shell,
  options: CompareOptions,
  { json }: RunFlags,
): Promise<Ending> {
  const result = await sandbox.run({
    ...options,
    shell: shell.id,
    onOutput: json ? undefined : (stream, bytes) => process[stream].write(bytes),
  });
  const { outcome, notice } = result;
  if (json) process.stdout.write(toJson(runToJson({ shell, result })));
  else if (outcome === 'timeout') warn(`${notice ?? 'The script timed out.'} --timeout sets another limit.`);
  else if (outcome === 'output-limit' || outcome === 'crashed') warn(notice ?? describeStatus(result));
  else if (outcome === 'exited' && notice) warn(notice);
  return endingOf(result);
}

async function compare(sandbox: Sandbox, options: CompareOptions, flags: RunFlags): Promise<Ending> {
  const comparison = await compareRuns(sandbox, { ...options, onUpdate: showProgress });
  process.stdout.write(render(comparison, flags));
  if (!flags.json && !flags.markdown) warnOfNotRun(comparison, options.shells);
  // An error on only some shells is a difference between them, such as a builtin that an old bash lacks.
  const errors = comparison.runs.map(({ result }) => result.stderr);
  return {
    exitCode: EXIT_BY_VERDICT[comparison.verdict] ?? EXIT_NO_ANSWER,
    stderr: errors.every(Boolean) ? errors.join('') : '',
  };
}

/** Someone who named the shells knows which ran, and is told of the rest only if those should fail. */
function warnOfNotRun(comparison: Comparison, ids: readonly string[] = []): void {
  if (!ids.includes('all') && !expectsFailure(comparison)) return;
  describeNotRun(comparison).forEach(warn);
  if (comparison.notRun.some(({ reason }) => reason === 'not-installed')) {
    warn('`bashlab shells add VERSION...` installs older versions of bash');
  }
}

function render(comparison: Comparison, { json, markdown }: RunFlags): string {
  if (json) return toJson(comparisonToJson(comparison));
  if (markdown) return comparisonToMarkdown(comparison);
  return formatComparison(comparison, { color: process.stdout.isTTY && process.stdout.hasColors() });
}

/** One line on a terminal, rewritten as the runs go by and gone at the end. */
function showProgress({ verdict, headline }: Comparison): void {
  if (!process.stderr.isTTY) return;
  const busy = verdict === 'running' || verdict === 'checking';
  process.stderr.write(`\r\x1b[K${busy ? `${headline}…` : ''}`);
}
