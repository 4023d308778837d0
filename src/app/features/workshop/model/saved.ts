// Progress in the browser's storage. Marks only add up, so tabs cannot undo each other's; of work, the last edit wins.
import {
  fromStoredStep,
  mergeStepProgress,
  NOT_STARTED,
  type Progress,
  type StepProgress,
  toStoredStep,
  type Work,
} from '../../../../workshop/progress.ts';
import { saveFile } from '../../../services/disk/save-file.ts';
import { notify } from '../../../services/notices/store.ts';
import { createAutosave } from '../../../services/storage/autosave.ts';
import { openStore } from '../../../services/storage/store.ts';

const NAME = 'workshop-progress';

/** A record that is damaged, or a newer Bashlab's, is left where it is, and the step is saved here instead. */
const STAND_INS = `${NAME}-stand-ins`;

const steps = openStore(NAME);
const standIns = openStore(STAND_INS);
/** The unreadable records that this page has told of. Progress is loaded at each step. */
const mentioned = new Set<string>();

function readStep(stored: unknown): StepProgress | undefined {
  try {
    return fromStoredStep(stored);
  } catch {
    return undefined;
  }
}

async function changeStep(key: string, change: (own: StepProgress) => StepProgress): Promise<boolean> {
  let unreadable = false;
  const saved = await steps.update(key, (stored) => {
    const own = stored === undefined ? NOT_STARTED : readStep(stored);
    unreadable = !own;
    return own ? toStoredStep(change(own)) : stored;
  });
  if (!unreadable) return saved;
  return standIns.update(key, (stored) => toStoredStep(change(readStep(stored) ?? NOT_STARTED)));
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

async function deleteUnreadable(key: string): Promise<void> {
  await autosave.flush();
  const standIn = await standIns.get(key);
  if (await steps.update(key, (stored) => (readStep(stored) ? stored : standIn))) await standIns.delete(key);
}

function mentionUnreadable(key: string, stepId: string, record: unknown): void {
  if (mentioned.has(key)) return;
  mentioned.add(key);
  const download = () => saveFile(`bashlab-${stepId}.json`, JSON.stringify(record, null, 2));
  notify(`What was saved of the step "${stepId}" cannot be read. It is kept, apart from your new work.`, {
    tone: 'warning',
    actions: [
      { label: 'Download it', run: download },
      { label: 'Delete it', run: () => deleteUnreadable(key) },
    ],
  });
}

export async function loadProgress(workshopId: string): Promise<Progress> {
  await autosave.flush();
  const progress = new Map<string, StepProgress>();
  for (const [stepId, stored] of await openStore(`${NAME}/${workshopId}`).entries()) {
    const key = `${workshopId}/${stepId}`;
    let step = readStep(stored);
    if (!step) {
      mentionUnreadable(key, stepId, stored);
      step = readStep(await standIns.get(key));
    }
    if (step) progress.set(stepId, step);
  }
  return progress;
}

export async function eraseProgress(workshopId: string): Promise<void> {
  await autosave.flush();
  for (const name of [NAME, STAND_INS]) {
    const store = openStore(`${name}/${workshopId}`);
    for (const [stepId] of await store.entries()) {
      autosave.forget(`${workshopId}/${stepId}`);
      await store.delete(stepId);
    }
  }
}
