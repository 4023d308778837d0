import { toBytes } from '../../base/bytes.ts';
import { InputError, messageOf } from '../../base/errors.ts';
import { formatAddress } from '../address.ts';
import { PACK_EXTENSION } from '../file-kinds.ts';
import { fingerprint } from '../fingerprint.ts';
import { packWorkshop } from '../pack.ts';
import { type SiteIndex, type SiteWorkshop, siteIndex } from '../site-index.ts';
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
  /** Where the page shows each workshop, without the `#`. */
  fragments: string[];
  list(): string[];
  read(name: string): Promise<Uint8Array | undefined>;
}

export interface WorkshopsFolderOptions {
  /** If set, each read of the index checks the folders for the author's edits. */
  live: boolean;
  /** The site's own index. Its workshops are listed last, unless a folder takes their id. */
  shippedIndex?: Uint8Array;
}

/** The contents of the site's `workshops/`: an index and a packed file for each folder. */
export async function openWorkshopsFolder(
  folders: readonly string[],
  { live, shippedIndex }: WorkshopsFolderOptions,
): Promise<WorkshopsFolder> {
  let published = await Promise.all(folders.map(publish));
  const ids = published.map(({ listing }) => listing.id);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) throw new InputError(`two workshops have the id "${repeated}"`);
  const shipped = shippedIndex
    ? siteIndex.parse(JSON.parse(new TextDecoder().decode(shippedIndex))).workshops
    : [];

  return {
    fragments: ids.map((id) => formatAddress({ source: { kind: 'site', id } })),
    list: () => [INDEX, ...published.map(({ listing }) => listing.file)],
    async read(name) {
      if (name !== INDEX) return published.find(({ listing }) => listing.file === name)?.pack;
      if (live) published = await Promise.all(published.map(refresh));
      const own = published.map(({ listing }) => (live ? { ...listing, live } : listing));
      const workshops = [...own, ...shipped.filter(({ id }) => !own.some((other) => other.id === id))];
      return toBytes(JSON.stringify({ version: 1, workshops } satisfies SiteIndex));
    },
  };
}

async function publish(folder: string): Promise<Published> {
  // The stamp is taken before the read, so an edit made during it is noticed next time. The read reports any
  // failure.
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
