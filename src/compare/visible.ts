import { RAW_BYTE_BASE, type Span } from './text.ts';
import type { Segment } from './types.ts';
import type { Pattern } from './variation.ts';

/** About four rows of a wide screen. */
const MAX_LINE_CHARACTERS = 500;
const CHARACTERS_BEFORE_CHANGE = 40;

const NAMED: Record<string, Segment> = {
  ' ': { text: '·', invisible: 'space' },
  '\t': { text: '⇥', invisible: 'tab' },
  '\r': { text: '‹CR›', invisible: 'carriage return' },
  '\x1b': { text: '‹ESC›', invisible: 'escape' },
  '\0': { text: '‹NUL›', invisible: 'null byte' },
  '\u00a0': { text: '‹NBSP›', invisible: 'no-break space' },
  '\ufeff': { text: '‹BOM›', invisible: 'byte-order mark' },
};

const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

function standIn(character: string): Segment {
  const code = character.codePointAt(0) ?? 0;
  const hex = (value: number, width: number) => value.toString(16).toUpperCase().padStart(width, '0');
  const byte = code - RAW_BYTE_BASE;
  if (byte >= 0x80 && byte <= 0xff) return { text: `‹0x${hex(byte, 2)}›`, invisible: 'not UTF-8' };
  if (code < 0x80) return NAMED[character] ?? { text: `‹0x${hex(code, 2)}›`, invisible: 'control character' };
  return NAMED[character] ?? { text: `‹U+${hex(code, 4)}›`, invisible: 'invisible character' };
}

/** One line, without its newline, as segments to draw. A long line is cut down around its first change. */
export function toSegments(line: Pattern, changed: readonly Span[] = []): Segment[] {
  const text = line.text.endsWith('\n') ? line.text.slice(0, -1) : line.text;
  const { start, end } = partToShow(text, changed[0]?.start ?? 0);
  let trailingSpaces = text.length;
  while (text[trailingSpaces - 1] === ' ') trailingSpaces--;

  const segments: Segment[] = start > 0 ? [leftOut(start)] : [];
  let at = start;
  const covers = (span: Span) => span.start <= at && at < span.end;
  for (const character of text.slice(start, end)) {
    const change = changed.find(covers);
    // A space shows where it would be missed: at the end of the line, or when spaces are all that changed.
    const unseen =
      character === ' '
        ? at >= trailingSpaces || (change !== undefined && isBlank(text, change))
        : UNSEEN.test(character) || (change !== undefined && /\p{M}/u.test(character));
    append(segments, {
      ...(unseen ? standIn(character) : { text: character }),
      ...(change && { changed: true }),
      ...(line.varying.some(covers) && { varies: true }),
    });
    at += character.length;
  }
  return end < text.length ? [...segments, leftOut(text.length - end)] : segments;
}

function partToShow(text: string, firstChange: number): Span {
  const changeIsInView = firstChange < MAX_LINE_CHARACTERS - CHARACTERS_BEFORE_CHANGE;
  const start =
    changeIsInView || text.length <= MAX_LINE_CHARACTERS ? 0 : firstChange - CHARACTERS_BEFORE_CHANGE;
  const wholeCharacter = (at: number) => ((text.codePointAt(at - 1) ?? 0) > 0xffff ? at + 1 : at);
  return {
    start: wholeCharacter(start),
    end: wholeCharacter(Math.min(text.length, start + MAX_LINE_CHARACTERS)),
  };
}

function isBlank(text: string, span: Span): boolean {
  return text.slice(span.start, span.end).trim() === '';
}

function leftOut(count: number): Segment {
  return { text: `‹${count.toLocaleString('en')} more›`, invisible: 'characters left out' };
}

function append(segments: Segment[], next: Segment): void {
  const last = segments.at(-1);
  if (
    last &&
    last.invisible === next.invisible &&
    last.changed === next.changed &&
    last.varies === next.varies
  ) {
    last.text += next.text;
  } else {
    segments.push(next);
  }
}
