// Enters and leaves steps, records what the learner earns in them, and follows what other tabs do to them.

import { formatAddress } from '../../../../workshop/address.ts';
import {
  assess,
  hasAllMarks,
  type Marks,
  mergeStepProgress,
  NOT_STARTED,
  type StepProgress,
} from '../../../../workshop/progress.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { useMountLayers } from '../../../services/mounts/store.ts';
import { dismissNotice, showBanner } from '../../../services/notices/store.ts';
import { askForLastingStorage } from '../../../services/storage/lasting.ts';
import { findFile, updateProject } from '../../../services/workspace/store.ts';
import { type OpenStep, openStep } from './open-step.ts';
import {
  addMarks,
  loadProgress,
  onProgressFromOtherTabs,
  preferWork,
  replaceStep,
  type SavedProgress,
} from './saved.ts';
import { NO_CHECK, type Place, useWorkshop } from './store.ts';

type Page = ReturnType<typeof useWorkshop.getState>['page'];

const CONFLICT_BANNER = 'step-conflict';

export function getOpenStep(): OpenStep | undefined {
  return useWorkshop.getState().openStep;
}

export function fragmentOf({ source }: Pick<Place, 'source'>, step?: Step): string {
  return formatAddress({ source, stepId: step?.id });
}

export function useStepProgress(step: Step): StepProgress {
  return useWorkshop(({ progress }) => progress.get(step.id)) ?? NOT_STARTED;
}

function progressIn(step: Step): StepProgress {
  return useWorkshop.getState().progress.get(step.id) ?? NOT_STARTED;
}

function updateStep(step: Step, changes: Partial<StepProgress>): void {
  const changed = { ...progressIn(step), ...changes };
  useWorkshop.setState(({ progress }) => ({ progress: new Map(progress).set(step.id, changed) }));
}

/** For a step that is about to open. */
export function loadProgressToEnter(progressId: string): Promise<SavedProgress> {
  return loadProgress(progressId, reopenStep);
}

/** Shows the marks as they are stored. The open step's work is left to its writer. */
async function refreshMarks(): Promise<void> {
  const { place, progress: shown } = useWorkshop.getState();
  if (!place) return;
  const { progress } = await loadProgress(place.progressId);
  const now = useWorkshop.getState();
  if (now.place?.progressId !== place.progressId) return;
  // The learner has earned or typed something during the read, which may not have it.
  if (now.progress !== shown) return refreshMarks();
  const { step } = now.place;
  const own = { ...(progress.get(step.id) ?? NOT_STARTED), work: progressIn(step).work };
  if (!hasAllMarks(own, progressIn(step))) forgetAnswers();
  useWorkshop.setState({ progress: new Map(progress).set(step.id, own) });
}

function forgetAnswers(): void {
  useWorkshop.setState(({ progressResets }) => ({ progressResets: progressResets + 1, report: undefined }));
}

/** Records something earned or seen in the open step. Pass only what is new. */
export function mark(marks: Partial<Omit<Marks, 'passed'>>): void {
  const { place } = useWorkshop.getState();
  if (!place) return;
  const { step, progressId } = place;
  const marked = assess(step, mergeStepProgress(progressIn(step), { ...NOT_STARTED, ...marks }));
  if (hasAllMarks(progressIn(step), marked)) return;
  updateStep(step, marked);
  if (marks.checkPassed || marks.answered) askForLastingStorage();
  void addMarks(progressId, step, marks).then(refreshMarks);
}

function offerBothVersions({ progressId, step }: Place): void {
  const keepOwn = () => preferWork(progressId, step.id, progressIn(step).work).then(reopenStep);
  showBanner({
    id: CONFLICT_BANNER,
    tone: 'warning',
    required: true,
    message:
      "Another tab changed this step at the same time. Until you choose, this tab's files are saved in Projects, as a copy. Neither version is lost.",
    actions: [
      { label: "Use this tab's", run: keepOwn },
      { label: "Use the other tab's", run: reopenStep },
    ],
  });
}

/** Puts the step in the editor and the terminal, with the learner's saved work. */
function loadStep(place: Place, saved: SavedProgress): void {
  const { progressId, step } = place;
  useWorkshop.setState({ progress: saved.progress, ...NO_CHECK });
  const opened = openStep(progressId, step, saved.progress.get(step.id)?.work, {
    onWork(work) {
      updateStep(step, { work });
      writer.save({ ...NOT_STARTED, work });
    },
    onProblem: (problem) => useWorkshop.setState({ problem }),
  });
  const { signal } = opened;
  const writer = saved.edit(step.id, signal, {
    onChange(entry) {
      const work = entry?.value.work;
      const isShown = work ? opened.takeWork(work) : !progressIn(step).work;
      if (isShown) updateStep(step, { work });
      else void reopenStep();
      return isShown;
    },
    onConflict: () => offerBothVersions(place),
  });
  onProgressFromOtherTabs(refreshMarks, signal, progressId);
  signal.addEventListener('abort', () => dismissNotice(CONFLICT_BANNER));
  useWorkshop.setState({ openStep: opened });
}

/** A new edition's `shell` and `entry` apply to work that has begun, too. */
function followSettings(before: Step, { shell, entry }: Step): void {
  if (shell !== before.shell) updateProject({ shell });
  if (entry !== before.entry && findFile(entry)) updateProject({ entry });
}

/** The editor and terminal are left as they are if they hold this edition of the step already. */
export function enter(place: Place, page: Page, saved: SavedProgress): void {
  const before = useWorkshop.getState().place;
  const isSameStep = before?.progressId === place.progressId && before.step.id === place.step.id;
  useMountLayers.setState({ workshop: place.workshop.mounts });
  useWorkshop.setState({
    place,
    page,
    ...(before?.workshop !== place.workshop && { authorError: undefined }),
  });
  if (!isSameStep || before.step.revision !== place.step.revision) loadStep(place, saved);
  if (isSameStep) followSettings(before.step, place.step);
  // A step that asks nothing is passed by reading it.
  if (page === 'step') mark({});
}

/** Opens the step afresh from what is stored, after that has changed. */
export async function reopenStep(): Promise<void> {
  const { place, openStep: before } = useWorkshop.getState();
  if (!place) return;
  const saved = await loadProgressToEnter(place.progressId);
  const now = useWorkshop.getState();
  if (!now.place || now.openStep !== before) return;
  const lostMarks = !hasAllMarks(saved.progress.get(place.step.id) ?? NOT_STARTED, progressIn(place.step));
  loadStep(now.place, saved);
  if (lostMarks) forgetAnswers();
}

/** For when the stored progress has been erased or imported. */
export async function changeLearner(): Promise<void> {
  await reopenStep();
  forgetAnswers();
}

/** Brings back the starting files. What was earned stays. */
export async function resetStep({ progressId, step }: Place): Promise<void> {
  await replaceStep(progressId, step.id, (stored) => ({ ...stored, work: undefined }));
  await reopenStep();
}
