import { create } from 'zustand';
import type { RunStatus } from '../../../sandbox/index.ts';

interface RunState {
  /** `'waiting'`: Run was pressed, and the guest or its terminal is not there yet. */
  phase: 'idle' | 'waiting' | 'running';
  /** How the last run of the open project ended. */
  last?: RunStatus;
  /** What is wrong with the text in the arguments field, which keeps a run from starting. */
  argumentsProblem?: string;
}

export const useRun = create<RunState>(() => ({ phase: 'idle' }));
