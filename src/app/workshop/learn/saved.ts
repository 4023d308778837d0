// Progress in the browser's storage. Marks only add up, so tabs cannot undo each other's; of work, the last edit wins.
import {
  fromStoredStep,
  mergeStepProgress,
  NOT_STARTED,
  type Progress,
  type StepProgress,
  toStoredStep,
  type Work,
} from '../../../workshop/progress.ts';
import { notify } from '../../notices/store.ts';
import { createAutosave } from '../../storage/autosave.ts';
import { openStore } from '../../storage/store.ts';

const NAME = 'workshop-progress';

const steps = openStore(NAME);
const stepsOf = (workshopId: string) => openStore(`${NAME}/${workshopId}`);

function readStep(stored: unknown): StepProgress | undefined {
  try {
    return fromStoredStep(stored);
  } catch {
    return undefined;
  }
}

function changeStep(key: string, change: (own: StepProgress) => StepProgress): Promise<boolean> {
  return steps.update(key, (stored) => toStoredStep(change(readStep(stored) ?? NOT_STARTED)));
}

const autosave = createAutosave(NAME, (key, value) => {
  const { work } = fromStoredStep(value);
  return changeStep(key, (own) => ({ ...own, work }));
});

export function saveWork(workshopId: string, stepId: string, work: Work | undefined): void {
  autosave.save(`${workshopId}/${stepId}`, () => toStoredStep({ ...NOT_STARTED, work }));
}

export async function addProgress(workshopId: string, stepId: string, progress: StepProgress): Promise<void> {
  const key = `${workshopId}/${stepId}`;
  if (progress.work) {
    await autosave.flush();
    autosave.forget(key);
  }
  await changeStep(key, (own) => mergeStepProgress(own, progress));
}

export async function loadProgress(workshopId: string): Promise<Progress> {
  await autosave.flush();
  const progress = new Map<string, StepProgress>();
  for (const [stepId, stored] of await stepsOf(workshopId).entries()) {
    const step = readStep(stored);
    if (step) progress.set(stepId, step);
    else notify(`What was saved of the step "${stepId}" cannot be read.`, { tone: 'warning' });
  }
  return progress;
}

export async function eraseProgress(workshopId: string): Promise<void> {
  await autosave.flush();
  const store = stepsOf(workshopId);
  for (const [stepId] of await store.entries()) {
    autosave.forget(`${workshopId}/${stepId}`);
    await store.delete(stepId);
  }
}
