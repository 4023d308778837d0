import { concatBytes } from '../../base/bytes.ts';
import { MANIFEST_PATH } from '../guest/manifest.ts';
import type { ReadOptions, SiteReader } from '../guest/platform.ts';

/** A download that stalls would hold up the program that waits for it, for ever. */
const STALL_MS = 20_000;

async function download(url: URL, { fresh, onProgress }: ReadOptions = {}): Promise<Uint8Array | undefined> {
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expectMore = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(new Error(`nothing came for ${STALL_MS / 1000} s.`)), STALL_MS);
  };
  try {
    expectMore();
    const response = await fetch(url, { signal: stall.signal, cache: fresh ? 'reload' : 'default' });
    if (response.status === 404) return undefined;
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}.`);
    const reader = response.body.getReader();
    const chunks: Uint8Array[] = [];
    let bytes = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      expectMore();
      chunks.push(chunk.value);
      bytes += chunk.value.length;
      onProgress?.(bytes);
    }
    return concatBytes(chunks);
  } catch (error) {
    // All that fetch says of a network failure is that it is a TypeError.
    if (!(error instanceof TypeError)) throw error;
    throw new Error(navigator.onLine ? 'the connection failed or was cut.' : 'you are offline.', {
      cause: error,
    });
  } finally {
    clearTimeout(timer);
  }
}

export function webSite(baseUrl: string | URL): SiteReader {
  const base = new URL(baseUrl, location.href);
  if (!base.pathname.endsWith('/')) base.pathname += '/';
  return {
    // The playground has a copy under a hashed name, which ties the guest to the scripts of its release.
    manifestPath: import.meta.env.GUEST_MANIFEST ?? MANIFEST_PATH,
    locate: (path) => new URL(path, base).href,
    read: (path, options) => download(new URL(path, base), options),
  };
}
