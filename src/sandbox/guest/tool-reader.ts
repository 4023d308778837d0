import type { SandboxOptions } from '../types.ts';
import { readGuestFile } from './files.ts';
import type { SiteReader } from './platform.ts';

/** Most files come sooner than this, and a message for each would only flicker. */
const QUIET_MS = 400;

/** Reads the files that are fetched on first use, and reports on a fetch that keeps the guest waiting. */
export function createToolReader(site: SiteReader, onFetch: SandboxOptions['onFetch']) {
  let pending = 0;
  let loadedBytes = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isSlow = false;

  function begin(): void {
    loadedBytes = 0;
    timer = setTimeout(() => {
      isSlow = true;
      onFetch?.({ loadedBytes });
    }, QUIET_MS);
  }

  function end(): void {
    clearTimeout(timer);
    if (isSlow) onFetch?.(undefined);
    isSlow = false;
  }

  return async (name: string): Promise<Uint8Array> => {
    let own = 0;
    const onProgress = (bytes: number): void => {
      loadedBytes += bytes - own;
      own = bytes;
      if (isSlow) onFetch?.({ loadedBytes });
    };
    if (pending++ === 0) begin();
    try {
      return await readGuestFile(site, name, { onProgress });
    } finally {
      if (--pending === 0) end();
    }
  };
}
