import { join } from 'shlex';
import type { RunResult } from '../../sandbox/index.ts';

/** The last thing that a check ran before it failed. */
export interface Attempt {
  /** As the learner could type it. */
  command: string;
  /** Absent if it never ended. */
  exitCode?: number;
  stderr: string;
}

export type Failure =
  /** `differs`: the two should be equal. `lacks`: `actual` should contain `expected`. */
  | { kind: 'differs' | 'lacks'; subject: string; expected: string; actual: string }
  | { kind: 'message'; message: string }
  /** The check could not do its job. That proves nothing about the answer, either way. */
  | { kind: 'broken'; message: string };

export interface CheckResult {
  title: string;
  /** The first expectation that was not met. */
  failure?: Failure;
  attempt?: Attempt;
}

interface OpenCheck extends CheckResult {
  expectations: number;
  hasRun?: boolean;
}

/** As helpers.sh names them. */
const RESULT_SUBJECTS = ['the output', 'standard error', 'the exit status'];

/** How much of the log's end is shown when a check breaks. Bash's own error message comes last. */
const LOG_TAIL_LENGTH = 600;

/** Reads the records that runner.sh wrote. There is always at least one result. */
export function readReport(run: RunResult, secret: string): CheckResult[] {
  const checks: OpenCheck[] = [];
  const open = (title: string): OpenCheck => {
    const check = { title, expectations: 0 };
    checks.push(check);
    return check;
  };
  const current = () => checks.at(-1) ?? open('The check');
  let attempt: Attempt | undefined;
  let ended = false;

  const settle = (failure?: Failure) => {
    const check = current();
    check.expectations++;
    if (!failure || check.failure) return;
    check.failure = failure;
    // A command run by an earlier check is shown only if this failure is about that command's result.
    if (check.hasRun || ('subject' in failure && RESULT_SUBJECTS.includes(failure.subject))) {
      check.attempt = attempt;
    }
  };
  const broken = (message: string) =>
    settle({ kind: 'broken', message: `${message}\n${run.stderr.slice(-LOG_TAIL_LENGTH)}`.trim() });

  for (const [kind, ...fields] of readRecords(run.stdout, secret)) {
    const [first = '', second = '', third = ''] = fields;
    if ((kind === 'command' || kind === 'code') && checks.length > 0) current().hasRun = true;
    if (kind === 'check') open(first);
    else if (kind === 'command') attempt = { command: join(fields), stderr: '' };
    else if (kind === 'code') attempt = { command: first.trim(), stderr: '' };
    else if (kind === 'result' && attempt) attempt = { ...attempt, exitCode: Number(first), stderr: second };
    else if (kind === 'pass') settle();
    else if (kind === 'fail') settle({ kind: 'message', message: first });
    else if (kind === 'differs' || kind === 'lacks') {
      settle({ kind, subject: first, expected: second, actual: third });
    } else if (kind === 'broken') broken(first);
    else if (kind === 'end') ended = true;
  }

  if (run.outcome !== 'exited') {
    if (current().failure) open('The remaining checks');
    // A reset or a crash need not be the answer's fault, so it does not count as a wrong answer.
    settle({ kind: run.outcome === 'timeout' ? 'message' : 'broken', message: describeEarlyEnd(run) });
  } else if (!ended && checks.at(-1)?.failure?.kind !== 'broken') {
    if (checks.length > 0) open('The remaining checks');
    broken(`check.sh stopped before its last line, with status ${run.exitCode}.`);
  }
  current();

  return checks.map(({ expectations, hasRun, ...check }) =>
    expectations > 0 ? check : { ...check, failure: { kind: 'broken', message: 'It has no expectation.' } },
  );
}

function readRecords(stream: string, secret: string): string[][] {
  const terminator = `\0${secret}>\0`;
  return stream
    .split(`${secret}<\0`)
    .slice(1)
    .filter((chunk) => chunk.includes(terminator))
    .map((chunk) => chunk.slice(0, chunk.indexOf(terminator)).split('\0'));
}

function describeEarlyEnd({ outcome, notice }: Pick<RunResult, 'outcome' | 'notice'>): string {
  if (outcome === 'timeout') return 'It did not finish in time. Is there a loop that never ends?';
  return notice ?? `It did not finish (${outcome}).`;
}
