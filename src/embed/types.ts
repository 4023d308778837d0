import type { NotRun } from '../compare/types.ts';
import type { Outcome } from '../sandbox/types.ts';

export interface BashLabRun {
  shell: string;
  /** In a terminal block, all that the terminal showed. */
  stdout: string;
  stderr: string;
  exitCode: number;
  outcome: Outcome;
  durationMs: number;
}

/** The `detail` of a `bashlab-run` event. In a comparing block, the fields of a run are the first shell's. */
export interface BashLabResult extends BashLabRun {
  /** The block's code, with the reader's edits. */
  code: string;
  comparison?: { same: boolean; headline: string; runs: BashLabRun[]; notRun: NotRun[] };
}

export interface BashLabElement extends HTMLElement {
  /** As the Run button. Resolves to nothing if the block could not run, or was reset before it ended. */
  run(): Promise<BashLabResult | undefined>;
  reset(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'bash-lab': BashLabElement;
  }

  interface GlobalEventHandlersEventMap {
    'bashlab-run': CustomEvent<BashLabResult>;
    'bashlab-error': CustomEvent<{ message: string }>;
  }
}
