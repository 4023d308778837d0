/** The characters of a text from `start` up to `end`. An empty span marks a place. */
export interface Span {
  start: number;
  end: number;
}

/** A byte that is not UTF-8 becomes this code plus the byte: a lone surrogate, which no UTF-8 decodes to. */
export const RAW_BYTE_BASE = 0xdc00;

const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Decodes UTF-8 so that different bytes always give different text. */
export function decodeLosslessly(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return decodeWithRawBytes(bytes);
  }
}

function decodeWithRawBytes(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const codes: number[] = [];
    while (at < bytes.length && codes.length < 8192) {
      const { code, length } = readCharacter(bytes, at);
      codes.push(code);
      at += length;
    }
    pieces.push(String.fromCodePoint(...codes));
  }
  return pieces.join('');
}

function readCharacter(bytes: Uint8Array, at: number): { code: number; length: number } {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return { code: lead, length: 1 };
  const rawByte = { code: RAW_BYTE_BASE + lead, length: 1 };
  if (lead < 0xc2 || lead > 0xf4) return rawByte;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let code = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const next = bytes[at + index] ?? 0;
    if (next >> 6 !== 2) return rawByte;
    code = (code << 6) | (next & 0x3f);
  }
  const overlong = (length === 3 && code < 0x800) || (length === 4 && code < 0x10000);
  const surrogate = code >= 0xd800 && code <= 0xdfff;
  return overlong || surrogate || code > 0x10ffff ? rawByte : { code, length };
}

/** Each line keeps its newline, so joining them gives the text back. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Words, runs of spaces and single signs. `1.25` and `10:34:59` are one word each. */
export function splitWords(text: string): string[] {
  return text.match(/[\p{L}\p{N}_]+(?:(?<=\d)[.:]\d[\p{L}\p{N}_]*)*| +|./gsu) ?? [];
}

export function countNewlines(text: string, { start, end }: Span): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text[at] === '\n') count++;
  return count;
}

export function startOfLine(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

export function startOfNextLine(text: string, at: number): number {
  return text.indexOf('\n', at) + 1 || text.length;
}

/** What is left of each text without the whole lines that both begin and end with. Quick on megabytes. */
export function withoutCommonLines(a: string, b: string): [Span, Span] {
  const shorter = Math.min(a.length, b.length);
  let prefix = 0;
  while (prefix < shorter && a[prefix] === b[prefix]) prefix++;
  const start = startOfLine(a, prefix);
  let suffix = 0;
  while (suffix < shorter - start && a[a.length - 1 - suffix] === b[b.length - 1 - suffix]) suffix++;
  const startsLine = (text: string) =>
    text.length - suffix === start || text[text.length - suffix - 1] === '\n';
  if (!startsLine(a) || !startsLine(b)) suffix = a.length - startOfNextLine(a, a.length - suffix);
  return [
    { start, end: a.length - suffix },
    { start, end: b.length - suffix },
  ];
}

/** The parts of `spans` that fall in `range`, counted from its start. */
export function spansWithin(spans: readonly Span[], range: Span): Span[] {
  return spans
    .filter(({ start, end }) =>
      start === end ? start >= range.start && start < range.end : start < range.end && end > range.start,
    )
    .map(({ start, end }) => ({
      start: Math.max(start, range.start) - range.start,
      end: Math.min(end, range.end) - range.start,
    }));
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
