import { InputError } from '../base/errors.ts';
import { decodeUtf8 } from './content.ts';

/** What most editors on Western Windows call "ANSI". It includes Latin-1. */
export const FALLBACK_ENCODING = 'windows-1252';

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/**
 * Detects UTF-16 and UTF-32 by the byte-order mark, and unmarked UTF-16 by the zero byte in each ASCII
 * character.
 */
export function detectWideEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];

  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (bytes.length % 2 !== 0 || Math.max(even, odd) <= sample.length / 8) return undefined;
  if (odd > even * 10) return 'utf-16le';
  return even > odd * 10 ? 'utf-16be' : undefined;
}

/** An Emacs or Vim mode line in the first lines, such as `# -*- coding: koi8-r -*-`. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  const label = /^#.*(?:coding|fenc)[:=] *([\w-]+)/m.exec(head)?.[1];
  const name = label && encodingName(label);
  return name?.startsWith('utf-') ? undefined : name;
}

/** The standard name for a label such as `latin1` or `CP1251`, if it is one that can be read. */
export function encodingName(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^latin-/i, 'latin').replace(/^cp932$/i, 'shift_jis')).encoding;
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text;
}

/** Keeps any byte-order mark. Throws an `InputError` if the bytes are not valid in that encoding. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'));
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    // Decodes as a stream, because otherwise some Node releases take a shortcut that reads windows-1252 as
    // Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new InputError(`The file is not valid ${displayName(encoding)}.`);
  }
}

export function displayName(encoding: string): string {
  return encoding.startsWith('utf-') ? encoding.toUpperCase().replace(/[LB]E$/, '') : encoding;
}

export interface Utf8Survey {
  /** Counted from 1. */
  firstInvalidLine: number;
  /** Some other line has characters beyond ASCII and is valid, so no one encoding fits the file. */
  mixed: boolean;
}

/** For bytes that are not valid UTF-8. */
export function surveyUtf8(bytes: Uint8Array): Utf8Survey {
  let firstInvalidLine = 0;
  let [valid, invalid] = [0, 0];
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const newline = bytes.indexOf(0x0a, start);
    const end = newline === -1 ? bytes.length : newline;
    const text = decodeUtf8(bytes.subarray(start, end));
    if (text === undefined) {
      firstInvalidLine ||= line;
      invalid += 1;
    } else if (text.length !== end - start) {
      valid += 1;
    }
    start = end + 1;
  }
  // A short line in a legacy code page can be valid UTF-8 by chance, so one among many proves nothing.
  return { firstInvalidLine, mixed: valid * 10 >= invalid };
}
