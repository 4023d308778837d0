import { request } from '../../../base/download.ts';
import { type FileSizes, isRealFile } from '../../../offline/site-cache.ts';
import { nameByContent } from '../../../sandbox/guest/files.ts';
import { FILES_FOLDER } from '../../../sandbox/guest/manifest.ts';
import { isImmutable } from '../../../site/paths.ts';
import { urlOf } from './inventory.ts';

/** Browsers open six connections to a host, and the guest needs some for the tools that a script is waiting for. */
const PARALLEL_FETCHES = 4;

interface FetchOptions {
  signal?: AbortSignal;
  /** Gets the size of each piece that arrives. */
  onBytes?: (count: number) => void;
}

/** Resolves to nothing if the host's answer is not the file. */
async function fetchWhole(
  path: string,
  bytes: number,
  cache: RequestCache,
  { signal, onBytes }: FetchOptions,
) {
  let counted = 0;
  const answer = await request(urlOf(path), {
    name: path,
    cache,
    signal,
    onProgress({ loadedBytes }) {
      // A file of unknown size is not part of the total.
      if (bytes > 0) onBytes?.(loadedBytes - counted);
      counted = loadedBytes;
    },
  });
  if (!isRealFile(path, answer)) return undefined;
  const body = answer.bytes;
  // Only the guest's files can be checked, since some hosts rewrite scripts and pages.
  if (path.startsWith(FILES_FOLDER) && path !== FILES_FOLDER + (await nameByContent(body))) return undefined;
  return new Response(body, { headers: { 'Content-Type': answer.headers.get('Content-Type') ?? '' } });
}

async function fetchFile(cache: Cache, path: string, bytes: number, options: FetchOptions): Promise<void> {
  // What the page has loaded is in the HTTP cache, and is good however stale the host says it is.
  const stored = isImmutable(path) ? await fetchWhole(path, bytes, 'force-cache', options) : undefined;
  const response = stored ?? (await fetchWhole(path, bytes, 'reload', options));
  if (response) return cache.put(urlOf(path), response);
  await cache.delete(urlOf(path));
  throw new Error(`The site's ${path} is missing or damaged.`);
}

/** Puts the files in the cache. After a failure no more are started, and those that arrived stay. */
export async function fetchFiles(cache: Cache, files: FileSizes, options: FetchOptions = {}): Promise<void> {
  const queue = Object.entries(files);
  const failures: unknown[] = [];
  async function work(): Promise<void> {
    for (let next = queue.shift(); next && failures.length === 0; next = queue.shift()) {
      await fetchFile(cache, ...next, options).catch((error: unknown) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_FETCHES }, work));
  if (failures.length > 0) throw failures[0];
}
