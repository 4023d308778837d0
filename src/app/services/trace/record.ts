import { prepareRun } from '../../../project/run.ts';
import type { Sandbox } from '../../../sandbox/index.ts';
import { findParting, type Parting, readTrace } from '../../../trace/index.ts';
import { createPlayer, goTo, type Player } from '../../../trace/player/player.ts';
import { type TraceWithSources, traceWithSources } from '../../../trace/player/sources.ts';
import type { Subject } from '../run/subject.ts';
import type { Traced, TraceRequest } from './store.ts';

/** A side that has no such step goes to its end. */
export function atParting(players: Player[], { steps }: Parting): Player[] {
  return players.map((player, side) => goTo(player, steps[side] ?? Number.POSITIVE_INFINITY));
}

/** Traces the project on each shell in turn. */
export async function record(
  sandbox: Sandbox,
  subject: Subject,
  request: TraceRequest,
  signal: AbortSignal,
): Promise<Traced> {
  const { project, mounts } = subject;
  const runs: TraceWithSources[] = [];
  for (const shell of request.shells ?? [project.shell]) {
    runs.push(await traceWithSources(sandbox, { ...prepareRun(project, mounts), shell, signal }));
    if (signal.aborted) break;
  }
  const traces = runs.map(({ trace }) => trace);
  const [first, second] = traces;
  // A run that the visitor stopped differs from the other for that reason alone.
  const parting = first && second && !signal.aborted ? findParting(first, second) : undefined;
  const fresh = traces.map((trace) => createPlayer(readTrace(trace)));
  const players = parting ? atParting(fresh, parting) : fresh;
  return {
    subject,
    players: players.map((player, side) =>
      side === 0 && request.step !== undefined ? goTo(player, request.step) : player,
    ),
    active: 0,
    sources: new Map(runs.flatMap(({ sources }) => [...sources])),
    parting,
  };
}
