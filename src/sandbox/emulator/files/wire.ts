// 9p's encoding: little-endian integers, and strings with a two-byte length.
import { concatBytes, toBytes, toText } from '../../../base/bytes.ts';

export class WireReader {
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  integer(width: number): number {
    return this.#take(width).reduceRight((value, byte) => value * 256 + byte, 0);
  }

  string(): string {
    return toText(this.#take(this.integer(2)));
  }

  #take(length: number): Uint8Array {
    this.#offset += length;
    if (this.#offset > this.#bytes.length) throw new RangeError('The 9p request is cut off.');
    return this.#bytes.subarray(this.#offset - length, this.#offset);
  }
}

export function integer(width: number, value: number): Uint8Array {
  const bytes = new Uint8Array(width);
  for (let index = 0, rest = value; rest > 0 && index < width; index++, rest = Math.floor(rest / 256)) {
    bytes[index] = rest % 256;
  }
  return bytes;
}

export function string(value: string | Uint8Array): Uint8Array {
  const bytes = toBytes(value);
  return concatBytes([integer(2, bytes.length), bytes]);
}

export function frame(type: number, tag: number, fields: readonly Uint8Array[]): Uint8Array {
  const bytes = concatBytes([integer(4, 0), integer(1, type), integer(2, tag), ...fields]);
  bytes.set(integer(4, bytes.length));
  return bytes;
}
