// An export lists what it wrote, so that the next one replaces those files and no others.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import { InputError } from '../../base/errors.ts';
import { treePathProblem } from '../../files/paths.ts';

const RECORD = '.bashlab-export.json';

const recordJson = z.object({
  version: z.literal(1),
  files: z.array(z.string().check(z.refine((path) => !treePathProblem(path)))),
  /** Those of `files` that only an earlier release uses, with the time in ms at which it was replaced. */
  replacedAt: z._default(z.record(z.string(), z.number()), {}),
});

export type ExportRecord = Omit<z.infer<typeof recordJson>, 'version'>;

export function readRecord(target: string): ExportRecord {
  const path = join(target, RECORD);
  if (!existsSync(path)) return { files: [], replacedAt: {} };
  try {
    return recordJson.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch (cause) {
    throw new InputError(`${path} is damaged, or was written by a newer Bashlab.`, { cause });
  }
}

export function writeRecord(target: string, record: ExportRecord): Promise<void> {
  return writeFile(join(target, RECORD), `${JSON.stringify({ version: 1, ...record }, null, 2)}\n`);
}

/**
 * For a walk that meets each folder before what is in it: whether an export wrote this file, or all of this folder.
 * What else lies beside an export, such as a `CNAME`, does not count.
 */
export function createExportFilter(): (path: string) => boolean {
  const exported = new Set<string>();
  const folders = new Set<string>();
  const isExported = (path: string): boolean =>
    exported.has(path) ||
    (folders.has(path) &&
      existsSync(path) &&
      readdirSync(path).every((name) => isExported(join(path, name))));

  return (path) => {
    const { files } = readRecord(path);
    for (const file of files.length > 0 ? [RECORD, ...files] : []) {
      exported.add(join(path, file));
      for (let folder = dirname(file); folder !== '.'; folder = dirname(folder))
        folders.add(join(path, folder));
      folders.add(path);
    }
    return isExported(path);
  };
}
