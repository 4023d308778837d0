import type { FileContent } from './types.ts';

const encoder = new TextEncoder();
// A byte-order mark in a script's output is part of that output.
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function toBytes(content: FileContent): Uint8Array {
  return typeof content === 'string' ? encoder.encode(content) : content;
}

export function toText(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a === b || (a.length === b.length && a.every((byte, index) => byte === b[index]));
}

export function startsWithShebang(bytes: Uint8Array): boolean {
  return toText(bytes.subarray(0, 2)) === '#!';
}
