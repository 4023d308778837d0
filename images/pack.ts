// Turns the root file system into the index and the content-named blobs of guest/files/.
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { compress, init } from '@bokuweb/zstd-wasm';
import { concatBytes, toBytes } from '../src/base/bytes.ts';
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

/**
 * Folders with many files that few runs look at. Every visitor downloads the main index, so each of these has its own.
 * Nothing in them may be read before the snapshot is taken, since their files get inode numbers only on first use.
 */
const INDEXED_APART =
  /^(usr\/(?:share\/(?:man|bash-completion|vim|zoneinfo\/(?!Etc\/)[^/]+)|lib\/(?:python3\.\d+|bats|i386-linux-gnu\/perl-base)))\//;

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
  /** The names of those that only the large extras need. */
  readonly extras = new Set<string>();

  async add(bytes: Uint8Array, isExtra = false): Promise<string> {
    const name = await nameByContent(bytes);
    if (!isExtra) this.extras.delete(name);
    else if (!this.has(name)) this.extras.add(name);
    this.set(name, bytes);
    return name;
  }
}

/** Home comes last, so that `rm -rf /` has ruined the system, which the host notices, before it reaches home. */
function inListingOrder(a: string, b: string): number {
  return Number(a === 'home') - Number(b === 'home') || (a < b ? -1 : 1);
}

interface Blob {
  parts: Uint8Array[];
  size: number;
  isExtra: boolean;
}

type Place = [blob: number, offset: number];

/** Decides which blob each file lies in. The extras share none with other files. */
class Layout {
  readonly blobs: Blob[] = [];
  readonly #places = new Map<string, Place>();
  /** The blob that is being filled for each neighbourhood. */
  readonly #shared = new Map<string, Blob>();

  place(content: Uint8Array, neighbourhood: string, isExtra: boolean): Place {
    const key = `${isExtra} ${hashOf(content)}`;
    const place =
      this.#places.get(key) ??
      (content.length < OWN_BLOB_BYTES
        ? this.#share(content, neighbourhood, isExtra)
        : this.#cut(content, isExtra));
    this.#places.set(key, place);
    return place;
  }

  #cut(content: Uint8Array, isExtra: boolean): Place {
    const first = this.blobs.length;
    for (let start = 0; start < content.length; start += MAX_BLOB_BYTES) {
      const part = content.subarray(start, start + MAX_BLOB_BYTES);
      this.blobs.push({ parts: [part], size: part.length, isExtra });
    }
    return [first, 0];
  }

  #share(content: Uint8Array, neighbourhood: string, isExtra: boolean): Place {
    const key = `${isExtra} ${neighbourhood}`;
    let blob = this.#shared.get(key);
    if (!blob || blob.size + content.length > SHARED_BLOB_BYTES) {
      blob = { parts: [], size: 0, isExtra };
      this.blobs.push(blob);
      this.#shared.set(key, blob);
    }
    blob.parts.push(content);
    blob.size += content.length;
    return [this.blobs.indexOf(blob), blob.size - content.length];
  }
}

function neighbourhoodOf(path: string): string {
  return path.startsWith('etc/') ? 'etc' : posix.dirname(path).split('/').slice(0, 4).join('/');
}

interface Packing {
  files: GuestFiles;
  isExtra(path: string): boolean;
  report(detail: string): void;
}

/** `indexes` has the packed index of each folder whose contents are not in `tree`. */
async function packTree(
  tree: SystemTree,
  indexes: ReadonlyMap<string, Uint8Array>,
  { files, isExtra, report }: Packing,
): Promise<FileIndex> {
  const layout = new Layout();
  const entries = [...tree]
    .sort(([a], [b]) => inListingOrder(a, b))
    .map(([path, file]): FileIndex['entries'][number] => {
      if (file.kind === 'symlink') return [path, FileType.symlink | file.mode, file.target];
      if (file.kind === 'device') return [path, FileType.device | file.mode, file.number];
      if (file.kind === 'file') {
        const place = layout.place(file.content, neighbourhoodOf(path), isExtra(path));
        return [path, FileType.regular | file.mode, file.content.length, ...place];
      }
      const index = indexes.get(path);
      if (!index) return [path, FileType.directory | file.mode];
      // Even an extra's index is kept offline, so that `find /` works there.
      return [path, FileType.directory | file.mode, index.length, ...layout.place(index, 'indexes', false)];
    });

  const blobs: FileIndex['blobs'] = [];
  for (const { parts, size, isExtra } of layout.blobs) {
    report(`${files.size} files`);
    const bytes = concatBytes(parts);
    const packed = await zstd(bytes, BLOB_LEVEL);
    // The reader takes a blob of the full size for one that is not compressed.
    blobs.push([await files.add(packed.length < size ? packed : bytes, isExtra), size]);
  }
  return { modified: Math.floor(Date.now() / 1000), blobs, entries };
}

export async function packSystem(tree: SystemTree, packing: Packing): Promise<FileIndex> {
  const main: SystemTree = new Map();
  const apart = new Map<string, SystemTree>();
  for (const [path, file] of tree) {
    const folder = INDEXED_APART.exec(path)?.[1];
    if (folder) apart.set(folder, (apart.get(folder) ?? new Map()).set(path, file));
    else main.set(path, file);
  }
  const indexes = new Map<string, Uint8Array>();
  for (const [folder, contents] of apart) {
    indexes.set(folder, toBytes(JSON.stringify(await packTree(contents, new Map(), packing))));
  }
  return packTree(main, indexes, packing);
}
