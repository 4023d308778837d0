import type { Project } from '../../../../project/project.ts';
import type { Source } from '../../../../workshop/address.ts';
import type { StepReport } from '../../../../workshop/check/check-step.ts';
import type { Progress } from '../../../../workshop/progress.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { setPresenting } from '../../../services/layout/layout.ts';
import { useMountLayers } from '../../../services/mounts/store.ts';
import { createStore } from '../../../services/state/stores.ts';
import type { OpenStep } from './open-step.ts';
import type { Edition } from './sources.ts';

export const WORKSHOP_PANEL = 'workshop';

/** The step whose files are in the editor. */
export interface Place extends Edition {
  source: Source;
  /** What the progress is saved under. */
  progressId: string;
  step: Step;
}

export type Checked = Pick<Project, 'files' | 'extras' | 'shell'>;

interface WorkshopState {
  place?: Place;
  /** That step's files and terminal. */
  openStep?: OpenStep;
  /** What the panel shows. The editor keeps the step's files whichever it is. */
  page: 'list' | 'overview' | 'step';
  progress: Progress;
  /** Rises when progress is erased or imported, so that a step's page forgets its answers and open solution. */
  progressResets: number;
  checking: boolean;
  /** The last check's result, and the files and shell that it is about. */
  report?: StepReport & { checked: Checked };
  /** Why the set-up or the check could not run. */
  problem?: string;
  /** Under `bashlab serve`: why the author's folder cannot be read as it is now. */
  authorError?: string;
}

export const useWorkshop = createStore<WorkshopState>('workshop', () => ({
  page: 'list',
  progress: new Map(),
  progressResets: 0,
  checking: false,
}));

export const NO_CHECK = { checking: false, report: undefined, problem: undefined };

/** For when something other than a step has been opened in the editor. */
export function leaveWorkshop(): void {
  if (!useWorkshop.getState().place) return;
  useMountLayers.setState({ workshop: {} });
  setPresenting(false);
  useWorkshop.setState({
    place: undefined,
    openStep: undefined,
    page: 'list',
    authorError: undefined,
    ...NO_CHECK,
  });
}
