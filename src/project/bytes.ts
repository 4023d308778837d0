import { concatBytes, sameBytes, startsWithShebang, toBytes } from '../sandbox/bytes.ts';
import type { FileContent } from '../sandbox/index.ts';

export { concatBytes, toBytes };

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

/** Few enough to pass as the arguments of one call. */
const CHARACTERS_PER_CALL = 8192;

export function toBase64Url(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHARACTERS_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHARACTERS_PER_CALL));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

export function formatBytes(count: number): string {
  if (count < 1024) return `${count} B`;
  if (count < 1024 * 1024) return `${Math.round(count / 1024)} kB`;
  return `${Number((count / (1024 * 1024)).toFixed(1))} MB`;
}
