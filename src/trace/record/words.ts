// A step's words, and what bash did to them.
import { MAX_ITEMS } from '../limits.ts';
import type { Step } from '../types.ts';
import type { TraceRecord } from './records.ts';

/** Until expansion is done, bash puts byte 1 before each quoted character, and byte 127 for an empty string. */
function unmark(text: string): string {
  return text.replace(/\x01([\s\S])|\x7f/g, '$1');
}

/** Some versions put a backslash before every quoted character of a pattern, whether or not it needs one. */
function withoutNeedlessEscapes(pattern: string): string {
  return pattern.replace(/\\([\s\S])/g, (escaped, character) =>
    '\\*?[]()|+.^${}'.includes(character) ? escaped : character,
  );
}

export function addWords(step: Step, { numbers: [hasMarks, isPattern], strings, cut }: TraceRecord): void {
  const kept = strings.slice(0, Math.max(0, MAX_ITEMS - step.words.length));
  if (cut.length > 0 || kept.length < strings.length) step.truncated = true;
  for (const word of kept) {
    step.words.push(hasMarks ? unmark(word) : isPattern ? withoutNeedlessEscapes(word) : word);
  }
  if (step.kind === 'assignment') step.kind = 'command';
}

export function addExpansion(step: Step, kind: 'split' | 'glob', { strings }: TraceRecord): void {
  const [from = '', ...to] = strings;
  step.expansions ??= [];
  step.expansions.push({
    kind,
    from: unmark(from),
    to: to.slice(0, MAX_ITEMS).map(kind === 'split' ? unmark : String),
  });
}

/** Bash also splits text that it then joins again, as for `x=$@`. A split counts only if its fields came out. */
export function dropUnseenSplits(step: Step): void {
  if (!step.expansions) return;
  const globs = step.expansions.filter(({ kind }) => kind === 'glob').map(({ from }) => from);
  const elements = step.changes.filter(({ index }) => index !== undefined).map(({ value }) => value);
  const seen = new Set([...step.words, ...globs, ...elements]);
  step.expansions = step.expansions.filter(
    ({ kind, to }) => kind === 'glob' || to.some((field) => seen.has(field)),
  );
  if (step.expansions.length === 0) delete step.expansions;
}
