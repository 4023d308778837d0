// Turns the root file system into the index and the content-named blobs of guest/files/.
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { compress, init } from '@bokuweb/zstd-wasm';
import { concatBytes } from '../src/base/bytes.ts';
import { type FileIndex, FileType } from '../src/sandbox/emulator/files/file-index.ts';
import { nameByContent } from '../src/sandbox/guest/files.ts';
import { cacheFolder, hashOf } from './cache.ts';
import type { SystemTree } from './debian/unpack.ts';

/** Smaller files share a blob with their neighbours, since a request costs more than their bytes. */
const OWN_BLOB_BYTES = 24 * 1024;
const SHARED_BLOB_BYTES = 192 * 1024;
/** Larger files are cut up, so that only the parts that are read are fetched and held. */
const MAX_BLOB_BYTES = 4 * 1024 * 1024;
/** Past this level, zstd takes several times as long for a twentieth less. */
const BLOB_LEVEL = 12;

const zstdReady = init();

export async function zstd(bytes: Uint8Array, level: number): Promise<Uint8Array> {
  const path = join(cacheFolder, 'compressed', `${hashOf(bytes)}-${level}`);
  try {
    return await readFile(path);
  } catch {
    await zstdReady;
    const packed = compress(bytes, level);
    await mkdir(join(cacheFolder, 'compressed'), { recursive: true });
    await writeFile(`${path}.${process.pid}`, packed);
    await rename(`${path}.${process.pid}`, path);
    return packed;
  }
}

/** The files of `guest/files/`, by name. */
export class GuestFiles extends Map<string, Uint8Array> {
  async add(bytes: Uint8Array): Promise<string> {
    const name = await nameByContent(bytes);
    this.set(name, bytes);
    return name;
  }
}

/** Home comes last, so that `rm -rf /` has ruined the system, which the host notices, before it reaches home. */
function inListingOrder(a: string, b: string): number {
  return Number(a === 'home') - Number(b === 'home') || (a < b ? -1 : 1);
}

function layOut(tree: SystemTree): { blobs: Uint8Array[][]; entries: FileIndex['entries'] } {
  const blobs: Uint8Array[][] = [];
  const places = new Map<string, [blob: number, offset: number]>();
  const shared = new Map<string, { blob: number; size: number }>();

  function place(path: string, content: Uint8Array): [number, number] {
    if (content.length >= OWN_BLOB_BYTES) {
      const first = blobs.length;
      for (let start = 0; start < content.length; start += MAX_BLOB_BYTES) {
        blobs.push([content.subarray(start, start + MAX_BLOB_BYTES)]);
      }
      return [first, 0];
    }
    const neighbourhood = path.startsWith('etc/')
      ? 'etc'
      : posix.dirname(path).split('/').slice(0, 4).join('/');
    let open = shared.get(neighbourhood);
    if (!open || open.size + content.length > SHARED_BLOB_BYTES) open = { blob: blobs.push([]) - 1, size: 0 };
    blobs[open.blob]?.push(content);
    shared.set(neighbourhood, { blob: open.blob, size: open.size + content.length });
    return [open.blob, open.size];
  }

  const entries = [...tree]
    .sort(([a], [b]) => inListingOrder(a, b))
    .map(([path, file]): FileIndex['entries'][number] => {
      if (file.kind === 'directory') return [path, FileType.directory | file.mode];
      if (file.kind === 'symlink') return [path, FileType.symlink | file.mode, file.target];
      if (file.kind === 'device') return [path, FileType.device | file.mode, file.number];
      const hash = hashOf(file.content);
      const location = places.get(hash) ?? place(path, file.content);
      places.set(hash, location);
      return [path, FileType.regular | file.mode, file.content.length, ...location];
    });
  return { blobs, entries };
}

export async function packSystem(
  tree: SystemTree,
  files: GuestFiles,
  report: (detail: string) => void,
): Promise<FileIndex> {
  const { blobs, entries } = layOut(tree);
  const index: FileIndex = { modified: Math.floor(Date.now() / 1000), blobs: [], entries };
  for (const parts of blobs) {
    report(`${index.blobs.length} of ${blobs.length}`);
    const bytes = concatBytes(parts);
    const packed = await zstd(bytes, BLOB_LEVEL);
    // The reader takes a blob of the full size for one that is not compressed.
    index.blobs.push([await files.add(packed.length < bytes.length ? packed : bytes), bytes.length]);
  }
  return index;
}
