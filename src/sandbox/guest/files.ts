import { DownloadError } from '../../base/download.ts';
import { messageOf } from '../../base/errors.ts';
import { GuestLoadError } from '../errors.ts';
import { FILES_FOLDER, HASH_LENGTH } from './manifest.ts';
import type { ReadOptions, SiteReader } from './platform.ts';

/** The name under which these bytes are kept in `guest/files/`. */
export async function nameByContent(bytes: Uint8Array): Promise<string> {
  // A page served over plain HTTP, as in a classroom, has no crypto.subtle.
  const digest = crypto.subtle
    ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>))
    : (await import('@noble/hashes/sha2.js')).sha256(bytes);
  const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `${hex.slice(0, HASH_LENGTH)}.bin`;
}

export async function readSiteFile(
  site: SiteReader,
  path: string,
  options?: ReadOptions,
): Promise<Uint8Array | undefined> {
  try {
    return await site.read(path, options);
  } catch (error) {
    const reason = error instanceof DownloadError ? error.reason : messageOf(error);
    throw new GuestLoadError(`Could not load ${site.locate(path)}: ${reason}`, { cause: error });
  }
}

export async function readGuestFile(
  site: SiteReader,
  name: string,
  options: ReadOptions = {},
): Promise<Uint8Array> {
  const path = FILES_FOLDER + name;
  const bytes = await readSiteFile(site, path, options);
  if (bytes && (await nameByContent(bytes)) === name) return bytes;
  if (!options.fresh) return readGuestFile(site, name, { ...options, fresh: true });
  const fault = bytes ? 'is damaged or cut off: its checksum is wrong' : 'is missing';
  throw new GuestLoadError(`${site.locate(path)} ${fault}.`);
}
