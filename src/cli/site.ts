import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openMountsFolder } from '../project/node/mounts-folder.ts';
import { addedShellsLayer } from '../sandbox/node/index.ts';
import { diskFolder, type Folder, layeredFolder, memoryFolder, subfolder } from '../site/node/folder.ts';
import { openWorkshopsFolder } from '../workshop/node/site-folder.ts';
import { SITE_INDEX_PATH } from '../workshop/site-index.ts';
import type { SiteOptions } from './options.ts';

export interface Site extends Folder {
  /** What follows the `#` in the URL of each workshop that was added. */
  workshopFragments: string[];
}

interface SiteUse {
  /** Workshops are read again when their author edits them. */
  live: boolean;
  /** The folder being exported to. If it lies inside a mount, it is left out of that mount. */
  target?: string;
}

/** The built site, with this user's additions laid over it. */
export async function openSite(options: SiteOptions, { live, target }: SiteUse): Promise<Site> {
  const root = join(import.meta.dirname, '../site');
  if (!existsSync(join(root, 'index.html'))) throw new Error('the site is not built: run `npm run build`');

  const built = diskFolder(root);
  const shippedIndex = await built.read(SITE_INDEX_PATH);
  const mounts = options.mount && (await openMountsFolder(options.mount, target));
  const workshops = options.workshop && (await openWorkshopsFolder(options.workshop, { live, shippedIndex }));
  const layers = [
    mounts && subfolder('mounts', mounts),
    workshops && subfolder('workshops', workshops),
    memoryFolder(await addedShellsLayer()),
    built,
  ];
  return {
    ...layeredFolder(layers.filter((layer) => layer !== undefined)),
    workshopFragments: workshops?.fragments ?? [],
  };
}
