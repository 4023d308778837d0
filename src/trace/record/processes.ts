// The guest's processes as the records tell of them. Only those that run a step get into the trace.
import type { ProcessKind, Step, Time, TracedProcess } from '../types.ts';
import { VariableStore } from './variables.ts';

/** A step that has begun and not ended. */
export interface OpenStep {
  index: number;
  step: Step;
}

export class GuestProcess {
  /** `program` is any that is not bash, and a copy of bash that is about to become one. */
  readonly kind: ProcessKind | 'program';
  readonly parent: GuestProcess | undefined;
  readonly traced: TracedProcess;
  readonly open: OpenStep[] = [];
  /** The places of its scopes in the trace, outermost first. */
  readonly scopeIds: number[];
  /** Dropped when the process ends, since a loop may start thousands. */
  variables: VariableStore | undefined;
  /** Where each file is, by the name that bash knows it by. */
  readonly paths: Map<string, string>;
  fileName: string;
  trapCode: string;
  /** `set -e` was on when this substitution started, and bash turned it off. */
  hasLostErrexit: boolean;
  /** The process that this one took the place of, by `exec`. It ends when this one does. */
  replaced: GuestProcess | undefined;
  #id: number | undefined;

  constructor(kind: ProcessKind | 'program', parent: GuestProcess | undefined, time: Time) {
    const original = kind === 'script' ? undefined : parent;
    this.kind = kind;
    this.parent = parent;
    this.scopeIds = [...(original?.scopeIds ?? [])];
    this.variables = new VariableStore(original?.variables);
    this.paths = original?.paths ?? new Map();
    this.fileName = original?.fileName ?? '';
    this.trapCode = original?.trapCode ?? '';
    this.hasLostErrexit = original?.hasLostErrexit ?? false;
    this.traced = {
      // Such a copy runs steps only in `command_not_found_handle`.
      kind: kind === 'program' ? 'subshell' : kind,
      parent: null,
      step: parent?.currentStep ?? null,
      scopeId: this.scopeId,
      changes: [],
      status: null,
      start: time,
      end: null,
    };
  }

  get scopeId(): number {
    return this.scopeIds.at(-1) ?? 0;
  }

  /** Its innermost open step, or else the one that the whole process is inside. */
  get currentStep(): number | null {
    return this.open.at(-1)?.index ?? this.traced.step;
  }

  /** The nearest ancestor that is a shell. */
  get parentShell(): GuestProcess | undefined {
    let ancestor = this.parent;
    while (ancestor?.kind === 'program' && ancestor.#id === undefined) ancestor = ancestor.parent;
    return ancestor;
  }

  /** Its place in `list`, to which it is added after its ancestors if it is not there yet. */
  enter(list: TracedProcess[]): number {
    const missing: GuestProcess[] = [];
    let each: GuestProcess | undefined = this;
    for (; each && each.#id === undefined; each = each.parentShell) missing.push(each);
    let id = each ? each.#id : undefined;
    for (const process of missing.reverse()) {
      process.traced.parent = id ?? null;
      id = process.#id = list.push(process.traced) - 1;
    }
    return id ?? 0;
  }

  /** Steps that are still open end with it, as `exec` and a pipeline's commands do. */
  end(status: number, time: Time): void {
    for (let each: GuestProcess | undefined = this; each?.traced.end === null; each = each.replaced) {
      Object.assign(each.traced, { status, end: time });
      each.variables = undefined;
      for (const { step } of each.open.splice(0)) {
        step.end = time;
        if (!isHead(step)) step.status = status;
      }
    }
  }
}

function isHead({ kind }: Step): boolean {
  return kind === 'for' || kind === 'select' || kind === 'case';
}
