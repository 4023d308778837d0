// A trace is plain data. Steps, processes and scopes refer to each other by their place in the trace's lists.
import type { OutputStream, RunResult, Shell } from '../sandbox/types.ts';

/** Orders all that happened in one run. It is a count and not a duration, so it means nothing in another run. */
export type Time = number;

export type ArrayKind = 'indexed' | 'associative';

export interface Change {
  name: string;
  /** The function that owns the variable, or `null` for a global. */
  scope: string | null;
  /** Tells two calls of one function apart: a place in `Trace.scopes`. */
  scopeId: number;
  /** There for an element. A change to an array without it creates the array or sets its attributes. */
  index?: string;
  /** `null` when it was unset, or declared with no value. For a nameref, its target's name. */
  value: string | null;
  /** The value that it replaced, if there was one. */
  previous?: string;
  nameref?: true;
  array?: ArrayKind;
  /** The element changed because the whole array was assigned. */
  whole?: true;
  /** The variable has no value but exists, as after `local x`, and so still hides an outer one. */
  declared?: true;
  /** Letters as `declare` takes them, of `i`, `l`, `r`, `u` and `x`. */
  attributes?: string;
  /** The value is cut at its limit or, without `index` on an array, further elements are left out. */
  truncated?: true;
  time: Time;
}

export type StepKind = 'command' | 'assignment' | 'test' | 'arithmetic' | 'for' | 'select' | 'case';

/** Something that bash did to one of a step's words. */
export interface Expansion {
  kind: 'split' | 'glob';
  /** The text before splitting, or the pattern. */
  from: string;
  to: string[];
}

export interface Step {
  /** A file under the home folder by its relative path, and any other by its absolute path. */
  file: string;
  /** Code that is in no file, as in `eval`, has the line of the command that ran it. */
  line: number;
  /** There when the command takes several lines. */
  endLine?: number;
  kind: StepKind;
  /** The command before expansion. */
  text: string;
  /**
   * The command after expansion, one string an argument. For `[[ ]]` its operands, for `case` its word, and for
   * the first turn of `for` and `select` their list.
   */
  words: string[];
  /** `null` for the head of a loop or `case`, and for a step that was still running when recording ended. */
  status: number | null;
  /** A place in `Trace.processes`: 0 for the script's own shell. */
  process: number;
  /** The functions at work, outermost first. */
  stack: readonly string[];
  /** What this step itself changed, not the steps inside it. */
  changes: Change[];
  /** The step that this one is inside: a call, `source`, `eval`, or a command with a substitution. */
  parent: number | null;
  /** The innermost scope when it began: a place in `Trace.scopes`. */
  scopeId: number;
  /** The scope that it opened, if it called a function. */
  calls?: number;
  /** There when the step is written in a string and not run as a part of its file. */
  via?: 'eval' | 'trap' | 'bash -c';
  /** Which turn of its loop a head begins, from 1. */
  turn?: number;
  expansions?: Expansion[];
  /** The step failed under `set -e`, which ended its shell, or let it go on although nothing tested the status. */
  errexit?: 'ended' | 'ignored';
  /** With `'ended'`, the outermost process that ended: a subshell's failure may go on to end its parent. */
  endedProcess?: number;
  /** Its text or words are cut at a limit. */
  truncated?: true;
  start: Time;
  end: Time | null;
}

export type ProcessKind =
  'script' | 'subshell' | 'pipeline' | 'background' | 'command substitution' | 'process substitution';

/** A bash process that ran at least one step, or started one that did. */
export interface TracedProcess {
  /** A `script` starts afresh. The others are subshells, which start with a copy of their parent's variables. */
  kind: ProcessKind;
  parent: number | null;
  /** The step that it is inside, if any. */
  step: number | null;
  /** The innermost scope when it started. For a script, its own global scope. */
  scopeId: number;
  /** Changes that belong to no step: what a script started with, and the likes of `{fd}<file` after a loop. */
  changes: Change[];
  status: number | null;
  start: Time;
  end: Time | null;
}

/** A script's globals, one call of a function, or the variables of `NAME=VALUE source FILE`. */
export interface TracedScope {
  kind: 'global' | 'function' | 'temporary';
  /** The function's name. */
  name: string | null;
  parent: number | null;
  /** The step that opened it. */
  step: number | null;
  /** `$1` and so on: at first, and after each `shift` or `set --`. */
  args: { values: string[]; process: number; time: Time; truncated?: true }[];
}

export interface TracedOutput {
  stream: OutputStream;
  text: string;
  /** `null` when no recorded step printed it: a syntax error, or output after recording ended. */
  step: number | null;
  /** The first step at which it counts as printed. It is the number of steps if that is after them all. */
  shownFrom: number;
}

export interface Trace extends RunResult {
  shell: Shell;
  /** Whether the script ran on unrecorded after a limit. `truncation` then says which, in a sentence. */
  truncated: boolean;
  truncation?: string;
  /** In the order in which they began. */
  steps: Step[];
  processes: TracedProcess[];
  scopes: TracedScope[];
  /** `stdout` and `stderr` in pieces, in the order in which they were printed. */
  output: TracedOutput[];
}

// What follows is read from a trace, by `readTrace` and `findParting`.

export interface VariableId {
  scopeId: number;
  name: string;
}

export interface Element {
  index: string;
  value: string;
  changed: boolean;
}

export interface Variable extends VariableId {
  kind: 'string' | 'nameref' | ArrayKind;
  /** A string's value or a nameref's target. `null` for an array, and for a variable that is only declared. */
  value: string | null;
  /** An indexed array's are in order of index, with its gaps left out. */
  elements: Element[];
  attributes: string;
  /** A variable of the same name in an inner scope hides it. */
  hidden: boolean;
  /** The step changed it. */
  changed: boolean;
  /** For a nameref: the variable that its name leads to from here, or `null` if there is none yet. */
  reaches?: (VariableId & { index?: string }) | null;
  truncated: boolean;
}

export interface ScopeState extends Pick<TracedScope, 'kind' | 'name'> {
  id: number;
  args: readonly string[];
  /** In the order in which they appeared. Those of bash and the environment are left out until changed. */
  variables: Variable[];
}

export interface ProcessState {
  id: number;
  kind: ProcessKind;
  /** Outermost first, so the globals lead. */
  scopes: ScopeState[];
}

/** The script's own shell first and the step's process last. Each outer one is as it was when it started the next. */
export type State = ProcessState[];

export type NoteKind =
  | 'split'
  | 'glob'
  | 'lost-in-subshell'
  | 'nameref-reached-local'
  | 'element-replaced'
  | 'set-global'
  | 'set-callers-local'
  | 'uncovered'
  | 'errexit-ended'
  | 'errexit-ignored';

export interface Note {
  kind: NoteKind;
  /** A sentence, with names between backticks. It quotes the script's own text, so nothing else in it is markup. */
  text: string;
  /** The id of the gallery's example that explains it. */
  example: string;
}

/** Says which steps to pass over, such as those inside a library. */
export type StepFilter = (step: Step, index: number) => boolean;

export interface TraceReader {
  readonly trace: Trace;
  /**
   * The variables once the step is done. A step with others inside it in the same process, such as a call, is
   * shown as it enters them, unless `whole` asks for it as one finished step.
   */
  stateAt(step: number, options?: { whole?: boolean }): State;
  /** What this step and those before it printed, in the order of printing. With `whole`, those inside it too. */
  outputAt(step: number, options?: { whole?: boolean }): TracedOutput[];
  /** What this step itself printed. */
  outputOf(step: number): readonly TracedOutput[];
  notesAt(step: number): Note[];
  /** How many steps it is inside. */
  depthOf(step: number): number;
  /** The steps inside it, at any depth. */
  stepsInside(step: number): number[];
  /** The nearest step that is not skipped. This and the next three give `undefined` when there is none. */
  next(step: number, direction: 1 | -1, skip?: StepFilter): number | undefined;
  /** As `next`, passing over the steps inside this one and inside its neighbours. */
  over(step: number, direction: 1 | -1, skip?: StepFilter): number | undefined;
  /** Forward, the first step after the one that this is inside. Backward, that step itself. */
  out(step: number, direction: 1 | -1, skip?: StepFilter): number | undefined;
  /** The next step on this line after `step`, starting again from the top after the last. */
  nextOnLine(file: string, line: number, step: number): number | undefined;
  /** The files that have steps, in order of appearance. */
  readonly files: readonly string[];
  /** How often each line ran, which is the count of its busiest command. Lines with no step are absent. */
  lineCounts(file: string): ReadonlyMap<number, number>;
  /** Every step that changed the variable, in any process. */
  stepsChanging(variable: VariableId): number[];
}

/** The first place where two traces of one script differ. */
export interface Parting {
  /** A step of each trace. `null` on a side that has no such step, and on both if only the runs' ends differ. */
  steps: [number | null, number | null];
  what: 'command' | 'words' | 'status' | 'changes' | 'output' | 'ending';
  /** The same in a sentence. */
  text: string;
}
