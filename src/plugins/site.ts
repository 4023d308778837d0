import { spawnSync } from 'node:child_process';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface PluginOptions {
  /** The URL of the folder that holds `embed.js`. With `copyTo`, it defaults to that folder's name at the root. */
  site?: string;
  /** A folder that the generator publishes, such as `public/bashlab`. It gets what blocks need to run. */
  copyTo?: string;
  /** Folders to publish in `copyTo`, which blocks see as `/mnt/<name>`. */
  mounts?: string[];
}

/** A generator may set a plugin up several times in one build. */
const copied = new Set<string>();

/** Through the command, since a plugin's set-up cannot wait for a promise. */
function copySite(folder: string, mounts: string[]): void {
  const command = resolve(fileURLToPath(import.meta.url), '../main.js');
  const args = ['export', resolve(folder), '--embed-only', ...mounts.map((mount) => `--mount=${mount}`)];
  if (copied.has(args.join())) return;
  const { status, stderr, error } = spawnSync(process.execPath, [command, ...args], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`Bashlab could not be copied to ${folder}.\n${error?.message ?? stderr}`);
  copied.add(args.join());
}

/** Copies the site if asked to, and returns the URL of embed.js. `base` is the path that the docs are served at. */
export function setUpSite({ site, copyTo, mounts = [] }: PluginOptions = {}, base = '/'): string {
  if (copyTo) copySite(copyTo, mounts);
  else if (mounts.length > 0)
    throw new Error("Bashlab's `mounts` needs `copyTo`. A hosted site has its own.");
  const folder = site ?? (copyTo && base + encodeURIComponent(basename(copyTo)));
  if (!folder) {
    throw new Error(
      "Bashlab's plugin needs `copyTo`, a folder that is published, or `site`, where Bashlab is hosted.",
    );
  }
  return `${folder.replace(/\/$/, '')}/embed.js`;
}
