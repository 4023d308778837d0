// Every change of a trace, filed by variable, so that the variables at any moment need no replay from the start.
import type { Change, Element, Step, Time, Trace, Variable, VariableId } from '../types.ts';

/** A moment as one process sees it, from one scope. */
export interface Viewpoint {
  process: number;
  scopeId: number;
  time: Time;
}

export function entryOf<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as V;
}

export function isRemoval(change: Change): boolean {
  return change.value === null && change.index === undefined && !change.declared;
}

/** Whether `inner` is in the function, file or string that `outer` runs, and not in a substitution among its words. */
export function isEntering(outer: Step, inner: Step): boolean {
  return outer.process === inner.process || (outer.calls !== undefined && inner.scopeId >= outer.calls);
}

/** How many of these, which are in order of time, had happened by `time`. */
export function countUntil(events: readonly { time: Time }[], time: Time): number {
  let [low, high] = [0, events.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((events[middle]?.time ?? 0) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Indices go up to 2^63, which is more than a number holds. */
function byIndex(a: Element, b: Element): number {
  return a.index.length - b.index.length || (a.index < b.index ? -1 : 1);
}

/** Bash follows at most this many namerefs in a row. */
const MAX_NAMEREF_HOPS = 8;

export class History {
  readonly #trace: Trace;
  /** By scope, then name, then process. */
  readonly #changes = new Map<number, Map<string, Map<number, Change[]>>>();

  constructor(trace: Trace) {
    this.#trace = trace;
    const all = [
      ...trace.processes.flatMap(({ changes }, process) => changes.map((change) => ({ change, process }))),
      ...trace.steps.flatMap(({ changes, process }) => changes.map((change) => ({ change, process }))),
    ];
    for (const { change, process } of all.sort((a, b) => a.change.time - b.change.time)) {
      const byName = entryOf(this.#changes, change.scopeId, () => new Map<string, Map<number, Change[]>>());
      const byProcess = entryOf(byName, change.name, () => new Map<number, Change[]>());
      entryOf(byProcess, process, () => []).push(change);
    }
  }

  /** The scope and those around it, innermost first. */
  scopesAround(scopeId: number): number[] {
    const ids: number[] = [];
    for (let id: number | null = scopeId; id !== null; id = this.#trace.scopes[id]?.parent ?? null)
      ids.push(id);
    return ids;
  }

  /** The processes whose changes this one has, each up to the time when it forked the next. Innermost first. */
  lineage({ process, time }: Pick<Viewpoint, 'process' | 'time'>): { process: number; time: Time }[] {
    const lineage = [{ process, time }];
    let each = this.#trace.processes[process];
    for (
      ;
      each && each.kind !== 'script' && each.parent !== null;
      each = this.#trace.processes[each.parent]
    ) {
      lineage.push({ process: each.parent, time: each.start });
    }
    return lineage;
  }

  /** The variable's latest change, if it exists. */
  latest({ scopeId, name }: VariableId, from: Viewpoint): Change | undefined {
    const byProcess = this.#changes.get(scopeId)?.get(name);
    for (const { process, time } of byProcess ? this.lineage(from) : []) {
      const changes = byProcess?.get(process) ?? [];
      const change = changes[countUntil(changes, time) - 1];
      if (change) return isRemoval(change) ? undefined : change;
    }
    return undefined;
  }

  /** The latest change of the variable that a name means. */
  lookUp(name: string, from: Viewpoint): Change | undefined {
    for (const scopeId of this.scopesAround(from.scopeId)) {
      const change = this.latest({ scopeId, name }, from);
      if (change) return change;
    }
    return undefined;
  }

  /** As `lookUp`, among the scopes outside this one. */
  lookUpOutside({ scopeId, name }: VariableId, from: Viewpoint): Change | undefined {
    const parent = this.#trace.scopes[scopeId]?.parent ?? null;
    return parent === null ? undefined : this.lookUp(name, { ...from, scopeId: parent });
  }

  /** The variable at the end of a chain of namerefs. */
  follow(nameref: Change, from: Viewpoint): NonNullable<Variable['reaches']> | null {
    let current = nameref;
    for (let hops = 0; hops < MAX_NAMEREF_HOPS; hops++) {
      const [, name = '', index] = /^([^[]*)(?:\[(.*)\])?$/s.exec(current.value ?? '') ?? [];
      const target = this.lookUp(name, from);
      if (!target) return null;
      // A nameref that has the name of its target reaches only itself, which is the mistake to show.
      if (!target.nameref || target === current) {
        return { scopeId: target.scopeId, name, ...(index !== undefined && { index }) };
      }
      current = target;
    }
    return null;
  }

  /** The variables of one scope. Those that `news` changed are marked. */
  variablesOf(scopeId: number, from: Viewpoint, news: ReadonlySet<Change>): Variable[] {
    const variables: Variable[] = [];
    const lineage = this.lineage(from).reverse();
    for (const [name, byProcess] of this.#changes.get(scopeId) ?? []) {
      const latest = this.latest({ scopeId, name }, from);
      if (!latest) continue;
      const variable: Variable = {
        scopeId,
        name,
        kind: latest.array ?? (latest.nameref ? 'nameref' : 'string'),
        value: latest.array ? null : latest.value,
        elements: [],
        attributes: latest.attributes ?? '',
        hidden: false,
        changed: news.has(latest),
        truncated: !!latest.truncated,
      };
      if (latest.nameref) variable.reaches = this.follow(latest, from);
      if (latest.array) {
        const changes = lineage.flatMap(({ process, time }) => {
          const own = byProcess.get(process) ?? [];
          return own.slice(0, countUntil(own, time));
        });
        Object.assign(variable, readArray(changes, news));
      }
      variables.push(variable);
    }
    return variables;
  }
}

function readArray(
  changes: readonly Change[],
  news: ReadonlySet<Change>,
): Pick<Variable, 'elements' | 'truncated'> {
  const kind = changes.at(-1)?.array;
  const current = new Map<string, Change>();
  let hasMore = false;
  let start = changes.length;
  while (start > 0 && changes[start - 1]?.array === kind) start--;
  for (const change of changes.slice(start)) {
    if (change.index === undefined) hasMore = !!change.truncated;
    else if (change.value === null) current.delete(change.index);
    else current.set(change.index, change);
  }
  const elements = Array.from(current, ([index, change]) => ({
    index,
    value: change.value ?? '',
    changed: news.has(change),
  }));
  return {
    elements: kind === 'indexed' ? elements.sort(byIndex) : elements,
    truncated: hasMore || [...current.values()].some(({ truncated }) => truncated),
  };
}
