import {
  type Entry,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { InputError } from '../base/errors.ts';
import { hasShebang } from './content.ts';
import type { TreeBuilder } from './tree.ts';

const MADE_ON_UNIX = 3;
const MADE_ON_MACOS = 19;

function madeOnUnix(entry: Entry): boolean {
  return [MADE_ON_UNIX, MADE_ON_MACOS].includes(entry.versionMadeBy >> 8);
}

function isExecutable(entry: Entry): boolean {
  return madeOnUnix(entry) && ((entry.externalFileAttributes >>> 16) & 0o111) !== 0;
}

export async function readZip(bytes: Uint8Array, builder: TreeBuilder, name: string): Promise<void> {
  const reader = new ZipReader(new Uint8ArrayReader(bytes), {
    useWebWorkers: false,
    checkCrc32: true,
    // The builder checks paths, and names the one that it refuses.
    filenameValidation: 'tolerant',
  });
  const files: [string, Uint8Array, Entry][] = [];
  let count = 0;
  let total = 0;
  for await (const entry of reader.getEntriesGenerator()) {
    // Some Windows tools write backslashes, though the format forbids it.
    const path = madeOnUnix(entry) ? entry.filename : entry.filename.replaceAll('\\', '/');
    if (entry.encrypted)
      throw new InputError(`${name} is protected by a password. Pack it again without one.`);
    if (entry.directory || path.endsWith('/')) {
      builder.addFolder(path);
    } else if (builder.wants(path)) {
      // The reader fails as soon as an entry yields more than the size it declares.
      total += entry.uncompressedSize;
      builder.checkRoom(total, ++count);
      files.push([path, await entry.getData(new Uint8ArrayWriter()), entry]);
    }
  }

  // A zip made on Windows has no executable bits at all, so there a shebang stands in for one.
  const hasModes = files.some(([, , entry]) => madeOnUnix(entry));
  for (const [path, content, entry] of files) {
    if (entry.symlink) builder.addSymlink(path, new TextDecoder().decode(content));
    else builder.addFile(path, { content, executable: hasModes ? isExecutable(entry) : hasShebang(content) });
  }
}
