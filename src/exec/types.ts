import type { NotRun } from '../compare/types.ts';
import type { CommandOptions, CommandResult, OutputStream, Shell } from '../sandbox/types.ts';

export interface ExecOptions extends Omit<CommandOptions, 'shell' | 'stdin' | 'onOutput' | 'terminal'> {
  /** Shell ids. `'all'` stands for every installed bash, and is the default. */
  shells?: readonly string[];
  /** For each shell. Default: an hour. */
  timeoutMs?: number;
  onStart?: (shell: Shell) => void;
  onOutput?: (shell: Shell, stream: OutputStream, bytes: Uint8Array) => void;
  /** Called as each shell ends, which need not be in their order. */
  onEnd?: (run: ExecRun) => void;
}

/** `'error'`: there is no answer, because the command did not start, was stopped, or the machine gave out. */
export type ExecVerdict = 'passed' | 'failed' | 'error';

export interface Execution {
  /** The worst of the runs'. */
  verdict: ExecVerdict;
  /** Such as `'failed on bash 5.1; passed on bash 5.2, 5.3'`. */
  summary: string;
  command: readonly string[];
  /** In the order of the shells. */
  runs: ExecRun[];
  /** The versions of bash that the verdict does not cover. */
  notRun: NotRun[];
  /** Sentences on why the verdict may say less than it seems to. */
  warnings: string[];
}

export interface ExecRun {
  shell: Shell;
  verdict: ExecVerdict;
  /** Such as `'exit 1, 2 of 40 tests failed'`. */
  status: string;
  result: CommandResult;
  /** Both streams, in the order in which they arrived. */
  output: string;
  /** There if stdout is TAP. */
  tap?: TapReport;
}

export interface TapReport {
  tests: TapTest[];
  /** The sum of the plans, if there was one. */
  planned?: number;
  /** What followed `Bail out!`. */
  bailedOut?: string;
}

export interface TapTest {
  name: string;
  /** `'todo'`: it failed, as its author expected. */
  status: 'passed' | 'failed' | 'skipped' | 'todo';
  /** Why it was skipped, or is still to do. */
  reason?: string;
  /** From `bats --timing`. */
  durationMs?: number;
  /** The lines between this test and the next. */
  diagnostics: string;
}
