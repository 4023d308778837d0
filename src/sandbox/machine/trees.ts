import type { EmulatorApi } from '../emulator/api.ts';
import { type Entry, sameEntries } from '../entries.ts';

/** Kept after their last use, since the next run mostly mounts the same, and the guest has it cached. */
const UNUSED_TREES = 4;

export interface Tree {
  /** On the host's tree. */
  readonly path: string;
  readonly entries: readonly Entry[];
  users: number;
}

/** The mounts that the guest can see. Changed content gets a new path, so the guest's cache is never stale. */
export class TreeStore {
  readonly #emulator: Pick<EmulatorApi, 'graft' | 'prune'>;
  /** Most recently used last. */
  readonly #trees = new Set<Tree>();
  #serial = 0;

  constructor(emulator: Pick<EmulatorApi, 'graft' | 'prune'>) {
    this.#emulator = emulator;
  }

  acquire(entries: readonly Entry[]): Tree {
    let tree = [...this.#trees].find((known) => sameEntries(known.entries, entries));
    if (!tree) {
      tree = { path: `trees/${++this.#serial}`, entries, users: 0 };
      this.#emulator.graft({ path: tree.path, entries, owner: 'user' });
    }
    tree.users++;
    this.#trees.delete(tree);
    this.#trees.add(tree);
    return tree;
  }

  release(tree: Tree): void {
    tree.users--;
    for (const unused of [...this.#trees].filter(({ users }) => users === 0).slice(0, -UNUSED_TREES)) {
      this.#trees.delete(unused);
      this.#emulator.prune(unused.path);
    }
  }
}
