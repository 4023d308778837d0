import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** Quality 11 is a tenth smaller, but takes seconds for the editor, and a visitor is waiting. */
const BROTLI_QUALITY = 6;

const compressors = {
  br: (bytes: Uint8Array) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY } }),
  gzip: (bytes: Uint8Array) => promisify(gzip)(bytes),
};

export type Encoding = keyof typeof compressors;

export const ENCODINGS = Object.keys(compressors) as Encoding[];

export function isCompressible(contentType: string): boolean {
  return /^text\/|json|xml|wasm|ttf/.test(contentType);
}

/** Compresses each version of a file once, and keeps only the latest. */
export class CompressionCache {
  readonly #entries = new Map<string, { hash: string; compressed: Promise<Uint8Array> }>();

  get(file: { path: string; hash: string; bytes: Uint8Array }, encoding: Encoding): Promise<Uint8Array> {
    const key = `${encoding} ${file.path}`;
    let entry = this.#entries.get(key);
    if (entry?.hash !== file.hash) {
      entry = { hash: file.hash, compressed: compressors[encoding](file.bytes) };
      this.#entries.set(key, entry);
    }
    return entry.compressed;
  }
}
