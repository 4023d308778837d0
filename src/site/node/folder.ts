import { readdirSync } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';

/** Files by relative path, with forward slashes. */
export interface Folder {
  list(): string[];
  read(path: string): Promise<Uint8Array | undefined>;
}

const NOT_A_FILE = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE'];

/** The regular files under `root`. A path through `..` or a symbolic link is treated as missing. */
export function diskFolder(root: string): Folder {
  const nameOf = (file: string, from: string): string => relative(from, file).split(sep).join('/');
  return {
    list: () =>
      readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => nameOf(join(entry.parentPath, entry.name), root)),
    async read(path) {
      try {
        const file = await realpath(join(root, path));
        const isInside = nameOf(file, await realpath(root)) === path && !path.startsWith('../');
        return isInside ? await readFile(file) : undefined;
      } catch (error) {
        if (NOT_A_FILE.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
        throw error;
      }
    },
  };
}

export function memoryFolder(files: ReadonlyMap<string, Uint8Array>): Folder {
  return { list: () => [...files.keys()], read: async (path) => files.get(path) };
}

/** Places the files of `folder` under a subfolder's name. */
export function subfolder(name: string, folder: Folder): Folder {
  const prefix = `${name}/`;
  return {
    list: () => folder.list().map((path) => prefix + path),
    read: async (path) => (path.startsWith(prefix) ? folder.read(path.slice(prefix.length)) : undefined),
  };
}

/** Where two layers have the same path, the earlier one wins. */
export function layeredFolder(layers: readonly Folder[]): Folder {
  return {
    list: () => [...new Set(layers.flatMap((layer) => layer.list()))],
    async read(path) {
      for (const layer of layers) {
        const bytes = await layer.read(path);
        if (bytes) return bytes;
      }
      return undefined;
    },
  };
}
