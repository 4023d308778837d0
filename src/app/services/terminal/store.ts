import { createStore } from '../state/stores.ts';

interface TerminalState {
  /** How often this project's terminal has started with a fresh home folder: once, and after each reset or crash. */
  starts: number;
  /** The files that are deleted in the terminal and still in the editor. */
  deletedPaths: readonly string[];
}

export const useTerminal = createStore<TerminalState>('terminal', () => ({ starts: 0, deletedPaths: [] }));
