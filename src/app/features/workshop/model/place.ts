// Enters and leaves steps, and records what the learner earns in them.

import { formatAddress } from '../../../../workshop/address.ts';
import { assess, NOT_STARTED, type Progress, type StepProgress } from '../../../../workshop/progress.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { useMountLayers } from '../../../services/mounts/store.ts';
import { type OpenStep, openStep } from './open-step.ts';
import { addProgress, loadProgress, saveWork } from './saved.ts';
import { NO_CHECK, type Place, useWorkshop } from './store.ts';

type Page = ReturnType<typeof useWorkshop.getState>['page'];

export function getOpenStep(): OpenStep | undefined {
  return useWorkshop.getState().openStep;
}

export function fragmentOf({ source }: Pick<Place, 'source'>, step?: Step): string {
  return formatAddress({ source, stepId: step?.id });
}

export function useStepProgress(step: Step): StepProgress {
  return useWorkshop(({ progress }) => progress.get(step.id)) ?? NOT_STARTED;
}

function updateStep(step: Step, change: (own: StepProgress) => StepProgress): StepProgress {
  const { progress } = useWorkshop.getState();
  const changed = change(progress.get(step.id) ?? NOT_STARTED);
  useWorkshop.setState({ progress: new Map(progress).set(step.id, changed) });
  return changed;
}

/** Records something earned or seen in the open step. */
export function mark(changes: Partial<Omit<StepProgress, 'work' | 'passed'>>): void {
  const { place } = useWorkshop.getState();
  if (!place) return;
  const marks = updateStep(place.step, (own) => assess(place.step, { ...own, ...changes }));
  void addProgress(place.workshop.id, place.step.id, { ...marks, work: undefined });
}

/** Puts the step in the editor and the terminal, with the learner's saved work. */
function loadStep(place: Place, progress: Progress): void {
  const { workshop, step } = place;
  useWorkshop.setState({ progress, ...NO_CHECK });
  const opened = openStep(workshop.id, step, progress.get(step.id)?.work, {
    onWork(work) {
      updateStep(step, (own) => ({ ...own, work }));
      saveWork(workshop.id, step.id, work);
    },
    onProblem: (problem) => useWorkshop.setState({ problem }),
  });
  useWorkshop.setState({ openStep: opened });
}

/** The editor and terminal are left as they are if they hold this edition of the step already. */
export function enter(place: Place, page: Page, progress: Progress): void {
  const before = useWorkshop.getState().place;
  const identify = ({ workshop, step }: Place) => [workshop.id, step.id, step.revision].join();
  useMountLayers.setState({ workshop: place.workshop.mounts });
  useWorkshop.setState({
    place,
    page,
    ...(before?.workshop !== place.workshop && { authorError: undefined }),
  });
  if (!before || identify(before) !== identify(place)) loadStep(place, progress);
  // A step that asks nothing is passed by reading it.
  if (page === 'step') mark({});
}

/** Opens the step afresh from what is stored, after that has changed. */
async function reopenStep(): Promise<void> {
  const { place } = useWorkshop.getState();
  if (!place) return;
  const progress = await loadProgress(place.workshop.id);
  if (useWorkshop.getState().place === place) loadStep(place, progress);
}

/** For when the stored progress has been erased or imported. */
export async function changeLearner(): Promise<void> {
  await reopenStep();
  useWorkshop.setState(({ progressResets }) => ({ progressResets: progressResets + 1 }));
}

/** Brings back the starting files. What was earned stays. */
export async function resetStep({ workshop, step }: Place): Promise<void> {
  saveWork(workshop.id, step.id, undefined);
  await reopenStep();
}
