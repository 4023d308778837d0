// Writes what a run made to the host's disk. A script chose every name, so none is trusted.
import { lstat, mkdir, rm, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../../base/errors.ts';
import { usualMode } from '../../files/modes.ts';
import { explainFileError } from '../../files/node/file-error.ts';
import { parentFolders, quotePath, treePathProblem } from '../../files/paths.ts';
import { asRegularFile, symlinkTarget } from '../../files/tree.ts';
import type { FileEntry, FileTree } from '../../files/types.ts';

/** No set-user-id bit, and the owner can always read and write. */
const KEPT_BITS = 0o777;
const OWNER_BITS = 0o600;

function pathProblem(path: string): string | undefined {
  if (process.platform === 'win32' && /[\\:]|[. ](\/|$)/.test(path))
    return 'is not a name that Windows allows';
  // Git would obey the settings in such a folder, some of which name programs to run.
  return /(^|\/)\.git(\/|$)/i.test(path) ? "is part of git's own folder" : treePathProblem(path);
}

/** `..` is allowed only at the start. After another name it could climb from wherever a second link leads. */
function staysInside(path: string, target: string): boolean {
  const names = target.split('/').filter((name) => name !== '.');
  const climbs = names.lastIndexOf('..') + 1;
  const isPlain = !/^\/|[\\:]/.test(target) && names.slice(0, climbs).every((name) => name === '..');
  return isPlain && climbs <= parentFolders(path).length;
}

/** Whatever else has the name is replaced. So no write goes through a link, not even one from an earlier run. */
async function makeRealFolder(path: string): Promise<void> {
  if ((await lstat(path).catch(() => undefined))?.isDirectory()) return;
  await rm(path, { force: true });
  await mkdir(path);
}

async function writeEntry(root: string, path: string, entry: FileEntry): Promise<void> {
  const target = symlinkTarget(entry);
  const file = asRegularFile(entry);
  const problem = pathProblem(path);
  if (problem) throw new InputError(`it ${problem}`);
  if (target !== undefined && !staysInside(path, target))
    throw new InputError(`it is a link to ${quotePath(target)}, which may lie outside`);

  for (const folder of parentFolders(path)) await makeRealFolder(join(root, folder));
  const place = join(root, path);
  if (!file && target === undefined) return makeRealFolder(place);
  await rm(place, { force: true });
  if (!file) return symlink(target ?? '', place);
  const given = typeof entry === 'object' && 'mode' in entry ? entry.mode : undefined;
  const mode = ((given ?? usualMode(file.executable)) & KEPT_BITS) | OWNER_BITS;
  await writeFile(place, file.content, { mode, flag: 'wx' });
}

/**
 * Writes the files into `folder`, and nowhere else. Files that are there already stay, unless one has the same name.
 * Resolves to a sentence for each that was left out.
 */
export async function writeChanges(folder: string, files: FileTree): Promise<string[]> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw explainFileError(error, folder);
  });
  if ((await lstat(folder)).isSymbolicLink()) await makeRealFolder(folder);
  const problems: string[] = [];
  for (const [path, entry] of Object.entries(files)) {
    await writeEntry(folder, path, entry).catch((error: unknown) => {
      problems.push(`${quotePath(path)} was left out: ${messageOf(error)}.`);
    });
  }
  return problems;
}
