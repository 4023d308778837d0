// Progress on its way out of this browser, and in.
import { InputError, messageOf } from '../../../../base/errors.ts';
import { MOUNT_LIMIT, tooManyBytes } from '../../../../files/limits.ts';
import { PROGRESS_EXTENSION } from '../../../../workshop/file-kinds.ts';
import {
  createProgressFile,
  formatProgressFile,
  type ProgressFile,
  parseProgressFile,
} from '../../../../workshop/progress.ts';
import type { Workshop } from '../../../../workshop/workshop.ts';
import { pickFiles } from '../../../services/disk/pick-files.ts';
import { saveFile } from '../../../services/disk/save-file.ts';
import { askToConfirm } from '../../../services/notices/confirm.tsx';
import { announce, notify, showDialog } from '../../../services/notices/store.ts';
import { openStore } from '../../../services/storage/store.ts';
import { FieldDialog } from '../../../ui/index.ts';
import { changeLearner } from '../model/place.ts';
import { addProgress, eraseProgress, loadProgress } from '../model/saved.ts';
import { useWorkshop } from '../model/store.ts';

/** The name that was last given, by workshop id. */
const names = openStore('workshop-learner');

export async function askToExport(workshop: Workshop): Promise<void> {
  async function save(learner: string) {
    if (!learner) throw new InputError('Give a name, so that your teacher can tell whose it is.');
    const file = createProgressFile(workshop, await loadProgress(workshop.id), learner);
    const name = `${workshop.id} ${learner}`.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 100);
    saveFile(name + PROGRESS_EXTENSION, formatProgressFile(file));
    await names.set(workshop.id, learner);
  }
  const lastName = await names.get(workshop.id);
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

export async function importProgress({ workshop, steps, learner }: ProgressFile): Promise<void> {
  const own = await loadProgress(workshop.id);
  const contested = steps.filter(({ id, progress }) => progress.work && own.get(id)?.work);
  const question = {
    title: 'Replace your files?',
    description: `The import has files of its own for: ${contested.map(({ title }) => title).join('; ')}.`,
  };
  if (contested.length > 0 && !(await askToConfirm({ ...question, action: 'Replace', danger: true }))) return;
  for (const { id, progress } of steps) await addProgress(workshop.id, id, progress);
  await names.set(workshop.id, learner);
  if (useWorkshop.getState().place?.workshop.id === workshop.id) await changeLearner();
  notify(`Imported the progress of ${learner} in ${workshop.title}.`, { tone: 'success' });
}

export async function pickProgressFile(): Promise<void> {
  for (const file of await pickFiles()) await importProgress(await readProgressFile(file));
}

export async function askToErase({ id, title }: Workshop): Promise<void> {
  const description = `Your files and passed steps in ${title} are deleted from this browser, as for the next learner.`;
  if (!(await askToConfirm({ title: 'Erase your progress?', description, action: 'Erase', danger: true })))
    return;
  await eraseProgress(id);
  await names.delete(id);
  await changeLearner();
  announce('Your progress is erased.');
}
