import { groupExtras, repositoryOf, sameExtra } from '../../../files/extras.ts';
import type { Extra } from '../../../files/types.ts';
import type { SyncEvent } from './merge.ts';

function onlyLosesFiles(before: readonly Extra[], after: readonly Extra[]): boolean {
  const old = new Map(before.map((extra) => [extra.path, extra]));
  return after.every((extra) => 'directory' in extra || sameExtra(extra, old.get(extra.path)));
}

/** Notices when a repository is deleted, and has it whole for an Undo. */
export class RemovedRepositories {
  /** Each as it was before it began to shrink, since the home folder can be read halfway through `rm -r`. */
  readonly #whole = new Map<string, Extra[]>();

  /** Call it for each change that the terminal makes to the project's extras. */
  find(before: readonly Extra[], after: readonly Extra[]): SyncEvent[] {
    const [old, now] = [groupExtras(before), groupExtras(after)];
    const wasMoved = [...now.keys()].some((path) => repositoryOf(path) && !old.has(path));
    const events: SyncEvent[] = [];
    for (const [path, group] of old) {
      if (!repositoryOf(path)) continue;
      const extras = this.#whole.get(path) ?? group;
      const left = now.get(path);
      if (left && onlyLosesFiles(group, left)) this.#whole.set(path, extras);
      else this.#whole.delete(path);
      if (!left && !wasMoved) events.push({ kind: 'repository-removed', path, extras });
    }
    return events;
  }
}
