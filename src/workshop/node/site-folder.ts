import { InputError, toBytes } from '../../project/index.ts';
import { messageOf } from '../../sandbox/index.ts';
import { fingerprint } from '../fingerprint.ts';
import { PACK_EXTENSION, packWorkshop } from '../pack.ts';
import type { SiteIndex, SiteWorkshop } from '../site-index.ts';
import { summarize } from '../workshop.ts';
import { readChangeStamp, readWorkshop } from './read-workshop.ts';

const INDEX = 'index.json';

interface Published {
  folder: string;
  stamp: string;
  listing: SiteWorkshop;
  pack: Uint8Array;
}

export interface WorkshopsFolder {
  ids: string[];
  list(): string[];
  read(name: string): Promise<Uint8Array | undefined>;
}

/**
 * The contents of the site's `workshops/`: an index and a packed file for each folder.
 * When `live`, reading the index picks up the author's edits.
 */
export async function openWorkshopsFolder(
  folders: readonly string[],
  { live }: { live: boolean },
): Promise<WorkshopsFolder> {
  let published = await Promise.all(folders.map(publish));
  const ids = published.map(({ listing }) => listing.id);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) throw new InputError(`two workshops have the id "${repeated}"`);

  return {
    ids,
    list: () => [INDEX, ...published.map(({ listing }) => listing.file)],
    async read(name) {
      if (name !== INDEX) return published.find(({ listing }) => listing.file === name)?.pack;
      if (live) published = await Promise.all(published.map(refresh));
      const workshops = published.map(({ listing }) => listing);
      return toBytes(JSON.stringify({ version: 1, ...(live && { live }), workshops } satisfies SiteIndex));
    },
  };
}

async function publish(folder: string): Promise<Published> {
  // Taken first, so that an edit made during the read is noticed next time. The read explains any failure.
  const stamp = await readChangeStamp(folder).catch(() => '');
  const { workshop, tree } = await readWorkshop(folder);
  const pack = packWorkshop(tree);
  const file = `${workshop.id}-${fingerprint(pack)}${PACK_EXTENSION}`;
  return { folder, stamp, pack, listing: { ...summarize(workshop), file } };
}

async function refresh(last: Published): Promise<Published> {
  const stamp = await readChangeStamp(last.folder).catch(() => '');
  if (stamp === last.stamp) return last;
  try {
    return await publish(last.folder);
  } catch (error) {
    return { ...last, stamp, listing: { ...last.listing, error: messageOf(error) } };
  }
}
