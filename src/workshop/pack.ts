// A packed workshop is a zip of its folder, so it needs no format or version of its own.
import { readArchive } from '../files/archive.ts';
import type { FileTree } from '../files/types.ts';
import { writeZip } from '../files/write-zip.ts';
import { isEditorFile } from './file-kinds.ts';
import { parseWorkshop } from './format/parse-workshop.ts';
import type { Workshop } from './workshop.ts';

/** The same files always give the same bytes. */
export function packWorkshop(tree: FileTree): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(tree).filter(([path]) => !isEditorFile(path));
  return writeZip(Object.fromEntries(entries), 'workshop');
}

/** `name` is what messages call the file. */
export async function unpackWorkshop(bytes: Uint8Array, name: string): Promise<Workshop> {
  return parseWorkshop(await readArchive(bytes, { name }));
}
