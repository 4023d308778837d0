import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { toBytes } from '../base/bytes.ts';
import type { FileContent } from '../files/types.ts';

/** A short name for some content, to notice when it changes. */
export function fingerprint(...parts: FileContent[]): string {
  const hash = sha256.create();
  for (const part of parts) {
    const bytes = toBytes(part);
    hash.update(toBytes(`${bytes.length}:`)).update(bytes);
  }
  return bytesToHex(hash.digest()).slice(0, 12);
}
