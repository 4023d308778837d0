// Builds a trace's steps, processes and scopes from the probe's records, one record at a time.
import type { RunOptions } from '../../sandbox/types.ts';
import { MAX_CHANGES, MAX_ITEMS, MAX_SCOPES, MAX_STEPS } from '../limits.ts';
import type { Step, StepKind, TracedOutput, TracedProcess, TracedScope } from '../types.ts';
import { nameOfFunction } from './names.ts';
import { commandWords, Places, type RunFiles, resolvePath } from './places.ts';
import { GuestProcess } from './processes.ts';
import { DamagedRecordingError, pick, RecordType, type TraceRecord } from './records.ts';
import { addExpansion, addWords } from './words.ts';

// These are in the order of their numbers in images/probe.
const LIMITS = ['steps', 'size', 'depth'] as const;
const FORKS = [
  'program',
  'subshell',
  'pipeline',
  'background',
  'command substitution',
  'process substitution',
] as const;
const VIAS = [null, 'eval', 'trap', 'bash -c'] as const;
const ARITHMETIC_FOR = 12;
const KINDS: Record<number, StepKind> = {
  0: 'for',
  1: 'case',
  4: 'command',
  5: 'select',
  10: 'arithmetic',
  11: 'test',
  [ARITHMETIC_FOR]: 'for',
};
const ForkFlag = { takesStep: 1, underErrexit: 2 };
const EndFlag = { untested: 1, errexit: 2 };
const NEGATED = 256;
const NO_STATUS = 256;

export type Limit = (typeof LIMITS)[number];

export class TraceBuilder {
  readonly steps: Step[] = [];
  readonly processes: TracedProcess[] = [];
  readonly scopes: TracedScope[] = [];
  /** The first program to start, which is the shell. */
  root: GuestProcess | undefined;
  isTraceable: boolean | undefined;
  /** The limit that ended the recording. */
  limit: Limit | undefined;
  readonly #env: RunOptions['env'];
  readonly #places: Places;
  readonly #byPid = new Map<number, GuestProcess>();
  readonly #unborn = new Map<number, GuestProcess>();
  /** By scope: the functions at work in it, and the names of its variables. */
  readonly #stacks: (readonly string[])[] = [];
  readonly #names: Set<string>[] = [];
  /** Steps with others inside them in the same process. */
  readonly #entered = new Set<number>();
  /** Scripts whose first variables are still being listed. */
  readonly #starting = new Set<GuestProcess>();
  #changeCount = 0;

  constructor(run: RunFiles & Pick<RunOptions, 'env'>) {
    this.#env = run.env;
    this.#places = new Places(run, this.steps);
  }

  /** Whose output it is, if this process writes now. */
  authorOf(pid: number): Pick<TracedOutput, 'step' | 'shownFrom'> {
    const step = this.#byPid.get(pid)?.currentStep ?? null;
    return { step, shownFrom: step === null || this.#entered.has(step) ? this.steps.length : step };
  }

  endRoot(status: number, time: number): void {
    for (const process of this.#byPid.values()) {
      let original = process;
      while (original.replaced) original = original.replaced;
      if (original === this.root) process.end(status, time);
    }
  }

  add(record: TraceRecord): void {
    const { type, pid, time, strings } = record;
    const [a, b] = record.numbers;
    if (type === RecordType.limit) this.limit = pick(LIMITS, a);
    else if (type === RecordType.program) this.#startProgram(record);
    else if (type === RecordType.exit) this.#byPid.get(a)?.end(b & 255, time);
    else if (type === RecordType.born) this.#byPid.set(pid, this.#unborn.get(a) ?? damaged());
    else {
      const process = this.#byPid.get(pid) ?? damaged();
      const step = process.open.at(-1)?.step;
      const [text = '', folder = ''] = strings;
      if (type === RecordType.script) this.#startScript(process, record);
      else if (type === RecordType.fork) this.#fork(process, record);
      else if (type === RecordType.load) text && process.paths.set(text, resolvePath(text, folder));
      else if (type === RecordType.file) process.fileName = text;
      else if (type === RecordType.trap) process.trapCode = text;
      else if (type === RecordType.begin) this.#begin(process, record);
      else if (type === RecordType.words) this.#addWords(process, step ?? damaged(), record);
      else if (type === RecordType.split) addExpansion(step ?? damaged(), 'split', record);
      else if (type === RecordType.glob) addExpansion(step ?? damaged(), 'glob', record);
      else if (type === RecordType.end) this.#end(process, record);
      else if (type === RecordType.errexit) this.#blameErrexit(process, a ? step : undefined);
      else if (type === RecordType.openScope) this.#openScope(process, record);
      else if (type === RecordType.closeScope) this.#closeScope(process);
      else if (type === RecordType.arguments) this.#setArguments(process, record);
      else if (type === RecordType.variable) this.#setVariable(process, record);
      else damaged();
    }
  }

  #startProgram({ pid, time, numbers: [parentPid, isTraced] }: TraceRecord): void {
    this.isTraceable ??= isTraced !== 0;
    const known = this.#byPid.get(pid);
    if (known?.traced.end === null) {
      known.fileName = '';
      return;
    }
    const process = new GuestProcess('program', this.#byPid.get(parentPid) ?? this.root, time);
    this.root ??= process;
    this.#byPid.set(pid, process);
  }

  #startScript(replaced: GuestProcess, { pid, time }: TraceRecord): void {
    const script = new GuestProcess('script', replaced, time);
    Object.assign(script, { replaced, fileName: replaced.fileName });
    script.traced.scopeId = this.scopes.length;
    this.#byPid.set(pid, script);
    this.#starting.add(script);
  }

  #fork(parent: GuestProcess, { time, numbers: [serial, kind, flags] }: TraceRecord): void {
    const taken = flags & ForkFlag.takesStep ? (parent.open.pop() ?? damaged()) : undefined;
    const child = new GuestProcess(pick(FORKS, kind), parent, time);
    if (child.kind === 'command substitution' && flags & ForkFlag.underErrexit) child.hasLostErrexit = true;
    this.#unborn.set(serial, child);
    if (!taken) return;
    child.open.push(taken);
    taken.step.process = child.enter(this.processes);
  }

  #begin(process: GuestProcess, { time, numbers: [type, line, via], strings, cut }: TraceRecord): void {
    if (this.steps.length >= MAX_STEPS) damaged();
    const stack = pick(this.#stacks, process.scopeIds.at(-1) ?? -1);
    const isArithmeticFor = type % NEGATED === ARITHMETIC_FOR;
    let kind = pick(KINDS, type % NEGATED);
    let [text = ''] = strings;
    if ((kind === 'for' || kind === 'select') && !isArithmeticFor)
      text = [kind, text, 'in', ...strings.slice(1)].join(' ');
    // It becomes a command if it turns out to have words.
    if (kind === 'command' && /^\w+(\+?=|\[)/.test(text)) kind = 'assignment';
    text = text.trim();
    if (type >= NEGATED && kind !== 'for' && kind !== 'select' && kind !== 'case') text = `! ${text}`;

    const enclosing = process.open.at(-1);
    if (enclosing) this.#entered.add(enclosing.index);
    const { file, ...place } = this.#places.find(
      process,
      pick(VIAS, via) ?? undefined,
      line,
      isArithmeticFor ? undefined : text,
    );
    const step: Step = {
      file,
      ...place,
      kind,
      text: place.text ?? text,
      words: [],
      status: null,
      process: process.enter(this.processes),
      stack,
      changes: [],
      parent: process.currentStep,
      scopeId: process.scopeId,
      start: time,
      end: null,
    };
    if (cut.length > 0 || strings.length > MAX_ITEMS) step.truncated = true;
    process.open.push({ index: this.steps.push(step) - 1, step });
  }

  #addWords(process: GuestProcess, step: Step, record: TraceRecord): void {
    addWords(step, record);
    this.#places.noteWords(step);
    const [name, ...options] = commandWords(step);
    if (name === 'set' && /(^| )\+(\w*e|o errexit)/.test(options.join(' '))) process.hasLostErrexit = false;
  }

  #end(process: GuestProcess, { time, numbers: [status, flags, turn] }: TraceRecord): void {
    const { step } = process.open.pop() ?? damaged();
    step.end = time;
    if (status < NO_STATUS) step.status = status;
    if (turn) step.turn = turn;
    const expectsExit = flags & EndFlag.errexit || process.hasLostErrexit;
    if (step.status && flags & EndFlag.untested && expectsExit) step.errexit ??= 'ignored';
  }

  /** A subshell or pipeline that fails is no step, so the blame goes to the step that failed last. */
  #blameErrexit(process: GuestProcess, openStep: Step | undefined): void {
    let blamed = openStep;
    for (const step of openStep ? [] : this.steps) {
      if (step.status && (step.end ?? 0) >= (blamed?.end ?? 0)) blamed = step;
    }
    if (blamed) Object.assign(blamed, { errexit: 'ended', endedProcess: process.enter(this.processes) });
  }

  #openScope(process: GuestProcess, { numbers: [isFunction], strings }: TraceRecord): void {
    const name = nameOfFunction(strings[0] ?? '');
    if (process.scopeIds.length >= MAX_SCOPES) damaged();
    const parent = process.scopeIds.at(-1) ?? null;
    const kind = parent === null ? 'global' : isFunction ? 'function' : 'temporary';
    const opener = process.open.at(-1);
    const id = this.scopes.length;
    const outer = this.#stacks[parent ?? -1] ?? [];
    this.scopes.push({
      kind,
      name: kind === 'function' ? name : null,
      parent,
      step: process.currentStep,
      args: [],
    });
    this.#stacks.push(kind === 'function' ? [...outer, name] : outer);
    this.#names.push(new Set());
    process.scopeIds.push(id);
    if (opener && kind === 'function') opener.step.calls ??= id;
  }

  #closeScope(process: GuestProcess): void {
    if (process.scopeIds.length < 2) damaged();
    process.variables?.forget(process.scopeId, pick(this.#names, process.scopeId));
    process.scopeIds.pop();
  }

  #setArguments(process: GuestProcess, { time, strings, cut }: TraceRecord): void {
    this.#starting.delete(process);
    const scopes = process.scopeIds.map((id) => pick(this.scopes, id));
    const { args } = scopes.reverse().find(({ kind }) => kind !== 'temporary') ?? damaged();
    const values = strings.slice(0, MAX_ITEMS);
    const id = process.enter(this.processes);
    const last = args.at(-1);
    if (
      last?.process === id &&
      last.values.join('\0') === values.join('\0') &&
      last.values.length === values.length
    )
      return;
    const isCut = cut.length > 0 || values.length < strings.length;
    args.push({ values, process: id, time, ...(isCut && { truncated: true }) });
  }

  #setVariable(process: GuestProcess, record: TraceRecord): void {
    const scopeId = pick(process.scopeIds, record.numbers[0]);
    const name = pick(record.strings, 0);
    const scope = pick(this.#stacks, scopeId).at(-1) ?? null;
    const changes = process.variables?.update({ name, scope, scopeId, time: record.time }, record) ?? [];
    pick(this.#names, scopeId).add(name);
    if (this.#starting.has(process) && !this.#wasGiven(process, name)) {
      process.variables?.hide(scopeId, name);
      return;
    }
    const list = process.open.at(-1)?.step.changes ?? process.traced.changes;
    for (const change of changes) list.push(change);
    this.#changeCount += changes.length;
    if (this.#changeCount > MAX_CHANGES) this.limit = 'size';
  }

  /** Of the variables that a script starts with, a trace shows those that the caller or the parent script set. */
  #wasGiven(script: GuestProcess, name: string): boolean {
    const parent = script.parentShell;
    if (!parent) return Object.hasOwn(this.#env ?? {}, name);
    const prefix = this.steps[script.traced.step ?? -1]?.text
      .split(/\s+/)
      .some((word) => word.startsWith(`${name}=`));
    const isExported = (script.parent?.variables ?? parent.variables)?.shows(name, parent.scopeIds);
    return !!(prefix || isExported);
  }
}

function damaged(): never {
  throw new DamagedRecordingError();
}
