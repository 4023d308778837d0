import { pairUp } from './pair-up.ts';
import { type Span, splitLines, splitWords, withoutCommonLines } from './text.ts';

/** A text, and the parts of it that were not the same every time. */
export interface Pattern {
  text: string;
  varying: Span[];
}

/** What one shell printed on one stream: its first run as a pattern, and every run. */
export interface Observed extends Pattern {
  samples: string[];
}

/** A larger stretch of changes counts as varying throughout, so that the page stays responsive. */
const MAX_EXAMINED_CHARACTERS = 100_000;

/** Finds, word by word, what changed between the first run of a shell and its later ones. */
export function observe(samples: string[]): Observed {
  const [text = '', ...later] = samples;
  const changes = later.flatMap((sample) => findChanges(text, sample));
  const values = changes.flatMap(({ start, end, became }) => [text.slice(start, end), became]);
  const noise = new Set(values.filter((value) => value.length < MAX_EXAMINED_CHARACTERS).flatMap(splitWords));

  // Among many random values, a few repeat by chance. A word is taken for one if it also occurs in a changed part.
  const isChance = (between: string): boolean =>
    between.length < MAX_EXAMINED_CHARACTERS &&
    splitWords(between).every((word) => noise.has(word) || word.trim() === '');

  const varying: Span[] = [];
  for (const { start, end } of changes.sort((a, b) => a.start - b.start)) {
    const last = varying.at(-1);
    if (last && isChance(text.slice(last.end, start))) last.end = Math.max(last.end, end);
    else varying.push({ start, end });
  }
  return { text, varying, samples };
}

/**
 * Two shells agree when what each printed every time, the other printed at least once.
 *
 * That covers a slow clock too. Shells take turns, so one that saw the same second in all its runs
 * has a run of the other between them, which saw that second as well.
 */
export function agree(a: Observed, b: Observed): boolean {
  return b.samples.some((text) => fits(a, text)) && a.samples.some((text) => fits(b, text));
}

/** Whether `text` is the pattern's text with anything at all in the parts that vary. */
export function fits(pattern: Pattern, text: string): boolean {
  const first = pattern.varying[0];
  if (!first) return pattern.text === text;
  if (!text.startsWith(pattern.text.slice(0, first.start))) return false;
  let at = first.start;
  return pattern.varying.every(({ end }, index) => {
    const next = pattern.varying[index + 1];
    const steady = pattern.text.slice(end, next?.start);
    if (!next) return text.length - steady.length >= at && text.endsWith(steady);
    const found = text.indexOf(steady, at);
    at = found + steady.length;
    return found !== -1;
  });
}

interface Change extends Span {
  became: string;
}

function findChanges(text: string, sample: string): Change[] {
  if (text === sample) return [];
  const [ours, theirs] = withoutCommonLines(text, sample);
  const before = text.slice(ours.start, ours.end);
  const after = sample.slice(theirs.start, theirs.end);
  if (Math.max(before.length, after.length) > MAX_EXAMINED_CHARACTERS) return [{ ...ours, became: after }];

  const changes: Change[] = [];
  let at = ours.start;
  for (const [oldLines, newLines] of pairUp(splitLines(before), splitLines(after))) {
    for (const [was, became] of pairUp(splitWords(oldLines), splitWords(newLines))) {
      if (was !== became) changes.push({ start: at, end: at + was.length, became });
      at += was.length;
    }
  }
  return changes;
}
