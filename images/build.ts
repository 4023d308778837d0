// `npm run build:guest`: puts the guest in public/guest. BASHLAB_KERNEL=slim chooses the compiled kernel.
import { cp, mkdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../src/base/errors.ts';
import { getGuest } from './guest.ts';

const TARGET = 'public/guest';
const DRAFT = '.cache/unfinished-guest';

function readManifest(folder: string): Promise<string | undefined> {
  return readFile(join(folder, 'manifest.json'), 'utf8').catch(() => undefined);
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
}

try {
  await installGuest();
} catch (error) {
  console.error(`\nThe guest was not built. ${messageOf(error)}`);
  process.exitCode = 1;
}
