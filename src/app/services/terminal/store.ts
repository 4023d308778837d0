import type { LeftOut, Program } from '../../../sandbox/index.ts';
import { createStore } from '../state/stores.ts';

interface TerminalState {
  /** How often this project's terminal has started with a fresh home folder: once, and after each reset or crash. */
  starts: number;
  /** The files that are deleted in the terminal and still in the editor. */
  deletedPaths: readonly string[];
  /** What the home folder holds and the project cannot. */
  leftOut: readonly LeftOut[];
  /** What is running, besides the prompt's shell and the run under way. */
  programs: readonly Program[];
}

export const useTerminal = createStore<TerminalState>('terminal', () => ({
  starts: 0,
  deletedPaths: [],
  leftOut: [],
  programs: [],
}));

export function hasBackgroundJobs({ programs }: TerminalState): boolean {
  return programs.some(({ place }) => place !== 'foreground');
}

/** The name of an editor that is open in the terminal. Its text may be unsaved. */
export function findOpenEditor({ programs }: TerminalState): string | undefined {
  return programs.find(({ name }) => ['nano', 'editor', 'vi'].includes(name))?.name;
}
