// Reads a tar archive. The library knows nothing of sparse files, which are stored without their runs of zeros.
import { unpackTar } from 'modern-tar';
import { concatBytes, toText } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { quotePath } from './paths.ts';
import type { TreeBuilder } from './tree.ts';

const BLOCK = 512;
/** The types of header that only describe the next entry. */
const PREFIX_TYPES = 'xgLK';

interface SparseFile {
  size: number;
  /** The offset and the length of each stored part, in turn. */
  map: number[];
  /** Where the parts begin in the entry's data. */
  start: number;
}

const wholeBlocks = (bytes: number): number => Math.ceil(bytes / BLOCK) * BLOCK;

/** A number from 8 GB up is stored in binary, and is past every limit. */
function readOctal(bytes: Uint8Array, at: number): number {
  return (bytes[at] ?? 0) & 0x80 ? Infinity : Number.parseInt(toText(bytes.subarray(at, at + 12)), 8);
}

function readOctals(bytes: Uint8Array, at: number, count: number): number[] {
  const numbers = Array.from({ length: count }, (_, index) => readOctal(bytes, at + 12 * index));
  return numbers.filter((number) => !Number.isNaN(number));
}

/**
 * GNU's own format has the map in the header, and goes on in further blocks that the library would take for data.
 * Gives the archive without those, and its sparse files by the index of their entries.
 */
function takeGnuMaps(tar: Uint8Array): { plain: Uint8Array; sparse: Map<number, SparseFile> } {
  const sparse = new Map<number, SparseFile>();
  const kept: Uint8Array[] = [];
  let keptUntil = 0;
  for (let at = 0, index = 0; at < tar.length; ) {
    const type = String.fromCharCode(tar[at + 156] ?? 0);
    // Links, devices and folders have no data, whatever size they claim.
    const storedBytes = /[1-6]/.test(type) ? 0 : readOctal(tar, at + 124);
    let end = at + BLOCK;
    if (type === 'S') {
      const map = readOctals(tar, at + 386, 8);
      sparse.set(index, { size: readOctal(tar, at + 483), map, start: 0 });
      kept.push(tar.subarray(keptUntil, end));
      for (let goesOn = tar[at + 482]; goesOn; goesOn = tar[end + 504], end += BLOCK)
        map.push(...readOctals(tar, end, 42));
      keptUntil = end;
    }
    if (!PREFIX_TYPES.includes(type)) index++;
    // The end of the archive has no size, and neither has a damaged header, which the library then names.
    if (!(storedBytes >= 0)) break;
    at = end + wholeBlocks(storedBytes);
  }
  return { plain: sparse.size > 0 ? concatBytes([...kept, tar.subarray(keptUntil)]) : tar, sparse };
}

/** In the pax format the map is an attribute (version 0.1), or lines at the start of the data (1.0). */
function readPaxMap(pax: Record<string, string>, data: Uint8Array): SparseFile | 'unreadable' | undefined {
  const size = Number(pax['GNU.sparse.realsize'] ?? pax['GNU.sparse.size']);
  if (Number.isNaN(size)) return undefined;
  if (pax['GNU.sparse.map']) return { size, map: pax['GNU.sparse.map'].split(',').map(Number), start: 0 };
  if (pax['GNU.sparse.major'] !== '1') return 'unreadable';
  let at = 0;
  const readLine = (): number => {
    const end = data.indexOf(10, at);
    if (end < 0) throw new Error('the map of a sparse file has no end');
    const line = toText(data.subarray(at, end));
    at = end + 1;
    return Number(line);
  };
  const map: number[] = [];
  for (let left = 2 * readLine(); left > 0; left--) map.push(readLine());
  return { size, map, start: wholeBlocks(at) };
}

function fillHoles({ size, map, start }: SparseFile, data: Uint8Array): Uint8Array {
  const content = new Uint8Array(size);
  let at = start;
  for (let index = 0; index < map.length; index += 2) {
    const [offset = NaN, length = NaN] = map.slice(index, index + 2);
    if (!(offset >= 0 && length >= 0 && offset + length <= size))
      throw new Error('a sparse file has a wrong map');
    content.set(data.subarray(at, at + length), offset);
    at += length;
  }
  if (at !== data.length) throw new Error('a sparse file does not match its map');
  return content;
}

/** `subject` names the archive in messages. */
export async function readTar(bytes: Uint8Array, builder: TreeBuilder, subject: string): Promise<void> {
  const { plain, sparse } = takeGnuMaps(bytes);
  const entries = await unpackTar(plain, { strict: true });
  for (const [index, { header, data = new Uint8Array() }] of entries.entries()) {
    const { type, linkname = '', mode = 0, pax = {} } = header;
    const name = pax['GNU.sparse.name'] ?? header.name;
    if (type === 'directory') builder.addFolder(name);
    else if (type === 'symlink') builder.addSymlink(name, linkname);
    else if (type === 'link') builder.addHardLink(name, linkname);
    if (type !== 'file' || !builder.wants(name)) continue;

    const holes = sparse.get(index) ?? readPaxMap(pax, data);
    if (holes === 'unreadable') {
      throw new InputError(
        `${subject} holds ${quotePath(name)} in an old sparse format. Pack it again without --sparse.`,
      );
    }
    if (holes) builder.checkRoom(holes.size);
    builder.addFile(name, {
      content: holes ? fillHoles(holes, data) : data,
      executable: (mode & 0o111) !== 0,
    });
  }
}
