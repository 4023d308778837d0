// Progress in the browser's storage, a record for each step. Marks are added to whatever is stored, and work is
// edited like a project. `progressId` says whose steps they are: see identity.ts.
import type { Revision } from '../../../../project/revision.ts';
import {
  assess,
  fromStoredStep,
  type Marks,
  mergeStepProgress,
  NOT_STARTED,
  type Progress,
  type StepProgress,
  toStoredStep,
  type Work,
} from '../../../../workshop/progress.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { saveFile } from '../../../services/disk/save-file.ts';
import { notify } from '../../../services/notices/store.ts';
import { keepCopy } from '../../../services/projects/drafts.ts';
import { Collection, type Copy, type Format, type Unreadable } from '../../../services/storage/collection.ts';
import { type Entry, newId, type Writer, type WriterEvents } from '../../../services/storage/writer.ts';

export interface SavedProgress {
  progress: Progress;
  /** Goes on from the step as it is in `progress`. Only the `work` of what the writer is given is saved. */
  edit(stepId: string, signal: AbortSignal, events: WriterEvents<StepProgress>): Writer<StepProgress>;
}

async function keepAsProject(
  key: string,
  work: Work | undefined,
  revision: Revision,
): Promise<Copy | undefined> {
  return work && keepCopy(key, { name: key.replace('/', ': '), project: work.project }, revision);
}

const format: Format<StepProgress> = {
  toRecord: toStoredStep,
  fromRecord: fromStoredStep,
  applyEdit: (stored = NOT_STARTED, { work }) => ({ ...stored, work }),
  keepCopy: (key, { work }, revision) => keepAsProject(key, work, revision),
};

const steps = new Collection('workshop-progress', format);
/** A record that is damaged, or a newer Bashlab's, is left where it is, and the step is saved here instead. */
const standIns = new Collection('workshop-progress-stand-ins', format);
const both = [steps, standIns];

/** The unreadable records that this page has told of. Progress is loaded at each step. */
const mentioned = new Set<string>();

async function collectionOf(key: string): Promise<Collection<StepProgress>> {
  const present = await steps.get(key);
  return present && 'problem' in present ? standIns : steps;
}

async function deleteUnreadable(key: string): Promise<void> {
  await standIns.flush();
  if ((await collectionOf(key)) === steps) return;
  const standIn = await standIns.get(key);
  await steps.remove(key);
  if (standIn && 'value' in standIn) await steps.replace(key, (present) => present ?? standIn.value);
  await standIns.remove(key);
}

function mentionUnreadable({ key, record }: Unreadable, stepId: string, onDeleted?: () => void): void {
  if (mentioned.has(key)) return;
  mentioned.add(key);
  const download = () => saveFile(`bashlab-${stepId}.json`, JSON.stringify(record, null, 2));
  notify(`What was saved of the step "${stepId}" cannot be read. It is kept, apart from your new work.`, {
    tone: 'warning',
    actions: [
      { label: 'Download it', run: download },
      { label: 'Delete it', run: () => deleteUnreadable(key).then(onDeleted) },
    ],
  });
}

/** `onMoved` is called if the visitor deletes an unreadable record, which ends the writer of that step. */
export async function loadProgress(progressId: string, onMoved?: () => void): Promise<SavedProgress> {
  await Promise.all(both.map((collection) => collection.flush()));
  const prefix = `${progressId}/`;
  const { entries, unreadable } = await steps.list(prefix);
  for (const record of unreadable) {
    mentionUnreadable(record, record.key.slice(prefix.length), onMoved);
    const standIn = await standIns.get(record.key);
    if (standIn && 'value' in standIn) entries.push(standIn);
  }
  const stepOf = ({ key, value }: Entry<StepProgress>) => [key.slice(prefix.length), value] as const;
  return {
    progress: new Map(entries.map(stepOf)),
    edit(stepId, signal, events) {
      const isOwn = ({ key }: { key: string }) => key === prefix + stepId;
      const collection = unreadable.some(isOwn) ? standIns : steps;
      return collection.edit(prefix + stepId, entries.find(isOwn), signal, events);
    },
  };
}

/** Until the signal aborts. `progressId` is left out to hear of every workshop. */
export function onProgressFromOtherTabs(
  listener: () => void,
  signal: AbortSignal,
  progressId?: string,
): void {
  const isWanted = (key?: string) => !progressId || !key || key.startsWith(`${progressId}/`);
  for (const collection of both)
    collection.subscribe((key, by) => by === 'another-tab' && isWanted(key) && listener(), signal);
}

/** Stores only what is new, so marks that another tab has erased do not come back with it. */
export async function addMarks(progressId: string, step: Step, marks: Partial<Marks>): Promise<void> {
  const key = `${progressId}/${step.id}`;
  await (await collectionOf(key)).amend(key, (stored = NOT_STARTED) =>
    assess(step, mergeStepProgress(stored, { ...NOT_STARTED, ...marks })),
  );
}

/** Changes a step outside the editor. If that step is open, open it again afterwards. */
export async function replaceStep(
  progressId: string,
  stepId: string,
  change: (stored: StepProgress) => StepProgress,
): Promise<void> {
  const key = `${progressId}/${stepId}`;
  await (await collectionOf(key)).replace(key, (stored = NOT_STARTED) => change(stored));
}

/** Makes `work` the step's, and keeps what another tab had stored as a saved project. */
export async function preferWork(progressId: string, stepId: string, work: Work | undefined): Promise<void> {
  let displaced: Work | undefined;
  await replaceStep(progressId, stepId, (stored) => {
    displaced = stored.work;
    return { ...stored, work };
  });
  await keepAsProject(`${progressId}/${stepId}`, displaced, { writer: newId(), savedAt: Date.now() });
}

export async function eraseProgress(progressId: string): Promise<void> {
  for (const collection of both) {
    await collection.flush();
    const { entries, unreadable } = await collection.list(`${progressId}/`);
    await Promise.all([...entries, ...unreadable].map(({ key }) => collection.remove(key)));
  }
}
