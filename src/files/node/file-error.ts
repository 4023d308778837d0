import { InputError } from '../../base/errors.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EISDIR: 'is a folder, not a file',
  ENOTDIR: 'is not a folder',
  // mkdir gives this code when a file already has the folder's name.
  EEXIST: 'is not a folder',
  ELOOP: 'is a loop of symbolic links',
};

/** Turns a failed file system call into words. Any other error is returned as it is. */
export function explainFileError(error: unknown, path: string): unknown {
  if (!(error instanceof Error)) return error;
  const { code, path: failedPath = path } = error as NodeJS.ErrnoException;
  const reason = code && REASONS[code];
  return reason ? new InputError(`${failedPath}: ${reason}`, { cause: error }) : error;
}

/** Refuses an empty path. It usually comes from an unset variable, and Node would read the current folder. */
export function checkFolderName(folder: string): void {
  if (folder === '') throw new InputError('The name of the folder is empty. Write . for the current one.');
}
