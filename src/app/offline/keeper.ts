// Decides what the site's cache holds. The service worker only answers from it.
import { cacheNameOf, type FileSizes, SERVICE_WORKER_PATH } from '../../offline/site-cache.ts';
import { messageOf } from '../../sandbox/index.ts';
import { isImmutable } from '../../site/paths.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { notify } from '../notices/store.ts';
import { openStore } from '../storage/store.ts';
import { fetchFiles } from './fetch-files.ts';
import { type Inventory, takeInventory, urlOf } from './inventory.ts';
import { isOtherReleaseOpen } from './open-pages.ts';
import { releasePath, setOffline, useOffline } from './store.ts';

const cacheName = cacheNameOf(baseUrl);
/** By cache name: `true` once the visitor has asked for everything, which then holds for later releases too. */
const wishes = openStore('offline');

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

async function startServiceWorker(): Promise<void> {
  if (!isSecureContext)
    throw new Error('Browsers keep a site for offline use only over https, or on localhost.');
  try {
    await navigator.serviceWorker.register(urlOf(SERVICE_WORKER_PATH));
  } catch (cause) {
    // Offline, only the one that is installed can be had.
    if (!navigator.serviceWorker?.controller) {
      throw new Error('This browser does not let Bashlab keep files. A private window may not.', { cause });
    }
  }
  const { active } = await navigator.serviceWorker.ready;
  if (active && active.state !== 'activated') {
    await new Promise((resolve) => active.addEventListener('statechange', resolve, { once: true }));
  }
  if (!navigator.serviceWorker.controller) active?.postMessage('claim');
}

async function removeOtherReleases(cache: Cache, { core, onDemand, entries }: Inventory): Promise<void> {
  if (await isOtherReleaseOpen()) return;
  const paths = [...Object.keys(core), ...Object.keys(onDemand), ...entries.map(([path]) => path)];
  const needed = new Set(paths.map(urlOf));
  for (const url of await keptUrls(cache)) if (!needed.has(url)) await cache.delete(url);
}

/** The kept page is replaced last, so until all of this release is here the one before still opens offline. */
async function keepRelease(path: string, everything: boolean, signal: AbortSignal): Promise<void> {
  const cache = await caches.open(cacheName);
  const inventory = await takeInventory(path);
  const { core, onDemand, entries } = inventory;
  const all = { ...core, ...onDemand };
  const kept = await keptUrls(cache);
  const isCurrent = (await (await cache.match(urlOf('index.html')))?.text())?.includes(path);
  const isMissing = (file: string) => !kept.has(urlOf(file)) || !(isCurrent || isImmutable(file));
  // Such as the open workshop, on a first visit.
  const loaded = new Set(performance.getEntriesByType('resource').map(({ name }) => name));
  const isWanted = (file: string) => everything || file in core || loaded.has(urlOf(file));

  const totalBytes = totalOf(all);
  const missing = only(all, isMissing);
  let loadedBytes = totalBytes - totalOf(missing);
  const progress = () => ({ loadedBytes: Math.min(loadedBytes, totalBytes), totalBytes });
  await fetchFiles(cache, only(missing, isWanted), {
    signal,
    onBytes(count) {
      loadedBytes += count;
      if (everything) setOffline({ phase: 'fetching', progress: progress() });
    },
  });
  for (const [entry, response] of entries) await cache.put(urlOf(entry), response);
  await removeOtherReleases(cache, inventory);
  const complete = Object.keys(missing).every(isWanted);
  setOffline(complete ? { phase: 'complete', totalBytes } : { phase: 'partial', progress: progress() });
}

function explain(error: unknown): string {
  if (error instanceof TypeError) return 'The network failed. What was fetched so far is kept.';
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  return full ? "This browser's storage is full." : messageOf(error);
}

/** Brings the cache up to what the visitor wants: the core, or everything. One tab does so at a time. */
export async function updateCache(): Promise<void> {
  const path = releasePath;
  try {
    if (!path) throw new Error('Only a built site can be kept, not the development server.');
    await startServiceWorker();
  } catch (error) {
    return setOffline({ phase: 'unavailable', message: messageOf(error) });
  }
  await navigator.locks.request(cacheName, async () => {
    download = new AbortController();
    const { signal } = download;
    const everything = (await wishes.get(cacheName)) === true;
    await keepRelease(path, everything, signal).catch((error: unknown) => {
      if (signal.aborted) return;
      setOffline({ phase: 'failed', message: explain(error) });
      if (everything) {
        notify(`Bashlab could not be made available offline. ${explain(error)}`, { tone: 'warning' });
      }
    });
  });
}

export async function keepEverything(): Promise<void> {
  const state = useOffline.getState();
  setOffline(state.phase === 'partial' ? { ...state, phase: 'fetching' } : { phase: 'checking' });
  // Asks the browser not to clear the site when it runs short of space. It may decline.
  void navigator.storage.persist?.();
  await wishes.set(cacheName, true);
  await updateCache();
  if (useOffline.getState().phase === 'complete')
    notify('Bashlab is available offline.', { tone: 'success' });
}

/** Ends a download, and stops fetching everything for later releases. */
export async function stopKeepingEverything(): Promise<void> {
  await wishes.delete(cacheName);
  download.abort();
  await updateCache();
}

/** Frees what the guest can fetch again. */
export async function removeDownloads(): Promise<void> {
  setOffline({ phase: 'checking' });
  await navigator.locks.request(cacheName, async () => {
    const cache = await caches.open(cacheName);
    const inventory = await takeInventory(releasePath ?? '').catch(() => undefined);
    for (const path of Object.keys(inventory?.onDemand ?? {})) await cache.delete(urlOf(path));
  });
  await stopKeepingEverything();
}
