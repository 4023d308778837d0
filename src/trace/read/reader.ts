import { LIBRARY_FOLDER } from '../../sandbox/paths.ts';
import type { Step, StepFilter, Trace, TracedOutput, TraceReader } from '../types.ts';
import { entryOf, History, isEntering, type Viewpoint } from './history.ts';
import { findNotes } from './notes.ts';
import { readState } from './state.ts';

/** Whether a step is in `std` or a mount, and so not in the user's own code. */
export function isInLibrary({ file }: Step): boolean {
  return file.startsWith(`${LIBRARY_FOLDER}/`) || file.startsWith('/mnt/');
}

/** Indexes a trace once, so that any step can then be read without going through those before it. */
export function readTrace(trace: Trace): TraceReader {
  const { steps } = trace;
  const history = new History(trace);
  const depths: number[] = [];
  const children = new Map<number | null, number[]>();
  /** The first step inside each step that is a call, `source` or `eval`, as opposed to having a substitution. */
  const entries = new Map<number, Step>();
  const lines = new Map<string, Map<number, number[]>>();
  const printed = new Map<number | null, TracedOutput[]>();

  steps.forEach((step, index) => {
    const { parent } = step;
    depths.push(parent === null ? 0 : (depths[parent] ?? 0) + 1);
    entryOf(children, parent, () => []).push(index);
    const outer = steps[parent ?? -1];
    if (outer && parent !== null && !entries.has(parent) && isEntering(outer, step))
      entries.set(parent, step);
    entryOf(
      entryOf(lines, step.file, () => new Map<number, number[]>()),
      step.line,
      () => [],
    ).push(index);
  });
  for (const piece of trace.output) entryOf(printed, piece.step, () => []).push(piece);

  function stepAt(index: number): Step {
    const step = steps[index];
    if (!step)
      throw new RangeError(`There is no step ${index}: the trace has ${steps.length}, counted from 0.`);
    return step;
  }

  function viewpointOf(index: number, whole = false): Viewpoint {
    const { process, scopeId, calls, end } = stepAt(index);
    const entry = whole ? undefined : entries.get(index);
    if (!entry) return { process, scopeId, time: end ?? Number.POSITIVE_INFINITY };
    return {
      process,
      scopeId: calls ?? (entry.process === process ? entry.scopeId : scopeId),
      time: entry.start,
    };
  }

  function stepsInside(index: number): number[] {
    const inside = [...(children.get(index) ?? [])];
    for (const each of inside) for (const child of children.get(each) ?? []) inside.push(child);
    return inside.sort((a, b) => a - b);
  }

  function seek(from: number, direction: 1 | -1, maxDepth: number, skip?: StepFilter): number | undefined {
    for (let index = from + direction; index >= 0 && index < steps.length; index += direction) {
      if ((depths[index] ?? 0) <= maxDepth && !skip?.(stepAt(index), index)) return index;
    }
    return undefined;
  }

  return {
    trace,
    files: [...lines.keys()],
    stateAt: (index, { whole } = {}) =>
      readState(trace, history, viewpointOf(index, whole), new Set(changesOf(index, whole))),
    outputAt(index, { whole } = {}) {
      const own = new Set(whole ? [index, ...stepsInside(index)] : []);
      return trace.output.filter(({ step, shownFrom }) => shownFrom <= index || own.has(step ?? -1));
    },
    outputOf: (index) => printed.get(index) ?? [],
    notesAt: (index) => findNotes(trace, history, stepAt(index)),
    depthOf: (index) => depths[index] ?? 0,
    stepsInside,
    next: (index, direction, skip) => seek(index, direction, Number.POSITIVE_INFINITY, skip),
    over: (index, direction, skip) => seek(index, direction, depths[index] ?? 0, skip),
    out(index, direction, skip) {
      if (direction === 1) return seek(index, 1, (depths[index] ?? 0) - 1, skip);
      let { parent } = stepAt(index);
      while (parent !== null && skip?.(stepAt(parent), parent)) parent = stepAt(parent).parent;
      return parent ?? undefined;
    },
    nextOnLine(file, line, index) {
      const onLine = lines.get(file)?.get(line) ?? [];
      return onLine.find((each) => each > index) ?? onLine[0];
    },
    lineCounts: (file) =>
      new Map(Array.from(lines.get(file) ?? [], ([line, indices]) => [line, countRuns(indices.map(stepAt))])),
    stepsChanging: ({ scopeId, name }) =>
      steps.flatMap(({ changes }, index) =>
        changes.some((change) => change.scopeId === scopeId && change.name === name) ? [index] : [],
      ),
  };

  /** A step that is shown whole answers for the changes of those inside it. */
  function changesOf(index: number, whole = false) {
    return [index, ...(whole ? stepsInside(index) : [])].flatMap((each) => stepAt(each).changes);
  }
}

/** The count of a line's busiest command. Code in a string has the line of another command, and does not count. */
function countRuns(steps: readonly Step[]): number {
  const counts = new Map<string, number>();
  let most = 1;
  for (const { text, via } of steps) {
    if (via) continue;
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    most = Math.max(most, count);
  }
  return most;
}
