import { createHash } from 'node:crypto';
import { toBytes } from '../bytes.ts';
import { InputError } from '../errors.ts';
import type { SiteMountsIndex } from '../site-mounts.ts';
import { writeZip } from '../write-zip.ts';
import { readMounts } from './read-folder.ts';

export interface MountsFolder {
  list(): string[];
  read(name: string): Promise<Uint8Array | undefined>;
}

/** The contents of a site's `mounts/` for these `--mount` folders: an index, and a zip of each named by its hash. */
export async function openMountsFolder(folders: readonly string[], exclude?: string): Promise<MountsFolder> {
  const files = new Map<string, Uint8Array>();
  const index: SiteMountsIndex = { version: 1, mounts: [] };
  for (const [name, tree] of Object.entries(await readMounts(folders, { publish: true, exclude }))) {
    if (Object.keys(tree).length === 0) throw new InputError(`The folder ${name} is empty.`);
    const zip = writeZip(tree, name);
    const file = `${createHash('sha256').update(zip).digest('hex').slice(0, 16)}.zip`;
    files.set(file, zip);
    index.mounts.push({ name, file });
  }
  files.set('index.json', toBytes(JSON.stringify(index)));
  return { list: () => [...files.keys()], read: async (name) => files.get(name) };
}
