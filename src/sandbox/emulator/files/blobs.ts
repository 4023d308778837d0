import { concatBytes } from '../../../base/bytes.ts';

export interface BlobName {
  name: string;
  size: number;
}

/** Where a file's bytes are: from `offset` in `blobs[first]` onwards. */
export interface Extent {
  blobs: readonly BlobName[];
  first: number;
  offset: number;
}

/** The guest caches what it reads, so this only has to last while a blob's neighbours are being read. */
const CACHE_BYTES = 16 * 2 ** 20;

export class BlobStore {
  readonly #load: (blob: BlobName) => Promise<Uint8Array>;
  /** Least recently used first. */
  readonly #cache = new Map<BlobName, Promise<Uint8Array>>();
  #cachedBytes = 0;

  constructor(load: (blob: BlobName) => Promise<Uint8Array>) {
    this.#load = load;
  }

  async read({ blobs, first, offset }: Extent, start: number, length: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    let from = offset + start;
    let left = length;
    for (let index = first; left > 0; index++) {
      const blob = blobs[index];
      if (!blob) throw new Error('The file index points past its last blob.');
      if (from < blob.size) {
        const part = (await this.#get(blob)).subarray(from, from + left);
        parts.push(part);
        left -= part.length;
      }
      from = Math.max(0, from - blob.size);
    }
    return concatBytes(parts);
  }

  #get(blob: BlobName): Promise<Uint8Array> {
    const bytes = this.#cache.get(blob) ?? this.#fetch(blob);
    this.#forget(blob);
    for (const oldest of this.#cache.keys()) {
      if (this.#cachedBytes + blob.size <= CACHE_BYTES) break;
      this.#forget(oldest);
    }
    this.#cache.set(blob, bytes);
    this.#cachedBytes += blob.size;
    return bytes;
  }

  async #fetch(blob: BlobName): Promise<Uint8Array> {
    try {
      return await this.#load(blob);
    } catch (error) {
      this.#forget(blob);
      throw error;
    }
  }

  #forget(blob: BlobName): void {
    if (this.#cache.delete(blob)) this.#cachedBytes -= blob.size;
  }
}
