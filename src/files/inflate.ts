import CRC32 from 'crc-32';
import { Gunzip, Inflate } from 'fflate';
import { concatBytes } from '../base/bytes.ts';

/** Deflate expands at most 1032 times, so a step of this size overshoots a limit by 8 MB at worst. */
const STEP_BYTES = 8192;
const GZIP_TRAILER_BYTES = 8;

export function crc32(bytes: Uint8Array): number {
  return CRC32.buf(bytes) >>> 0;
}

/** Feeds the input a step at a time. Returns nothing once the output passes `maxBytes`. */
function expand(
  stream: Inflate | Gunzip,
  input: Uint8Array,
  maxBytes: number,
  onChunk?: (chunk: Uint8Array) => void,
): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let total = 0;
  stream.ondata = (chunk) => {
    chunks.push(chunk);
    total += chunk.length;
    onChunk?.(chunk);
  };
  for (let start = 0; start < input.length; start += STEP_BYTES) {
    stream.push(input.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= input.length);
    if (total > maxBytes) return undefined;
  }
  return concatBytes(chunks);
}

/** Raw deflate. Returns nothing if the result would pass `maxBytes`, and throws if the data is damaged. */
export function inflateWithin(input: Uint8Array, maxBytes: number): Uint8Array | undefined {
  return expand(new Inflate(), input, maxBytes);
}

/** As `inflateWithin`, for gzip. fflate does not compare checksums, so that is done here for each member. */
export function gunzipWithin(input: Uint8Array, maxBytes: number): Uint8Array | undefined {
  // bsdtar pads its output with zeros. Up to four of them may be the end of the real trailer.
  const lastNonZero = input.findLastIndex((byte) => byte !== 0);
  const possibleEnds = [1, 2, 3, 4].map((extra) => lastNonZero + extra).filter((end) => end <= input.length);
  const view = new DataView(input.buffer, input.byteOffset, input.length);

  let checksum = 0;
  const endMember = (ends: number[]) => {
    const matches = (end: number) =>
      end >= GZIP_TRAILER_BYTES && view.getInt32(end - GZIP_TRAILER_BYTES, true) === checksum;
    if (!ends.some(matches)) throw new Error('its checksum is wrong');
    checksum = 0;
  };

  const stream = new Gunzip();
  stream.onmember = (offset) => endMember([offset]);
  const output = expand(stream, input.subarray(0, possibleEnds.at(-1)), maxBytes, (chunk) => {
    checksum = CRC32.buf(chunk, checksum);
  });
  if (output) endMember(possibleEnds);
  return output;
}
