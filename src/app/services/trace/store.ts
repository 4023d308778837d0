// The open project's trace. It is a service, since Compare starts one too.

import { messageOf } from '../../../base/errors.ts';
import { nextAbort } from '../../../base/promises.ts';
import type { Player } from '../../../trace/player/player.ts';
import type { Sources } from '../../../trace/player/sources.ts';
import type { Parting } from '../../../trace/types.ts';
import { showOutputTab } from '../layout/layout.ts';
import { getSandbox } from '../machine/sandbox.ts';
import { announce } from '../notices/store.ts';
import { getSubject, type Subject } from '../run/subject.ts';
import { createStore } from '../state/stores.ts';
import { getOpenProject } from '../workspace/store.ts';

export const TRACE_TAB = 'trace';

export interface TraceRequest {
  /** One shell, or two to set side by side. By default, the project's. */
  shells?: readonly string[];
  /** Where to start, in the first trace. */
  step?: number;
}

export interface Traced {
  subject: Subject;
  /** One for each shell. */
  players: Player[];
  /** The player that the editor follows. */
  active: number;
  sources: Sources;
  /** With two shells: where they part, or `null` if they never do. */
  parting?: Parting | null;
}

interface TraceState {
  /** What was last asked for, by the visitor or by a link. */
  request: TraceRequest;
  /** There while a trace is recorded. */
  controller?: AbortController;
  traced?: Traced;
  error?: string;
}

export const useTrace = createStore<TraceState>('trace', () => ({ request: {} }));

export async function startTrace(request: TraceRequest): Promise<void> {
  useTrace.getState().controller?.abort();
  const controller = new AbortController();
  const signal = AbortSignal.any([controller.signal, getOpenProject().signal]);
  const isLatest = () => useTrace.getState().controller === controller;
  useTrace.setState({ request, controller }, true);
  showOutputTab(TRACE_TAB);
  try {
    const stopped = nextAbort(signal);
    const loaded = await Promise.race([Promise.all([import('./record.ts'), getSandbox()]), stopped]);
    const subject = await Promise.race([getSubject(), stopped]);
    const traced = loaded && subject && (await loaded[0].record(loaded[1], subject, request, signal));
    if (!isLatest()) return;
    useTrace.setState({ request: { shells: request.shells }, traced }, true);
    if (traced) announce(traced.parting?.text ?? 'The trace is ready.');
  } catch (error) {
    if (isLatest()) useTrace.setState({ request, error: messageOf(error) }, true);
  }
}

/** Keeps the steps so far. */
export function stopTrace(): void {
  useTrace.getState().controller?.abort();
}

export function setPlayer(side: number, player: Player): void {
  useTrace.setState(({ traced }) => ({
    traced: traced && { ...traced, active: side, players: traced.players.with(side, player) },
  }));
}
