// Finds out which files this page's release consists of, with what the site has laid over it.
import * as z from 'zod/mini';
import { toText } from '../../../base/bytes.ts';
import { type DownloadOptions, request } from '../../../base/download.ts';
import { type FileSizes, INDEX_PATHS, isRealFile, type Release } from '../../../offline/site-cache.ts';
import { addedShellsSchema, FILES_FOLDER } from '../../../sandbox/guest/manifest.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { releasePath } from './store.ts';

const sizes = z.record(z.string(), z.number());
const releaseJson = z.object({ core: sizes, onDemand: sizes, extras: sizes });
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

/** The host's answer, as one that a cache can hold. */
async function readAnswer(path: string, options: DownloadOptions) {
  const { status, headers, bytes } = await request(urlOf(path), options);
  const response = new Response(bytes.length > 0 ? bytes : null, { status, headers });
  return { response, text: toText(bytes) };
}

/** If the site has no such index, its 404 is cached too, so that the page gets the same answer offline. */
async function readIndex(path: string, signal?: AbortSignal) {
  const { response, text } = await readAnswer(path, { name: path, signal });
  if (response.status >= 500)
    throw new Error(`The site answered with status ${response.status} for ${path}.`);
  const index = isRealFile(path, response) ? indexJson.parse(JSON.parse(text)) : {};
  return { path, response, index };
}

/** The indexes of mounts and workshops give no sizes. */
function unsized(folder: string, listed: { file: string }[] = []): FileSizes {
  return Object.fromEntries(listed.map(({ file }) => [`${folder}/${file}`, 0]));
}

export async function takeInventory(signal?: AbortSignal): Promise<Inventory> {
  const [page, list, mounts, workshops, shells] = await Promise.all([
    readAnswer('.', { name: "the site's page", signal }),
    readAnswer(releasePath, { name: releasePath, signal, cache: 'default' }),
    readIndex(INDEX_PATHS.mounts, signal),
    readIndex(INDEX_PATHS.workshops, signal),
    readIndex(INDEX_PATHS.shells, signal),
  ]);
  if (!page.response.ok)
    throw new Error(`The site answered with status ${page.response.status} for its page.`);
  if (!page.text.includes(releasePath))
    throw new Error('Bashlab was updated after this page opened. Reload the page and try again.');
  if (!isRealFile(releasePath, list.response)) throw new Error(`The site does not have ${releasePath}.`);
  const { core, onDemand, extras } = releaseJson.parse(JSON.parse(list.text));
  const addedShells = (shells.index.shells ?? []).map(({ file, bytes }) => [FILES_FOLDER + file, bytes]);
  return {
    core: { ...core, ...unsized('mounts', mounts.index.mounts) },
    onDemand: {
      ...onDemand,
      ...Object.fromEntries(addedShells),
      ...unsized('workshops', workshops.index.workshops),
    },
    extras,
    entries: [
      [releasePath, list.response],
      ...[mounts, workshops, shells].map(({ path, response }): [string, Response] => [path, response]),
      ['index.html', page.response],
    ],
  };
}
