import { gunzipSync } from 'node:zlib';
import { decompress as unzstd } from 'fzstd';
import { unpackTar } from 'modern-tar';
import xz from 'xz-decompress';
import { toText } from '../base/bytes.ts';

const MAGIC = '!<arch>\n';
const HEADER_BYTES = 60;

export function isDeb(bytes: Uint8Array): boolean {
  return toText(bytes.subarray(0, MAGIC.length)) === MAGIC;
}

/** Chooses the method by the ending of `name`. */
export async function decompress(name: string, bytes: Uint8Array): Promise<Uint8Array> {
  if (name.endsWith('.gz')) return gunzipSync(bytes);
  if (name.endsWith('.zst')) return unzstd(bytes);
  if (name.endsWith('.xz')) {
    const stream = new xz.XzReadableStream(new Blob([new Uint8Array(bytes)]).stream());
    return new Uint8Array(await new Response(stream).arrayBuffer());
  }
  if (/\.(bz2|lzma)$/.test(name)) throw new Error(`${name} is not compressed with gzip, xz or zstd`);
  return bytes;
}

/** A .deb is an ar archive: each member has a text header, and starts at an even offset. */
function* members(deb: Uint8Array): Generator<{ name: string; content: Uint8Array }> {
  for (let offset = MAGIC.length; offset < deb.length; ) {
    const header = toText(deb.subarray(offset, offset + HEADER_BYTES));
    const start = offset + HEADER_BYTES;
    const size = Number(header.slice(48, 58));
    if (!(size >= 0 && start + size <= deb.length)) throw new Error('it is cut off');
    yield { name: header.slice(0, 16).trim().replace(/\/$/, ''), content: deb.subarray(start, start + size) };
    offset = start + size + (size % 2);
  }
}

/** The tar archive of the package's files (`data`) or of its description (`control`). */
export async function tarInDeb(deb: Uint8Array, part: 'data' | 'control'): Promise<Uint8Array> {
  for (const { name, content } of members(deb)) {
    if (name.startsWith(`${part}.tar`)) return decompress(name, content);
  }
  throw new Error(`it has no ${part}.tar`);
}

/** The contents of the regular files whose paths match. */
export async function filesInDeb(
  deb: Uint8Array,
  part: 'data' | 'control',
  path: RegExp,
): Promise<Uint8Array[]> {
  const files = await unpackTar(await tarInDeb(deb, part));
  return files.flatMap(({ header, data }) => (data?.length && path.test(header.name) ? [data] : []));
}
