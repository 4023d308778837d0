import { type ZippableFile, zipSync } from 'fflate';
import { toBytes } from '../base/bytes.ts';
import { FOLDER_MODE, usualMode } from './modes.ts';
import { asRegularFile, symlinkTarget } from './tree.ts';
import type { FileContent, FileEntry, FileTree } from './types.ts';

const MADE_ON_UNIX = 3;

/** A fixed date, so that the same files always give the same bytes. Zip dates are in local time. */
const FIXED_DATE = new Date(2020, 0, 1);

function describe(entry: FileEntry): { suffix: string; mode: number; content: FileContent } {
  const mode = typeof entry === 'object' && 'mode' in entry ? entry.mode : undefined;
  const file = asRegularFile(entry);
  if (file)
    return { suffix: '', mode: 0o100000 | (mode ?? usualMode(file.executable)), content: file.content };
  const target = symlinkTarget(entry);
  return target
    ? { suffix: '', mode: 0o120777, content: target }
    : { suffix: '/', mode: 0o40000 | (mode ?? FOLDER_MODE), content: '' };
}

/** A zip with everything inside `folder`, and with modes and symbolic links. */
export function writeZip(tree: FileTree, folder: string, date = FIXED_DATE): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(tree).map(([path, entry]): [string, ZippableFile] => {
    const { suffix, mode, content } = describe(entry);
    return [`${folder}/${path}${suffix}`, [toBytes(content), { attrs: mode << 16 }]];
  });
  return zipSync(Object.fromEntries(entries), { os: MADE_ON_UNIX, mtime: date });
}
