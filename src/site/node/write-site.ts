import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../base/errors.ts';
import { checkFolderName, explainFileError } from '../../files/node/file-error.ts';
import { isImmutable } from '../paths.ts';
import { readRecord, writeRecord } from './export-record.ts';
import type { Folder } from './folder.ts';

/** Hosts cache the page for minutes, and a visitor may keep it open for days. */
const KEEP_REPLACED_MS = 7 * 24 * 60 * 60 * 1000;

/** What an open page may still ask for. A mount or a workshop is not, since its author may want it gone. */
function belongsToRelease(path: string): boolean {
  return /^(assets|guest\/files)\//.test(path);
}

async function replaceSite(site: Folder, target: string) {
  const earlier = readRecord(target);
  // Pages come last, so that a host that is serving the folder never names a file that is not there yet.
  const paths = site.list().sort((a, b) => Number(isImmutable(b)) - Number(isImmutable(a)));
  const foreign = paths.find((path) => !earlier.files.includes(path) && existsSync(join(target, path)));
  if (foreign) {
    throw new InputError(
      `${join(target, foreign)} is not from an earlier export, and would be overwritten. Choose another folder.`,
    );
  }

  const now = Date.now();
  const stale = earlier.files.filter((path) => !paths.includes(path));
  const replacedAt = Object.fromEntries(
    stale
      .filter(belongsToRelease)
      .map((path) => [path, earlier.replacedAt[path] ?? now] as const)
      .filter(([, time]) => now - time < KEEP_REPLACED_MS),
  );
  const kept = Object.keys(replacedAt);
  await mkdir(target, { recursive: true });
  // Recorded first, so that an export that is interrupted can be run again.
  await writeRecord(target, { files: [...paths, ...stale], replacedAt });
  let bytes = 0;
  for (const path of paths) {
    const content = await site.read(path);
    if (!content) throw new Error(`${path} went missing from the site during the export`);
    await mkdir(dirname(join(target, path)), { recursive: true });
    await writeFile(join(target, path), content);
    bytes += content.length;
  }
  for (const path of stale.filter((each) => !kept.includes(each)))
    await rm(join(target, path), { force: true });
  await writeRecord(target, { files: [...paths, ...kept], replacedAt });
  return { files: paths.length, bytes };
}

/** Writes the site into `target`. Files there that no export wrote, such as `.git` or `CNAME`, are left alone. */
export async function writeSite(site: Folder, target: string): Promise<{ files: number; bytes: number }> {
  checkFolderName(target);
  try {
    return await replaceSite(site, target);
  } catch (error) {
    throw explainFileError(error, target);
  }
}
