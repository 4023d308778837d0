import { createHash } from 'node:crypto';
import { toBytes } from '../../base/bytes.ts';
import { InputError } from '../../base/errors.ts';
import { type MountOptions, readMounts } from '../../files/node/read-folder.ts';
import { writeZip } from '../../files/write-zip.ts';
import type { SiteMountsIndex } from '../site-mounts.ts';

export interface MountsFolder {
  list(): string[];
  read(name: string): Promise<Uint8Array | undefined>;
}

/** The contents of a site's `mounts/` for these `--mount` folders: an index, and a zip of each named by its hash. */
export async function openMountsFolder(
  folders: readonly string[],
  exclude?: MountOptions['exclude'],
): Promise<MountsFolder> {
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
