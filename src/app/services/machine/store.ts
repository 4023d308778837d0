import type { LoadProgress, Shell } from '../../../sandbox/index.ts';
import { createStore } from '../state/stores.ts';

export type LoadState =
  { phase: 'loading'; progress?: LoadProgress } | { phase: 'ready' } | { phase: 'failed'; message: string };

interface MachineState {
  load: LoadState;
  /** The installed shells. Empty until the guest's manifest has arrived, which is well before the guest. */
  shells: readonly Shell[];
}

export const useMachine = createStore<MachineState>('machine', () => ({
  load: { phase: 'loading' },
  shells: [],
}));
