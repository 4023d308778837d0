import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, relative, resolve } from 'node:path';

const { BASHLAB_CACHE, XDG_CACHE_HOME } = process.env;

/** Outside the clone, so that a second clone downloads and compiles nothing. */
export const cacheFolder = resolve(
  BASHLAB_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'bashlab'),
);

export function hashOf(...inputs: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(`${input.length}:`).update(input);
  return hash.digest('hex').slice(0, 16);
}

/** The regular files under a folder, by relative path, in order. */
export async function readFolder(folder: string): Promise<Map<string, Uint8Array>> {
  const paths = (await readdir(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
  return new Map(
    await Promise.all(paths.map(async (path) => [path, await readFile(join(folder, path))] as const)),
  );
}

/** The folder that `make` fills. It gets its name only when whole, so an interrupted step leaves no result. */
export async function cached(
  name: string,
  key: string,
  make: (folder: string) => Promise<void>,
): Promise<string> {
  const folder = join(cacheFolder, `${name}-${key}`);
  if (existsSync(folder)) return folder;
  await mkdir(join(cacheFolder, 'unfinished'), { recursive: true });
  const draft = await mkdtemp(join(cacheFolder, 'unfinished', `${name}-`));
  try {
    await make(draft);
    // Another build may have finished the same step meanwhile.
    if (!existsSync(folder)) await rename(draft, folder);
    return folder;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
