// How the rest of the page follows the open project. Call these from a `start` hook or an action, never on import.
import type { Project } from '../../../project/project.ts';
import { subscribeUntil } from '../state/stores.ts';
import { type Author, getOpenProject, hasProject, type OpenProject, useWorkspace } from './store.ts';

/** Calls `listener` for the project that is open, if one is, and for each that opens later. */
export function onProjectOpen(listener: (open: OpenProject) => void): void {
  useWorkspace.subscribe((state, previous) => {
    if (state.key !== previous.key) listener(state);
  });
  if (hasProject()) listener(getOpenProject());
}

/** Calls `listener` after each edit, until the signal aborts. Opening a project is no edit. */
export function onProjectEdit(
  signal: AbortSignal,
  listener: (project: Project, before: Project, author: Author) => void,
): void {
  subscribeUntil(signal, useWorkspace, (state, previous) => {
    if (state.key === previous.key && state.project !== previous.project) {
      listener(state.project, previous.project, state.author);
    }
  });
}

/** Resolves at once, unless the page has yet to open its first project. */
export function firstProjectOpened(): Promise<void> {
  return new Promise((resolve) => {
    if (hasProject()) return resolve();
    const unsubscribe = useWorkspace.subscribe((state) => {
      if (!hasProject(state)) return;
      unsubscribe();
      resolve();
    });
  });
}
