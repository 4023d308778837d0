import { sameBytes, startsWithShebang, toBytes } from '../base/bytes.ts';
import type { FileContent } from './types.ts';

const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The text that encodes back to exactly these bytes, if there is one. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text where an editor can hold it without changing a byte, else the bytes themselves. */
export function toContent(bytes: Uint8Array): FileContent {
  const text = bytes.includes(0) ? undefined : decodeUtf8(bytes);
  return text ?? bytes;
}

export function sameContent(a: FileContent, b: FileContent): boolean {
  if (a === b) return true;
  if (typeof a === 'string' && typeof b === 'string') return false;
  return sameBytes(toBytes(a), toBytes(b));
}

export function hasShebang(content: FileContent): boolean {
  return typeof content === 'string' ? content.startsWith('#!') : startsWithShebang(content);
}
