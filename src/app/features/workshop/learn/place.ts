// Enters and leaves steps, and records what the learner earns in them.
import type { Mounts } from '../../../../files/types.ts';
import { formatAddress } from '../../../../workshop/address.ts';
import { assess, NOT_STARTED, type Progress, type StepProgress } from '../../../../workshop/progress.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { setPresenting } from '../../../services/layout/layout.ts';
import { setMount } from '../../../services/machine/store.ts';
import { type Place, useWorkshop } from '../store.ts';
import { type Desk, openDesk } from './open-step.ts';
import { addProgress, loadProgress, saveWork } from './saved.ts';

type Page = ReturnType<typeof useWorkshop.getState>['page'];

const NO_CHECK = { checking: false, report: undefined, problem: undefined };

let desk: Desk | undefined;

export function getDesk(): Desk | undefined {
  return desk;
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

function swapMounts(before: Mounts = {}, after: Mounts = {}): void {
  if (before === after) return;
  for (const name of Object.keys(before)) setMount(name, null);
  for (const [name, tree] of Object.entries(after)) setMount(name, tree);
}

function leave(): void {
  swapMounts(useWorkshop.getState().place?.workshop.mounts);
  desk = undefined;
  setPresenting(false);
  useWorkshop.setState({ place: undefined, page: 'list', authorError: undefined, ...NO_CHECK });
}

function seat({ workshop, step }: Place, progress: Progress): void {
  desk?.close();
  useWorkshop.setState({ progress, ...NO_CHECK });
  desk = openDesk(step, progress.get(step.id)?.work, {
    onWork(work) {
      updateStep(step, (own) => ({ ...own, work }));
      saveWork(workshop.id, step.id, work);
    },
    onProblem: (problem) => useWorkshop.setState({ problem }),
    onDisplaced: leave,
  });
}

/** The editor and terminal are left as they are if they hold this edition of the step already. */
export function enter(place: Place, page: Page, progress: Progress): void {
  const before = useWorkshop.getState().place;
  const identify = ({ workshop, step }: Place) => [workshop.id, step.id, step.revision].join();
  swapMounts(before?.workshop.mounts, place.workshop.mounts);
  useWorkshop.setState({
    place,
    page,
    ...(before?.workshop !== place.workshop && { authorError: undefined }),
  });
  if (!before || identify(before) !== identify(place)) seat(place, progress);
  // A step that asks nothing is passed by reading it.
  if (page === 'step') mark({});
}

/** Opens the step afresh from what is stored, after that has changed. */
async function reopenStep(): Promise<void> {
  const { place } = useWorkshop.getState();
  if (!place) return;
  const progress = await loadProgress(place.workshop.id);
  if (useWorkshop.getState().place === place) seat(place, progress);
}

/** For when the stored progress has been erased or imported. */
export async function changeLearner(): Promise<void> {
  await reopenStep();
  useWorkshop.setState(({ learner }) => ({ learner: learner + 1 }));
}

/** Brings back the starting files. What was earned stays. */
export async function resetStep({ workshop, step }: Place): Promise<void> {
  saveWork(workshop.id, step.id, undefined);
  await reopenStep();
}
