// Decides what the site's cache holds. The service worker only answers from it.

import { DownloadError } from '../../../base/download.ts';
import { messageOf } from '../../../base/errors.ts';
import { cacheNameOf, type FileSizes } from '../../../offline/site-cache.ts';
import { FILES_FOLDER } from '../../../sandbox/guest/manifest.ts';
import type { LoadProgress } from '../../../sandbox/index.ts';
import { isImmutable } from '../../../site/paths.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { notify } from '../notices/store.ts';
import { askForLastingStorage } from '../storage/lasting.ts';
import { openStore } from '../storage/store.ts';
import { fetchFiles } from './fetch-files.ts';
import { type Inventory, takeInventory, urlOf } from './inventory.ts';
import { isOtherReleaseOpen } from './open-pages.ts';
import { startServiceWorker } from './start-worker.ts';
import { releasePath, setOffline, useOffline } from './store.ts';

const cacheName = cacheNameOf(baseUrl);
/** By cache name: `true` once the visitor has asked for the everyday set, or `'extras'`. It holds for later releases. */
const choices = openStore('offline');

type Extent = 'core' | 'everyday' | 'extras';

let download = new AbortController();

function totalOf(files: FileSizes): number {
  return Object.values(files).reduce((total, bytes) => total + bytes, 0);
}

function only(files: FileSizes, keep: (path: string) => boolean): FileSizes {
  return Object.fromEntries(Object.entries(files).filter(([path]) => keep(path)));
}

async function keptUrls(cache: Cache): Promise<Set<string>> {
  return new Set((await cache.keys()).map(({ url }) => url));
}

async function removeOtherReleases(
  cache: Cache,
  { core, onDemand, extras, entries }: Inventory,
): Promise<void> {
  if (await isOtherReleaseOpen()) return;
  const paths = [...Object.keys({ ...core, ...onDemand, ...extras }), ...entries.map(([path]) => path)];
  const needed = new Set(paths.map(urlOf));
  for (const url of await keptUrls(cache)) if (!needed.has(url)) await cache.delete(url);
}

/** The kept page is replaced last, so until all of this release is here the one before still opens offline. */
async function keepRelease(extent: Extent, signal: AbortSignal): Promise<void> {
  const cache = await caches.open(cacheName);
  const inventory = await takeInventory(signal);
  const { core, onDemand, extras, entries } = inventory;
  const all = { ...core, ...onDemand, ...(extent === 'extras' && extras) };
  const kept = await keptUrls(cache);
  const isCurrent = (await (await cache.match(urlOf('index.html')))?.text())?.includes(releasePath);
  const isMissing = (file: string) => !kept.has(urlOf(file)) || !(isCurrent || isImmutable(file));
  // On a first visit, a workshop may have been opened before the service worker could see it.
  const loaded = new Set(performance.getEntriesByType('resource').map(({ name }) => name));
  const isInUse = (file: string) => loaded.has(urlOf(file)) || kept.has(urlOf(file));
  const isWanted = (file: string) =>
    extent !== 'core' || file in core || (!file.startsWith(FILES_FOLDER) && isInUse(file));

  const totalBytes = totalOf(all);
  const missing = only(all, isMissing);
  let loadedBytes = totalBytes - totalOf(missing);
  const progress = () => ({ loadedBytes: Math.min(loadedBytes, totalBytes), totalBytes });
  await fetchFiles(cache, only(missing, isWanted), {
    signal,
    onBytes(count) {
      loadedBytes += count;
      if (extent !== 'core') setOffline({ phase: 'fetching', progress: progress() });
    },
  });
  for (const [entry, response] of entries) await cache.put(urlOf(entry), response);
  await removeOtherReleases(cache, inventory);
  const complete = Object.keys(missing).every(isWanted);
  const extraBytes = extent === 'extras' ? 0 : totalOf(only(extras, isMissing));
  setOffline(
    complete
      ? { phase: 'complete', totalBytes, extraBytes }
      : { phase: 'partial', progress: progress(), extraBytes },
  );
}

async function forgetDownload(): Promise<void> {
  const cache = await caches.open(cacheName);
  const inventory = await takeInventory().catch(() => undefined);
  const guestFiles = Object.keys({ ...inventory?.onDemand, ...inventory?.extras }).filter((path) =>
    path.startsWith(FILES_FOLDER),
  );
  for (const path of guestFiles) await cache.delete(urlOf(path));
  await choices.delete(cacheName);
}

async function reportFailure(error: unknown, extent: Extent): Promise<void> {
  let message = messageOf(error);
  if (error instanceof DownloadError) message += ' What was fetched so far is kept.';
  if (error instanceof DOMException && error.name === 'QuotaExceededError') {
    message = "This browser's storage has too little room.";
    // Half a download must not take the room that projects need.
    await forgetDownload();
  }
  setOffline({ phase: 'failed', message });
  if (extent !== 'core')
    notify(`Bashlab could not be made available offline. ${message}`, { tone: 'warning' });
}

/** Brings the cache up to what the visitor wants: the core, the everyday set, or everything. One tab does so at a time. */
export async function updateCache(): Promise<void> {
  if (!(await startServiceWorker())) return;
  if (useOffline.getState().phase === 'failed') setOffline({ phase: 'checking' });
  await navigator.locks.request(cacheName, async () => {
    download = new AbortController();
    const { signal } = download;
    const choice = await choices.get(cacheName);
    const extent = choice === 'extras' ? choice : choice === true ? 'everyday' : 'core';
    await keepRelease(extent, signal).catch(async (error: unknown) => {
      if (!signal.aborted) await reportFailure(error, extent);
    });
  });
}

export async function keepOffline(extent: 'everyday' | 'extras', progress: LoadProgress): Promise<void> {
  setOffline({ phase: 'fetching', progress });
  askForLastingStorage();
  await choices.set(cacheName, extent === 'extras' ? extent : true);
  await updateCache();
  if (useOffline.getState().phase === 'complete')
    notify('Bashlab is available offline.', { tone: 'success' });
}

/** Ends a download, and stops fetching what it was for in later releases. */
export async function stopDownload(): Promise<void> {
  await choices.delete(cacheName);
  download.abort();
  await updateCache();
  // Only the extras were stopped, so the everyday set is still wanted.
  if (useOffline.getState().phase === 'complete') await choices.set(cacheName, true);
}

/** Frees what the guest can fetch again. */
export async function removeDownload(): Promise<void> {
  setOffline({ phase: 'checking' });
  await navigator.locks.request(cacheName, forgetDownload);
  await updateCache();
}
