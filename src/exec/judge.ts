import { disarmControls } from '../base/ansi.ts';
import { describeShells, describeStatus } from '../compare/wording.ts';
import type { CommandResult } from '../sandbox/types.ts';
import { parseTap, tapProblem } from './tap.ts';
import type { ExecRun, ExecVerdict, TapReport, TapTest } from './types.ts';

/** Worst first. */
const VERDICTS = ['error', 'failed', 'passed'] as const;

export const VERDICT_WORDS: Record<ExecVerdict, string> = {
  passed: 'passed',
  failed: 'failed',
  error: 'could not run',
};

const SHORTAGES = { memory: 'out of memory', disk: 'the disk is full' };

export function countTests({ tests }: TapReport, status: TapTest['status']): number {
  return tests.filter((test) => test.status === status).length;
}

function describeTests(tap: TapReport): string[] {
  const total = `${tap.tests.length} ${tap.tests.length === 1 ? 'test' : 'tests'}`;
  const failed = countTests(tap, 'failed');
  const skipped = countTests(tap, 'skipped');
  const todo = countTests(tap, 'todo');
  return [
    failed > 0 ? `${failed} of ${total} failed` : total,
    skipped > 0 ? `${skipped} skipped` : '',
    todo > 0 ? `${todo} to do` : '',
    disarmControls(tapProblem(tap) ?? ''),
  ].filter(Boolean);
}

/** Why the run says nothing about the suite. A suite that hangs or floods its output has failed. */
function obstacleOf(result: CommandResult): string | undefined {
  if (result.didNotStart) return 'the command did not start';
  if (result.unfetched) return 'a tool could not be loaded';
  if (result.shortage) return SHORTAGES[result.shortage];
  return ['stopped', 'crashed'].includes(result.outcome) ? describeStatus(result) : undefined;
}

/** A runner that reports a failed test and still exits with 0 has failed too. */
export function judge(result: CommandResult): Pick<ExecRun, 'verdict' | 'status' | 'tap'> {
  const tap = parseTap(result.stdout);
  const obstacle = obstacleOf(result);
  const hasBadReport = tap && (countTests(tap, 'failed') > 0 || tapProblem(tap) !== undefined);
  const verdict = result.exitCode !== 0 || hasBadReport ? 'failed' : 'passed';
  return {
    verdict: obstacle ? 'error' : verdict,
    status: [obstacle ?? describeStatus(result), ...(tap ? describeTests(tap) : [])].join(', '),
    ...(tap && { tap }),
  };
}

export function sumUp(runs: readonly ExecRun[]): { verdict: ExecVerdict; summary: string } {
  const shellsWith = (verdict: ExecVerdict) =>
    runs.flatMap((run) => (run.verdict === verdict ? run.shell : []));
  const seen = VERDICTS.filter((verdict) => shellsWith(verdict).length > 0);
  return {
    verdict: seen[0] ?? 'error',
    summary: seen.map((each) => `${VERDICT_WORDS[each]} on ${describeShells(shellsWith(each))}`).join('; '),
  };
}
