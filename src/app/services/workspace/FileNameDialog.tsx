import { InputError } from '../../../base/errors.ts';
import { FieldDialog } from '../../ui/index.ts';
import { showDialog } from '../notices/store.ts';
import { nameFile, nameProblem } from './files.ts';

/** For a new file, or for the one at `oldPath`. */
export function askForFileName(oldPath?: string): void {
  // Not checked as it is typed, since a good name passes through bad ones, such as `data/`.
  function submit(path: string) {
    const problem = nameProblem(path, oldPath);
    if (problem) throw new InputError(problem);
    nameFile(path, oldPath);
  }
  showDialog((close) => (
    <FieldDialog
      mono
      title={oldPath ? 'Rename file' : 'New file'}
      label="File name"
      placeholder="lib.sh"
      hint="A slash makes a folder, as in data/names.txt."
      initial={oldPath}
      action={oldPath ? 'Rename' : 'Create'}
      onSubmit={submit}
      onClose={close}
    />
  ));
}
