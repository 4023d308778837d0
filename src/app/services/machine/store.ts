import type { LoadProgress, Shell } from '../../../sandbox/index.ts';
import type { Offer } from '../../../site/old-bash.ts';
import { createStore } from '../state/stores.ts';

export type LoadState =
  { phase: 'loading'; progress?: LoadProgress } | { phase: 'ready' } | { phase: 'failed'; message: string };

interface MachineState {
  load: LoadState;
  /** The installed shells. Empty until the guest's manifest has arrived, which is well before the guest. */
  shells: readonly Shell[];
  /** Set while the guest waits for a tool to download. */
  fetching?: { loadedBytes: number };
  /** Set once the server has said that it can add shells. */
  offer?: Offer;
  /** The versions of bash that are being added. */
  adding: readonly string[];
}

export const useMachine = createStore<MachineState>('machine', () => ({
  load: { phase: 'loading' },
  shells: [],
  adding: [],
}));
