import { create } from 'zustand';
import type { Source } from '../../../workshop/address.ts';
import type { StepReport } from '../../../workshop/check/check-step.ts';
import type { Progress } from '../../../workshop/progress.ts';
import type { Step, Workshop } from '../../../workshop/workshop.ts';

export const WORKSHOP_PANEL = 'workshop';

/** The step whose files are in the editor. */
export interface Place {
  source: Source;
  workshop: Workshop;
  step: Step;
}

interface WorkshopState {
  place?: Place;
  /** What the panel shows. The editor keeps the step's files whichever it is. */
  page: 'list' | 'overview' | 'step';
  progress: Progress;
  /** Rises when progress is erased or imported, so that a step's page forgets its answers and open solution. */
  learner: number;
  checking: boolean;
  report?: StepReport;
  /** Why the set-up or the check could not run. */
  problem?: string;
  /** Under `bashlab serve`: why the author's folder cannot be read as it is now. */
  authorError?: string;
}

export const useWorkshop = create<WorkshopState>(() => ({
  page: 'list',
  progress: new Map(),
  learner: 0,
  checking: false,
}));
