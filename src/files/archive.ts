import { InputError, messageOf } from '../base/errors.ts';
import { archiveKind } from './archive-kind.ts';
import { gunzipWithin } from './inflate.ts';
import { MOUNT_LIMIT, type SizeLimit, tooManyBytes } from './limits.ts';
import { readTar } from './read-tar.ts';
import { readZip } from './read-zip.ts';
import { TreeBuilder, unwrapFolder } from './tree.ts';
import type { FileTree } from './types.ts';

export interface ArchiveOptions {
  /** What to call it in messages. */
  name?: string;
  /** Default: the limit of a mount. */
  limit?: SizeLimit;
}

/** What tar adds to each file: a header, an extended header and padding, and the same again for its folder. */
const TAR_BYTES_PER_FILE = 4096;

/** The size of the largest uncompressed archive whose contents are within the limit. */
export function maxArchiveBytes(limit: SizeLimit): number {
  return limit.bytes + limit.files * TAR_BYTES_PER_FILE;
}

/**
 * The contents of a zip, tar or gzipped tar, told apart by their bytes, without the one folder that may wrap them.
 * Gives all of it or throws an `InputError`.
 */
export async function readArchive(bytes: Uint8Array, options: ArchiveOptions = {}): Promise<FileTree> {
  const { name = 'The archive', limit = MOUNT_LIMIT } = options;
  const builder = new TreeBuilder(name, limit);
  const kind = archiveKind(bytes);
  try {
    if (kind === 'zip') {
      await readZip(bytes, builder, name);
    } else if (kind === 'gzip') {
      const tar = gunzipWithin(bytes, maxArchiveBytes(limit));
      if (!tar) throw tooManyBytes(name, limit);
      if (archiveKind(tar) !== 'tar')
        throw new InputError(`${name} is compressed, but holds no tar archive.`);
      await readTar(tar, builder, name);
    } else if (kind === 'tar') {
      await readTar(bytes, builder, name);
    } else {
      throw new InputError(`${name} is ${kind ?? 'not an archive'}. Bashlab reads .zip, .tar.gz and .tar.`);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = messageOf(error).replace(/\.$/, '');
    throw new InputError(`${name} is damaged or cut off${reason && ` (${reason})`}.`, { cause: error });
  }
  const tree = builder.finish();
  if (Object.keys(tree).length === 0) throw new InputError(`${name} is empty.`);
  return unwrapFolder(tree).tree;
}
