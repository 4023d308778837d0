import { existsSync, lstatSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { LimitError } from '../../base/errors.ts';
import { parentFolders } from '../paths.ts';
import { asRegularFile, symlinkTarget } from '../tree.ts';
import type { FileEntry, FileTree } from '../types.ts';
import { checkFolderName } from './file-error.ts';
import { listIgnored } from './git-ignored.ts';
import { readFolder } from './read-folder.ts';

export interface WorkTreeOptions {
  /** `false` keeps what git ignores. */
  ignore?: boolean;
  /** Files and folders to leave out, if they lie inside. */
  exclude?: readonly string[];
  /** Gets a sentence wherever the copy is not what was asked for. */
  onNotice?: (message: string) => void;
}

function withModes(folder: string, tree: FileTree): FileTree {
  if (process.platform === 'win32') return tree;
  const modeOf = (path: string): number => lstatSync(join(folder, path)).mode & 0o777;
  const withMode = (path: string, entry: FileEntry): [string, FileEntry] => {
    if (symlinkTarget(entry) !== undefined) return [path, entry];
    const file = asRegularFile(entry);
    return [
      path,
      file ? { content: file.content, mode: modeOf(path) } : { directory: true, mode: modeOf(path) },
    ];
  };
  // A folder comes before what is in it, or it would be made with the usual mode.
  const parents = [...new Set(Object.keys(tree).flatMap(parentFolders))];
  return Object.fromEntries([
    ...parents.map((path) => withMode(path, { directory: true })),
    ...Object.entries(tree).map(([path, entry]) => withMode(path, entry)),
  ]);
}

async function findIgnored(
  folder: string,
  { ignore = true, onNotice }: WorkTreeOptions,
): Promise<Set<string>> {
  if (!ignore) return new Set();
  return listIgnored(folder).catch(() => {
    if (existsSync(join(folder, '.gitignore')))
      onNotice?.('git could not be run, so what it ignores is copied too.');
    return new Set();
  });
}

/** A project's folder with its modes, links and `.git`, less what git ignores, within the limits of a mount. */
export async function readWorkTree(folder: string, options: WorkTreeOptions = {}): Promise<FileTree> {
  const { exclude = [], onNotice } = options;
  checkFolderName(folder);
  const ignored = await findIgnored(folder, options);
  const excluded = new Set(exclude.map((path) => resolve(path)));
  const keep = (path: string): boolean => !ignored.has(path) && !excluded.has(resolve(folder, path));
  const tree = await readFolder(folder, { keep }).catch(async (error: unknown) => {
    if (!(error instanceof LimitError)) throw error;
    const smaller = await readFolder(folder, { keep, skip: ['.git'] });
    onNotice?.(`${error.message} It is copied without .git.`);
    return smaller;
  });
  if (tree['.git'] !== undefined && asRegularFile(tree['.git'])) {
    onNotice?.(`${join(folder, '.git')} points to a repository elsewhere, so git will not work in the copy.`);
  }
  return withModes(folder, tree);
}
