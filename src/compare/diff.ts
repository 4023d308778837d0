import { align, type Stretch } from './align.ts';
import {
  countNewlines,
  plural,
  type Span,
  spansWithin,
  splitLines,
  splitWords,
  startOfLine,
  startOfNextLine,
  withoutCommonLines,
} from './text.ts';
import type { DiffLine } from './types.ts';
import { fits, type Observed, observe, type Pattern } from './variation.ts';
import { toSegments } from './visible.ts';

/** Output can be 8 MB. Only this much is diffed and drawn, but the verdict uses all of it. */
const MAX_ALIGNED_LINES = 2000;
const MAX_SHOWN_LINES = 200;
const MAX_SHOWN_SEGMENTS = 4000;
/** For a longer line, only the common start and end are found. It is not compared word by word. */
const MAX_WORD_DIFF_CHARACTERS = 2000;

export interface DiffOptions {
  /** How many unchanged lines to keep around each change. Default: 3. */
  context?: number;
}

/** A diff for people to read, bounded in time and size. Empty when the texts are equal. */
export function diffText(before: string, after: string, options?: DiffOptions): DiffLine[] {
  return before === after ? [] : diffObserved(observe([before]), observe([after]), options);
}

/** Like the plain diff, but a line counts as unchanged if it differs only in what varies from run to run. */
export function diffObserved(
  before: Observed,
  after: Observed,
  { context = 3 }: DiffOptions = {},
): DiffLine[] {
  const [beforeSpan, afterSpan] = withoutCommonLines(before.text, after.text);
  const older = readLines(before, widen(before.text, beforeSpan, context), MAX_ALIGNED_LINES);
  const newer = readLines(after, widen(after.text, afterSpan, context), MAX_ALIGNED_LINES);
  const varies = before.varying.length + after.varying.length > 0;
  const equal = varies ? equalButForVariation(before, after) : (a: Pattern, b: Pattern) => a.text === b.text;

  const stretches = align(older.lines, newer.lines, equal);
  const page = new Page();
  if (newer.linesBefore > 0) page.note(plural(newer.linesBefore, 'unchanged line'));
  for (const stretch of stretches) {
    const head = stretch === stretches[0] ? 0 : context;
    const tail = stretch === stretches.at(-1) ? 0 : context;
    if (stretch.matched) page.addUnchanged(stretch.after, head, tail);
    else page.addChange(stretch);
  }
  if (older.cut || newer.cut) page.note('the rest is too long to show');
  else if (newer.linesAfter > 0) page.note(plural(newer.linesAfter, 'unchanged line'));
  return page.finish();
}

/** The start of a text, drawn the way a diff is. */
export function showText(pattern: Pattern): DiffLine[] {
  const { lines, linesAfter } = readLines(pattern, { start: 0, end: pattern.text.length }, MAX_SHOWN_LINES);
  const page = new Page();
  for (const line of lines) page.add('same', line);
  return page.finish(linesAfter);
}

function equalButForVariation(before: Observed, after: Observed): (a: Pattern, b: Pattern) => boolean {
  const [beforeLines = [], afterLines = []] = [before, after].map(({ samples }) =>
    samples.slice(1).flatMap((sample) => sample.split('\n', MAX_ALIGNED_LINES).map((line) => `${line}\n`)),
  );
  const wasSeen = (line: Pattern, among: string[]) => among.some((text) => fits(line, text));
  return (a, b) => {
    if (a.text === b.text) return true;
    if (fits(a, b.text)) return fits(b, a.text) || wasSeen(b, beforeLines);
    return fits(b, a.text) && wasSeen(a, afterLines);
  };
}

function widen(text: string, { start, end }: Span, lines: number): Span {
  for (let count = 0; count < lines && (start > 0 || end < text.length); count++) {
    start = startOfLine(text, Math.max(0, start - 1));
    end = startOfNextLine(text, end);
  }
  return { start, end };
}

interface Excerpt {
  lines: Pattern[];
  linesBefore: number;
  linesAfter: number;
  /** Whether the span held more lines than were read. */
  cut: boolean;
}

function readLines({ text, varying }: Pattern, span: Span, limit: number): Excerpt {
  let end = span.start;
  for (let count = 0; count < limit && end < span.end; count++) end = startOfNextLine(text, end);
  let start = span.start;
  const lines = splitLines(text.slice(start, end)).map((line) => {
    const range = { start, end: start + line.length };
    start = range.end;
    return { text: line, varying: spansWithin(varying, range) };
  });
  return {
    lines,
    linesBefore: countNewlines(text, { start: 0, end: span.start }),
    linesAfter: end < text.length ? countNewlines(text, { start: end, end: text.length - 1 }) + 1 : 0,
    cut: end < span.end,
  };
}

/** Where two lines differ: a list of spans for each. */
function changedWords(before: Pattern, after: Pattern): [Span[], Span[]] {
  if (before.text.length + after.text.length > MAX_WORD_DIFF_CHARACTERS) {
    let start = 0;
    while (start < before.text.length && before.text[start] === after.text[start]) start++;
    return [[{ start, end: start + 1 }], [{ start, end: start + 1 }]];
  }
  const spans: [Span[], Span[]] = [[], []];
  let inBefore = 0;
  let inAfter = 0;
  for (const stretch of align(splitWords(before.text), splitWords(after.text), (a, b) => a === b)) {
    const removed = { start: inBefore, end: inBefore + stretch.before.join('').length };
    const added = { start: inAfter, end: inAfter + stretch.after.join('').length };
    if (!stretch.matched && !(isVarying(before, removed) && isVarying(after, added))) {
      spans[0].push(removed);
      spans[1].push(added);
    }
    inBefore = removed.end;
    inAfter = added.end;
  }
  return spans;
}

function isVarying(line: Pattern, span: Span): boolean {
  return line.varying.some(({ start, end }) => start <= span.start && span.end <= end);
}

/** Collects lines until it is full, and counts the rest. */
class Page {
  #lines: DiffLine[] = [];
  #segments = 0;
  #leftOut = 0;

  get #full(): boolean {
    return this.#lines.length >= MAX_SHOWN_LINES || this.#segments >= MAX_SHOWN_SEGMENTS;
  }

  add(kind: DiffLine['kind'], line: Pattern, changed?: Span[]): void {
    if (this.#full) {
      this.#leftOut++;
      return;
    }
    const segments = toSegments(line, changed);
    this.#segments += segments.length;
    this.#lines.push({ kind, segments });
    if (!line.text.endsWith('\n')) this.note('no newline at the end');
  }

  note(text: string): void {
    if (!this.#full) this.#lines.push({ kind: 'note', segments: [{ text }] });
  }

  addUnchanged(lines: Pattern[], head: number, tail: number): void {
    const hidden = lines.length - head - tail;
    lines.forEach((line, index) => {
      if (hidden <= 1 || index < head || index >= head + hidden) this.add('same', line);
      else if (index === head) this.note(plural(hidden, 'unchanged line'));
    });
  }

  /** Removed and added lines each get a share of the room, so a long removal cannot hide what replaced it. */
  addChange({ before, after }: Stretch<Pattern>): void {
    const share = MAX_SHOWN_LINES / 4;
    const words = before.slice(0, this.#full ? 0 : share).map((line, index) => {
      const partner = after[index];
      return partner && changedWords(line, partner);
    });
    for (const [side, kind, lines] of [
      [0, 'removed', before],
      [1, 'added', after],
    ] as const) {
      for (const [index, line] of lines.slice(0, share).entries()) this.add(kind, line, words[index]?.[side]);
      if (lines.length > share) this.note(plural(lines.length - share, `more ${kind} line`));
    }
  }

  finish(furtherLines = 0): DiffLine[] {
    const leftOut = this.#leftOut + furtherLines;
    if (leftOut === 0) return this.#lines;
    return [...this.#lines, { kind: 'note', segments: [{ text: plural(leftOut, 'more line') }] }];
  }
}
