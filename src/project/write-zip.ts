import { Zip, ZipDeflate } from 'fflate';
import type { FileContent, FileEntry, FileTree } from '../sandbox/index.ts';
import { concatBytes, toBytes } from './bytes.ts';
import { asRegularFile, symlinkTarget } from './tree.ts';

const MADE_ON_UNIX = 3;

/** In local time, as zip dates are. Being fixed, it makes the same files give the same bytes. */
const FIXED_DATE = new Date(2020, 0, 1);

function describe(entry: FileEntry): { suffix: string; mode: number; content: FileContent } {
  const file = asRegularFile(entry);
  if (file) return { suffix: '', mode: file.executable ? 0o100755 : 0o100644, content: file.content };
  const target = symlinkTarget(entry);
  return target
    ? { suffix: '', mode: 0o120777, content: target }
    : { suffix: '/', mode: 0o40755, content: '' };
}

/** A zip with everything inside `folder`, and with executable bits and symbolic links. `readArchive` undoes it. */
export function writeZip(tree: FileTree, folder: string, date = FIXED_DATE): Uint8Array<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, entry] of Object.entries(tree)) {
    const { suffix, mode, content } = describe(entry);
    const file = new ZipDeflate(`${folder}/${path}${suffix}`);
    Object.assign(file, { os: MADE_ON_UNIX, attrs: mode << 16, mtime: date });
    zip.add(file);
    file.push(toBytes(content), true);
  }
  zip.end();
  return concatBytes(chunks);
}
