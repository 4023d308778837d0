import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MANIFEST_PATH } from '../guest/manifest.ts';

export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** The folder that holds `guest/`: `public` in a clone, and the built site in the package. */
export function ownSiteFolder(): string {
  const inClone = join(packageRoot(), 'public');
  return existsSync(join(inClone, MANIFEST_PATH)) ? inClone : join(packageRoot(), 'dist/site');
}

/** Outside the package, so that added shells outlast a rebuild and an upgrade. It is laid out like a site. */
export function addedShellsFolder(): string {
  const { BASHLAB_HOME, XDG_DATA_HOME } = process.env;
  return resolve(BASHLAB_HOME || join(XDG_DATA_HOME || join(homedir(), '.local/share'), 'bashlab'));
}
