import type { RunStatus } from '../../../sandbox/index.ts';
import { createStore } from '../state/stores.ts';

interface RunState {
  /** `'waiting'`: Run was pressed, and the guest or its terminal is not there yet. */
  phase: 'idle' | 'waiting' | 'running';
  /** Ends the run that is under way or waiting. */
  stop?: () => void;
  /** How the last run of the open project ended. */
  last?: RunStatus;
  /** What is wrong with the text in the arguments field, which keeps a run from starting. */
  argumentsProblem?: string;
}

export const useRun = createStore<RunState>('run', () => ({ phase: 'idle' }));
