// Progress on its way out of this browser, and in.
import { InputError, messageOf } from '../../../../base/errors.ts';
import { MOUNT_LIMIT, tooManyBytes } from '../../../../files/limits.ts';
import { PROGRESS_EXTENSION } from '../../../../workshop/file-kinds.ts';
import {
  createProgressFile,
  formatProgressFile,
  isStarted,
  learnerKey,
  mergeStepProgress,
  type Progress,
  type ProgressFile,
  parseProgressFile,
} from '../../../../workshop/progress.ts';
import { pickFiles } from '../../../services/disk/pick-files.ts';
import { saveFile } from '../../../services/disk/save-file.ts';
import { askToChoose, askToConfirm } from '../../../services/notices/confirm.tsx';
import { announce, notify, showDialog } from '../../../services/notices/store.ts';
import { openStore } from '../../../services/storage/store.ts';
import { FieldDialog } from '../../../ui/index.ts';
import { onlyProgressId } from '../model/identity.ts';
import { changeLearner } from '../model/place.ts';
import { eraseProgress, loadProgress, replaceStep } from '../model/saved.ts';
import { type Place, useWorkshop } from '../model/store.ts';

/** The name that was last given, by progress id. */
const names = openStore('workshop-learner');

export async function askToExport({ workshop, progressId }: Place): Promise<void> {
  async function save(learner: string) {
    if (!learner) throw new InputError('Give a name, so that your teacher can tell whose it is.');
    const file = createProgressFile(workshop, (await loadProgress(progressId)).progress, learner);
    const name = `${workshop.id} ${learner}`.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 100);
    saveFile(name + PROGRESS_EXTENSION, formatProgressFile(file));
    await names.set(progressId, learner);
  }
  const lastName = await names.get(progressId);
  showDialog((close) => (
    <FieldDialog
      title="Export progress"
      description="One file with your work and what you have passed. Hand it in, or import it in another browser."
      label="Your name"
      initial={typeof lastName === 'string' ? lastName : ''}
      action="Export"
      onSubmit={save}
      onClose={close}
    />
  ));
}

export async function readProgressFile(file: File): Promise<ProgressFile> {
  if (file.size > MOUNT_LIMIT.bytes) throw tooManyBytes(file.name, MOUNT_LIMIT);
  try {
    return parseProgressFile(await file.text());
  } catch (cause) {
    throw new InputError(`${file.name} cannot be used. ${messageOf(cause)}`, { cause });
  }
}

/** Two people's progress is never combined. Gives nothing if the visitor cancels. */
async function askHowToImport(
  { steps, learner }: ProgressFile,
  own: Progress,
  owner: unknown,
): Promise<'combine' | 'replace' | undefined> {
  if (![...own.values()].some(isStarted)) return 'combine';
  const isNamed = typeof owner === 'string';
  if (!isNamed || learnerKey(owner) !== learnerKey(learner)) {
    const answer = await askToChoose<'combine' | 'replace'>({
      title: `Import the progress of ${learner}?`,
      description: `This browser already has progress${isNamed ? `, that of ${owner}` : ''}. Replacing it deletes its files and passed steps. To keep it, cancel and export it first.`,
      choices: [
        ...(isNamed ? [] : [{ answer: 'combine' as const, label: 'Both are mine: combine' }]),
        { answer: 'replace', label: 'Replace', danger: true },
      ],
    });
    if (answer !== 'combine') return answer;
  }
  const contested = steps.filter(({ id, progress }) => progress.work && own.get(id)?.work);
  if (contested.length === 0) return 'combine';
  return askToChoose({
    title: 'Replace your files?',
    description: `The import has files of its own for: ${contested.map(({ title }) => title).join('; ')}.`,
    choices: [{ answer: 'combine', label: 'Replace', danger: true }],
  });
}

export async function importProgress(file: ProgressFile): Promise<void> {
  const { workshop, steps, learner } = file;
  const { place } = useWorkshop.getState();
  const progressId =
    place?.workshop.id === workshop.id ? place.progressId : await onlyProgressId(workshop.id);
  const { progress: own } = await loadProgress(progressId);
  const how = await askHowToImport(file, own, await names.get(progressId));
  if (!how) return;
  if (how === 'replace') await eraseProgress(progressId);
  for (const { id, progress } of steps.filter((step) => isStarted(step.progress)))
    await replaceStep(progressId, id, (stored) => mergeStepProgress(stored, progress));
  await names.set(progressId, learner);
  if (useWorkshop.getState().place?.progressId === progressId) await changeLearner();
  notify(`Imported the progress of ${learner} in ${workshop.title}.`, { tone: 'success' });
}

export async function pickProgressFile(): Promise<void> {
  for (const file of await pickFiles()) await importProgress(await readProgressFile(file));
}

export async function askToErase({ workshop: { title }, progressId }: Place): Promise<void> {
  const description = `Your files and passed steps in ${title} are deleted from this browser, as for the next learner.`;
  if (!(await askToConfirm({ title: 'Erase your progress?', description, action: 'Erase', danger: true })))
    return;
  await eraseProgress(progressId);
  await names.delete(progressId);
  await changeLearner();
  announce('Your progress is erased.');
}
