import type { Change, ScopeState, State, Trace } from '../types.ts';
import type { History, Viewpoint } from './history.ts';

function argumentsOf(trace: Trace, history: History, scopeId: number, from: Viewpoint): readonly string[] {
  const newestFirst = [...(trace.scopes[scopeId]?.args ?? [])].reverse();
  for (const { process, time } of history.lineage(from)) {
    const found = newestFirst.find((args) => args.process === process && args.time <= time);
    if (found) return found.values;
  }
  return [];
}

function readScopes(
  trace: Trace,
  history: History,
  from: Viewpoint,
  news: ReadonlySet<Change>,
): ScopeState[] {
  const inner = new Set<string>();
  const scopes = history.scopesAround(from.scopeId).map((id): ScopeState => {
    const { kind = 'global', name = null } = trace.scopes[id] ?? {};
    const variables = history.variablesOf(id, from, news);
    for (const variable of variables) {
      variable.hidden = inner.has(variable.name);
      inner.add(variable.name);
    }
    return { id, kind, name, args: argumentsOf(trace, history, id, from), variables };
  });
  return scopes.reverse();
}

export function readState(
  trace: Trace,
  history: History,
  viewpoint: Viewpoint,
  news: ReadonlySet<Change>,
): State {
  const state: State = [];
  let from = viewpoint;
  for (let process = trace.processes[from.process]; process; process = trace.processes[from.process]) {
    state.unshift({ id: from.process, kind: process.kind, scopes: readScopes(trace, history, from, news) });
    if (process.parent === null) break;
    // A script's own scope says nothing of where its parent was, but the step that started it does.
    const starter = process.kind === 'script' ? trace.steps[process.step ?? -1] : process;
    const scopeId = (starter ?? trace.processes[process.parent])?.scopeId ?? 0;
    from = { process: process.parent, scopeId, time: process.start };
  }
  return state;
}
