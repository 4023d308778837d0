import type { Outcome, RunOptions, RunResult, Shell } from '../sandbox/types.ts';

export interface CompareOptions extends Omit<RunOptions, 'shell' | 'stdin' | 'onOutput'> {
  /** Shell ids. `'all'` stands for every installed bash, and is the default. */
  shells?: readonly string[];
  /** Every run gets the same input, so an iterable must start from its beginning each time. */
  stdin?: RunOptions['stdin'];
  /** Gets the comparison so far, before the first run and whenever it changes. */
  onUpdate?: (comparison: Comparison) => void;
}

export interface Comparison {
  /**
   * `'running'`: some shells have not run. `'checking'`: they differ, and are being run again to see whether
   * that repeats. `'stopped'`: aborted before either was over. `'unfinished'`: no difference was seen, but no
   * run reached its end.
   */
  verdict: 'running' | 'checking' | 'stopped' | 'same' | 'different' | 'unfinished';
  /** Such as `'same on all 3'` or `'changes at 5.2'`. */
  headline: string;
  /** The headline for people to read. It adds that the script failed on all, or that only wording differs. */
  summary: string;
  /** Whether some output changed between two runs of one shell. That is left out of the verdict. */
  varies: boolean;
  groups: ResultGroup[];
  /** Each bash that differs from the one run before it only in how it words an error. */
  reworded: Shell[];
  /** Each shell's first run, untouched. */
  runs: ShellRun[];
  /** The shells that have not run. */
  pending: Shell[];
  /** The versions of bash that are no part of this comparison, oldest first. The verdict does not cover them. */
  notRun: NotRun[];
}

/** Versions of bash that were left out for one reason, and of which the checker expects the same. */
export interface NotRun {
  versions: string[];
  reason: 'not-installed' | 'not-chosen';
  /** Missing where the checker has nothing to say, which is no promise that the script works there. */
  expected?: Expectation;
}

/** A prediction from the script's text. It is never a result. */
export interface Expectation {
  /** `'fails'`: it uses what came with `version`. `'may-differ'`: something that it does changed in `version`. */
  kind: 'fails' | 'may-differ';
  version: string;
  /** The construct or the change, with code between backticks. */
  cause: string;
  /** Left out for the entry file. */
  path?: string;
  line: number;
}

export interface ShellRun {
  shell: Shell;
  result: RunResult;
}

/** A group of shells that behaved alike. The output shown is that of the first. */
export interface ResultGroup {
  shells: Shell[];
  /** Such as `'bash 5.2, 5.3'`. */
  label: string;
  outcome: Outcome;
  exitCode: number;
  /** Such as `'exit 0'` or `'timed out'`. */
  status: string;
  notice?: string;
  stdout: DiffLine[];
  stderr: DiffLine[];
  /** How it differs from an earlier group. The first group has none. */
  changes?: GroupChanges;
}

export interface GroupChanges {
  /** The label of the earlier group. */
  from: string;
  /** The earlier group's status, where that differs. */
  status?: string;
  /** The only difference is in how the shell words the same errors. */
  wordingOnly?: boolean;
  /** Empty where the stream does not differ. */
  stdout: DiffLine[];
  stderr: DiffLine[];
}

/** A line ready to draw. Its text holds no control character, so it is safe in a terminal too. */
export interface DiffLine {
  /** A `'note'` is our remark, not output: it says that lines were left out, or that the last has no newline. */
  kind: 'same' | 'removed' | 'added' | 'note';
  segments: Segment[];
}

export interface Segment {
  text: string;
  /** Set where `text` stands for a character that cannot be seen: its name, such as `'tab'`. */
  invisible?: string;
  /** The part of a removed or added line that differs from its partner. */
  changed?: boolean;
  /** It changed between two runs of one shell. */
  varies?: boolean;
}
