import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import { toText } from '../../base/bytes.ts';
import { InputError } from '../../base/errors.ts';
import { checkFolderName, explainFileError } from '../../files/node/file-error.ts';
import { treePathProblem } from '../../files/paths.ts';
import { isImmutable } from '../paths.ts';
import { diskFolder, type Folder } from './folder.ts';

/** Lists what an export wrote, so that the next one replaces those files and no others. */
const RECORD = '.bashlab-export.json';

const recordJson = z.object({
  version: z.literal(1),
  files: z.array(z.string().check(z.refine((path) => !treePathProblem(path)))),
});

async function readRecord(target: string): Promise<string[]> {
  const bytes = await diskFolder(target).read(RECORD);
  try {
    return bytes ? recordJson.parse(JSON.parse(toText(bytes))).files : [];
  } catch (cause) {
    throw new InputError(`${join(target, RECORD)} is damaged, or was written by a newer Bashlab.`, { cause });
  }
}

function writeRecord(target: string, files: string[]): Promise<void> {
  return writeFile(join(target, RECORD), `${JSON.stringify({ version: 1, files }, null, 2)}\n`);
}

async function replaceSite(site: Folder, target: string) {
  const earlier = await readRecord(target);
  // Pages come last, so that a host that is serving the folder never names a file that is not there yet.
  const paths = site.list().sort((a, b) => Number(isImmutable(b)) - Number(isImmutable(a)));
  const foreign = paths.find((path) => !earlier.includes(path) && existsSync(join(target, path)));
  if (foreign) {
    throw new InputError(
      `${join(target, foreign)} is not from an earlier export, and would be overwritten. Choose another folder.`,
    );
  }

  const stale = earlier.filter((path) => !paths.includes(path));
  await mkdir(target, { recursive: true });
  // Recorded first, so that an export that is interrupted can be run again.
  await writeRecord(target, [...paths, ...stale]);
  let bytes = 0;
  for (const path of paths) {
    const content = await site.read(path);
    if (!content) throw new Error(`${path} went missing from the site during the export`);
    await mkdir(dirname(join(target, path)), { recursive: true });
    await writeFile(join(target, path), content);
    bytes += content.length;
  }
  for (const path of stale) await rm(join(target, path), { force: true });
  await writeRecord(target, paths);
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
