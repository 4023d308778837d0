// A place in a trace, and the moves from it. Calls into the library and into mounts are one step until they are opened.
import { isInLibrary } from '../read/reader.ts';
import type { Step, TraceReader } from '../types.ts';

/** Never mutated: each move makes a new one. */
export interface Player {
  readonly reader: TraceReader;
  /** A place in the trace's steps. The number of steps stands for the end of the run. */
  readonly step: number;
  /** For a step of library code, the script's own step that called it. */
  readonly callers: ReadonlyMap<number, number>;
  /** The calls whose library steps are shown. */
  readonly opened: ReadonlySet<number>;
  /** The steps that the moves stop at, in order, and then the end. */
  readonly stops: readonly number[];
}

export type Stride = 'step' | 'over' | 'out';

/** The caller of library code that no step ran, such as a trap's handler. */
const NO_STEP = -1;

function isFolded({ callers, opened }: Pick<Player, 'callers' | 'opened'>, step: number): boolean {
  const caller = callers.get(step);
  return caller !== undefined && !opened.has(caller);
}

function withOpened(player: Omit<Player, 'stops'>, opened: ReadonlySet<number>): Player {
  const { steps } = player.reader.trace;
  const stops = [...steps.keys(), steps.length].filter((step) => !isFolded({ ...player, opened }, step));
  return { ...player, opened, stops };
}

export function createPlayer(reader: TraceReader): Player {
  const callers = new Map<number, number>();
  reader.trace.steps.forEach((step, index) => {
    const parent = step.parent ?? NO_STEP;
    if (isInLibrary(step)) callers.set(index, callers.get(parent) ?? parent);
  });
  const player = withOpened({ reader, step: 0, callers, opened: new Set() }, new Set());
  return { ...player, step: player.stops[0] ?? 0 };
}

/** Nothing, at the end of the run. */
export function currentStep({ reader, step }: Player): Step | undefined {
  return reader.trace.steps[step];
}

/** Opens the call that the step is in, if need be. A step past the last is the end. */
export function goTo(player: Player, wanted: number): Player {
  const step = Math.max(0, Math.min(wanted, player.reader.trace.steps.length));
  if (!isFolded(player, step)) return { ...player, step };
  return withOpened({ ...player, step }, new Set([...player.opened, player.callers.get(step) ?? NO_STEP]));
}

/** The step itself, or the folded call that stands for it. */
export function visibleStep(player: Player, step: number): number {
  const caller = isFolded(player, step) ? player.callers.get(step) : undefined;
  return caller === undefined || caller === NO_STEP ? step : caller;
}

/** Where a move leads. Nothing, if it leads nowhere. */
export function destination(player: Player, stride: Stride, direction: 1 | -1): number | undefined {
  const { reader, step, stops } = player;
  const end = reader.trace.steps.length;
  if (step === end) {
    if (direction === 1 || stride === 'out') return undefined;
    return stops.findLast((stop) => stop < end && (stride === 'step' || reader.depthOf(stop) === 0));
  }
  if (stride === 'out' && reader.depthOf(step) === 0) return undefined;
  const seek = { step: reader.next, over: reader.over, out: reader.out }[stride];
  return seek(step, direction, (_, index) => isFolded(player, index)) ?? (direction === 1 ? end : undefined);
}

/** The call into library code that the current step is, or is inside. */
export function libraryCall({
  callers,
  opened,
  step,
}: Player): { step: number; isOpen: boolean } | undefined {
  const call = callers.get(step) ?? step;
  const isCall = callers.has(step) || [...callers.values()].includes(step);
  return isCall && call !== NO_STEP ? { step: call, isOpen: opened.has(call) } : undefined;
}

/** Opens that call and goes to its first step, or closes it and goes back to it. */
export function toggleCall(player: Player): Player {
  const call = libraryCall(player);
  if (!call) return player;
  if (!call.isOpen) {
    return goTo(player, [...player.callers].find(([, caller]) => caller === call.step)?.[0] ?? call.step);
  }
  const opened = new Set([...player.opened].filter((step) => step !== call.step));
  return withOpened({ ...player, step: call.step }, opened);
}

/** Whether the current step is shown as finished, with all inside it. A call that calls the script back is not. */
export function isShownWhole(player: Player): boolean {
  const { reader, step } = player;
  const call = libraryCall(player);
  return (
    call?.step === step && !call.isOpen && reader.stepsInside(step).every((inner) => isFolded(player, inner))
  );
}

/** The stops that have a note. */
export function notedStops({ reader, stops }: Pick<Player, 'reader' | 'stops'>): number[] {
  return stops.slice(0, -1).filter((stop) => reader.notesAt(stop).length > 0);
}
