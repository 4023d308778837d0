import { type DownloadOptions, download } from '../base/download.ts';
import { InputError, LimitError } from '../base/errors.ts';
import { maxArchiveBytes, readArchive } from './archive.ts';
import { MOUNT_LIMIT, type SizeLimit, tooManyBytes } from './limits.ts';
import { baseName, isMountUrl } from './paths.ts';
import type { FileTree } from './types.ts';

export interface ArchiveDownloadOptions extends Omit<DownloadOptions, 'name' | 'maxBytes'> {
  /** For the archive's contents. Default: the limit of a mount. */
  limit?: SizeLimit;
}

function nameOf(address: string): string {
  const { pathname, host } = new URL(address);
  return baseName(pathname) || host;
}

/** The archive as it is on its host. Ask the user before contacting another site. */
export async function downloadArchiveBytes(
  address: string,
  { limit = MOUNT_LIMIT, ...options }: ArchiveDownloadOptions = {},
): Promise<Uint8Array> {
  if (!isMountUrl(address)) throw new InputError('The address must start with https:// or http://.');
  const name = nameOf(address);
  try {
    return await download(address, { ...options, name, maxBytes: maxArchiveBytes(limit) });
  } catch (error) {
    // The message names the documented limit, without the allowance for the archive's headers.
    throw error instanceof LimitError ? tooManyBytes(name, limit) : error;
  }
}

export async function downloadArchive(
  address: string,
  options: ArchiveDownloadOptions = {},
): Promise<FileTree> {
  const bytes = await downloadArchiveBytes(address, options);
  return readArchive(bytes, { name: nameOf(address), limit: options.limit });
}
