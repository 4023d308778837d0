import { create } from 'zustand';
import type { FileTree, Mounts } from '../../../files/types.ts';
import type { LoadProgress, Shell } from '../../../sandbox/index.ts';

export type LoadState =
  { phase: 'loading'; progress?: LoadProgress } | { phase: 'ready' } | { phase: 'failed'; message: string };

interface MachineState {
  load: LoadState;
  /** The installed shells. Empty until the guest's manifest has arrived, which is well before the guest. */
  shells: readonly Shell[];
  /** What is under `/mnt`. The terminal follows it; a captured run must be given it. */
  mounts: Mounts;
  /** Counts terminal sessions. It rises when one starts afresh: another project, a reset, a crash. */
  session: number;
}

export const useMachine = create<MachineState>(() => ({
  load: { phase: 'loading' },
  shells: [],
  mounts: {},
  session: 0,
}));

/** Puts a tree in `/mnt/<name>`, or with `null` takes it away. */
export function setMount(name: string, tree: FileTree | null): void {
  const others = Object.entries(useMachine.getState().mounts).filter(([other]) => other !== name);
  useMachine.setState({ mounts: Object.fromEntries(tree ? [...others, [name, tree]] : others) });
}
