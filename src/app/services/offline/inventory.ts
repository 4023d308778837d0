// Finds out which files this page's release consists of, with what the site has laid over it.
import * as z from 'zod/mini';
import { type FileSizes, INDEX_PATHS, isRealFile, type Release } from '../../../offline/site-cache.ts';
import { addedShellsSchema, FILES_FOLDER } from '../../../sandbox/guest/manifest.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { releasePath } from './store.ts';

const sizes = z.record(z.string(), z.number());
const releaseJson = z.object({ core: sizes, onDemand: sizes });
const named = z.array(z.object({ file: z.string() }));
const indexJson = z.partial(
  z.object({ mounts: named, workshops: named, shells: addedShellsSchema.shape.shells }),
);

export interface Inventory extends Release {
  /** The page and the indexes, as they were when the lists were made. Keeping these switches the release. */
  entries: [path: string, response: Response][];
}

export function urlOf(path: string): string {
  return new URL(path, baseUrl).href;
}

/** A site without some index is kept as such, or the page would miss the answer when offline. */
async function readIndex(path: string) {
  const response = await fetch(urlOf(path));
  if (response.status >= 500)
    throw new Error(`The site answered with status ${response.status} for ${path}.`);
  const index = isRealFile(path, response) ? indexJson.parse(await response.clone().json()) : {};
  return { path, response, index };
}

/** The indexes of mounts and workshops give no sizes. */
function unsized(folder: string, listed: { file: string }[] = []): FileSizes {
  return Object.fromEntries(listed.map(({ file }) => [`${folder}/${file}`, 0]));
}

export async function takeInventory(): Promise<Inventory> {
  const [page, list, mounts, workshops, shells] = await Promise.all([
    fetch(baseUrl),
    fetch(urlOf(releasePath)),
    readIndex(INDEX_PATHS.mounts),
    readIndex(INDEX_PATHS.workshops),
    readIndex(INDEX_PATHS.shells),
  ]);
  if (!page.ok) throw new Error(`The site answered with status ${page.status} for its page.`);
  if (!(await page.clone().text()).includes(releasePath))
    throw new Error('Bashlab was updated after this page opened. Reload the page and try again.');
  if (!isRealFile(releasePath, list)) throw new Error(`The site does not have ${releasePath}.`);
  const { core, onDemand } = releaseJson.parse(await list.clone().json());
  const addedShells = (shells.index.shells ?? []).map(({ file, bytes }) => [FILES_FOLDER + file, bytes]);
  return {
    core: { ...core, ...unsized('mounts', mounts.index.mounts) },
    onDemand: {
      ...onDemand,
      ...Object.fromEntries(addedShells),
      ...unsized('workshops', workshops.index.workshops),
    },
    entries: [
      [releasePath, list],
      ...[mounts, workshops, shells].map(({ path, response }): [string, Response] => [path, response]),
      ['index.html', page],
    ],
  };
}
