import { lstatSync } from 'node:fs';
import { lstat, readdir, readFile, readlink } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError, LimitError } from '../../base/errors.ts';
import { hasShebang } from '../content.ts';
import { MOUNT_LIMIT, type SizeLimit } from '../limits.ts';
import { isMountName } from '../paths.ts';
import { TreeBuilder } from '../tree.ts';
import type { FileTree, Mounts } from '../types.ts';
import { checkFolderName, explainFileError } from './file-error.ts';

export interface FolderOptions {
  /** Default: the limit of a mount. */
  limit?: SizeLimit;
  /** Names to leave out, at any depth. */
  skip?: readonly string[];
  /** Gets each relative path. A file or folder for which it returns false is skipped. */
  keep?: (path: string) => boolean;
}

/** Symbolic links are copied as links and never followed. Sockets, pipes and devices are left out. */
export async function readFolder(folder: string, options: FolderOptions = {}): Promise<FileTree> {
  const { limit = MOUNT_LIMIT, skip = [], keep = () => true } = options;
  checkFolderName(folder);
  const builder = new TreeBuilder(folder, limit);

  async function visit(prefix: string): Promise<void> {
    for (const name of (await readdir(join(folder, prefix))).sort()) {
      const path = prefix + name;
      if (skip.includes(name) || !keep(path)) continue;
      const source = join(folder, path);
      // Node gives U+FFFD for the bytes of a name that it cannot decode, and then finds no such file.
      if (name.includes('\ufffd') && !lstatSync(source, { throwIfNoEntry: false })) {
        throw new InputError(`${source}: its name is not UTF-8. Rename it.`);
      }
      const stats = await lstat(source);
      if (stats.isSymbolicLink()) {
        builder.addSymlink(path, await readlink(source));
      } else if (stats.isDirectory()) {
        builder.addFolder(path);
        await visit(`${path}/`);
      } else if (stats.isFile()) {
        builder.checkRoom(stats.size);
        const content = new Uint8Array(await readFile(source));
        // Windows has no executable bit.
        const executable = process.platform === 'win32' ? hasShebang(content) : (stats.mode & 0o111) !== 0;
        builder.addFile(path, { content, executable });
      }
    }
  }

  await visit('').catch((error: unknown) => {
    throw explainFileError(error, folder);
  });
  return builder.finish();
}

export interface MountOptions {
  /** For a site: `.git` stays out, since it can hold credentials and all the history. */
  publish?: boolean;
  /** Gets the absolute path of each file and folder, and says whether to leave it out of what is published. */
  exclude?: (path: string) => boolean;
  onNotice?: (message: string) => void;
}

async function readMount(folder: string, { publish, exclude, onNotice }: MountOptions): Promise<FileTree> {
  const keep = (path: string) => !exclude?.(resolve(folder, path));
  const withoutGit = () => readFolder(folder, { skip: ['.git'], keep });
  if (publish) return withoutGit();
  try {
    return await readFolder(folder);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const tree = await withoutGit();
    onNotice?.(`${error.message} It is mounted without .git.`);
    return tree;
  }
}

/** The folders of `--mount DIR`, each under its own name. */
export async function readMounts(folders: readonly string[], options: MountOptions = {}): Promise<Mounts> {
  const mounts: Mounts = {};
  for (const folder of folders) {
    const name = basename(resolve(folder));
    if (!isMountName(name)) throw new InputError(`${folder} has no name that can be used under /mnt.`);
    if (Object.hasOwn(mounts, name))
      throw new InputError(`Two folders would both be mounted at /mnt/${name}.`);
    mounts[name] = await readMount(folder, options);
  }
  return mounts;
}
