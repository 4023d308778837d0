// A project keeps its ticks as shell ids. `'all'`, or no id at all, stands for every installed bash.
import { isBash, type Shell } from '../../../sandbox/index.ts';

const ALL = 'all';

export interface Selection {
  ticked: Shell[];
  /** Ids that the project asks for and this site does not have. */
  missing: string[];
}

export function readSelection(ids: readonly string[], installed: readonly Shell[]): Selection {
  const everyBash = ids.length === 0 || ids.includes(ALL);
  return {
    ticked: installed.filter((shell) => ids.includes(shell.id) || (everyBash && isBash(shell))),
    missing: ids.filter((id) => id !== ALL && !installed.some((shell) => shell.id === id)),
  };
}

/** Ticks or unticks one shell. With every bash ticked, a link also takes in those that another site adds. */
export function toggleShell(ids: readonly string[], installed: readonly Shell[], id: string): string[] {
  const { ticked, missing } = readSelection(ids, installed);
  const next = installed.filter((shell) => ticked.includes(shell) !== (shell.id === id));
  const everyBash = installed.filter(isBash).every((shell) => next.includes(shell));
  const named = [
    ...missing,
    ...next.filter((shell) => !(everyBash && isBash(shell))).map((shell) => shell.id),
  ];
  return everyBash && named.length > 0 ? [ALL, ...named] : named;
}
