import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openMountsFolder } from '../project/node/mounts-folder.ts';
import { ADDED_SHELLS_PATH } from '../sandbox/guest/manifest.ts';
import { addedShellsLayer } from '../sandbox/node/index.ts';
import { createExportFilter } from '../site/node/export-record.ts';
import { diskFolder, type Folder, layeredFolder, memoryFolder, subfolder } from '../site/node/folder.ts';
import { openWorkshopsFolder } from '../workshop/node/site-folder.ts';
import { SITE_INDEX_PATH } from '../workshop/site-index.ts';
import type { SiteOptions } from './options.ts';

export interface Site extends Folder {
  /** What follows the `#` in the URL of each workshop that was added. */
  workshopFragments: string[];
}

interface SiteUse {
  /** Workshops and added shells are read again when they change. */
  live: boolean;
  /** The folder being exported to. It is left out of a mount that it lies in, as are earlier exports. */
  target?: string;
}

/** A page reads the list before any program in it, so that is the moment to look for changes. */
async function openAddedShells(live: boolean): Promise<Folder> {
  let folder = memoryFolder(await addedShellsLayer());
  return {
    list: () => folder.list(),
    async read(path) {
      if (live && path === ADDED_SHELLS_PATH) folder = memoryFolder(await addedShellsLayer());
      return folder.read(path);
    },
  };
}

/** The built site, with this user's additions laid over it. */
export async function openSite(options: SiteOptions, { live, target }: SiteUse): Promise<Site> {
  const root = join(import.meta.dirname, '../site');
  if (!existsSync(join(root, 'index.html'))) throw new Error('the site is not built: run `npm run build`');

  const built = diskFolder(root);
  const shippedIndex = await built.read(SITE_INDEX_PATH);
  const isExported = createExportFilter();
  const exclude = (path: string) => (target !== undefined && path === resolve(target)) || isExported(path);
  const mounts = options.mount && (await openMountsFolder(options.mount, exclude));
  const workshops = options.workshop && (await openWorkshopsFolder(options.workshop, { live, shippedIndex }));
  const layers = [
    mounts && subfolder('mounts', mounts),
    workshops && subfolder('workshops', workshops),
    await openAddedShells(live),
    built,
  ];
  return {
    ...layeredFolder(layers.filter((layer) => layer !== undefined)),
    workshopFragments: workshops?.fragments ?? [],
  };
}
