// `npm run build:guest`: puts the guest in public/guest. BASHLAB_KERNEL=slim chooses the compiled kernel.
import { cp, mkdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../src/base/errors.ts';
import type { Manifest } from '../src/sandbox/guest/manifest.ts';
import { getGuest } from './guest.ts';
import { BASH_BUILDS } from './packages.ts';

const TARGET = 'public/guest';
const DRAFT = '.cache/unfinished-guest';

function readManifest(folder: string): Promise<string | undefined> {
  return readFile(join(folder, 'manifest.json'), 'utf8').catch(() => undefined);
}

/** The build may have been long ago, for another clone, and its result is kept whether or not it has every bash. */
async function sayWhatIsMissing(built: string): Promise<void> {
  const { shells }: Manifest = JSON.parse(await readFile(join(built, 'manifest.json'), 'utf8'));
  for (const { id } of BASH_BUILDS.filter(({ id }) => !shells.some((shell) => shell.id === id))) {
    console.error(
      `It has no bash ${id}. \`npx bashlab shells add\` can add one. To try the mirror again, delete ${built}.`,
    );
  }
}

async function installGuest(): Promise<void> {
  const kernel = process.env.BASHLAB_KERNEL || 'debian';
  if (kernel !== 'debian' && kernel !== 'slim')
    throw new Error(`BASHLAB_KERNEL is "debian" or "slim", not "${kernel}".`);
  const built = await getGuest(kernel);
  if ((await readManifest(built)) === (await readManifest(TARGET))) return;
  // Moved in and out whole, so that an interruption leaves a complete guest or none.
  await mkdir('.cache', { recursive: true });
  await rm(DRAFT, { recursive: true, force: true });
  await rename(TARGET, DRAFT).catch(() => {});
  await rm(DRAFT, { recursive: true, force: true });
  await cp(built, DRAFT, { recursive: true });
  await rename(DRAFT, TARGET);
  console.error(`The guest is in ${TARGET}.`);
  await sayWhatIsMissing(built);
}

try {
  await installGuest();
} catch (error) {
  console.error(`\nThe guest was not built. ${messageOf(error)}`);
  process.exitCode = 1;
}
