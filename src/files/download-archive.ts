import { concatBytes } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { maxArchiveBytes, readArchive } from './archive.ts';
import { MOUNT_LIMIT, type SizeLimit, tooManyBytes } from './limits.ts';
import { baseName, isMountUrl } from './paths.ts';
import type { FileTree } from './types.ts';

export interface DownloadOptions {
  /** Default: the limit of a mount. */
  limit?: SizeLimit;
  signal?: AbortSignal;
  onProgress?: (loadedBytes: number) => void;
}

function nameOf(url: URL): string {
  return baseName(url.pathname) || url.host;
}

/** Fetches an archive, and stops at the limit. Another site gets no cookies or referrer. Ask the user first. */
export async function download(address: string, options: DownloadOptions = {}): Promise<Uint8Array> {
  const { limit = MOUNT_LIMIT, signal, onProgress } = options;
  if (!isMountUrl(address)) throw new InputError('The address must start with https:// or http://.');
  const url = new URL(address);
  const explain = (message: string) => (cause: unknown) => {
    signal?.throwIfAborted();
    throw new InputError(message, { cause });
  };

  // Browsers give one and the same error for all of these causes.
  const response = await fetch(url, { referrerPolicy: 'no-referrer', signal }).catch(
    explain(
      `${nameOf(url)} could not be fetched from ${url.host}. The host cannot be reached, or does not allow cross-origin reads (CORS).`,
    ),
  );
  if (!response.ok || !response.body) {
    throw new InputError(`${url.host} answered with status ${response.status} for ${nameOf(url)}.`);
  }

  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  for (let total = 0; total <= maxArchiveBytes(limit); ) {
    const { value } = await reader.read().catch(explain(`The download of ${nameOf(url)} broke off.`));
    if (!value) return concatBytes(chunks);
    chunks.push(value);
    total += value.length;
    onProgress?.(total);
  }
  await reader.cancel();
  throw tooManyBytes(nameOf(url), limit);
}

export async function downloadArchive(address: string, options: DownloadOptions = {}): Promise<FileTree> {
  const bytes = await download(address, options);
  return readArchive(bytes, { name: nameOf(new URL(address)), limit: options.limit });
}
