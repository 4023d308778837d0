import { splitLines } from './text.ts';

/** How a shell opens a message: its own name or a file's with a line number, or a builtin's usage line. */
const MESSAGE = /^(?:\S+: (?:\w+: )?line (\d+): |(?:‹shell›|\S*bash[\d.-]*): |(?=\S+: usage: ))(.*)/;

/** Of the shorter message's words. With fewer in common, it is more likely another error. */
const MIN_SHARED_WORDS = 0.5;

function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\p{N}_]+/gu));
}

function isSameError(ours: string, theirs: string): boolean {
  if (ours === theirs) return true;
  const [a, b] = [MESSAGE.exec(ours), MESSAGE.exec(theirs)];
  if (!a || !b || (a[1] && b[1] && a[1] !== b[1])) return false;
  const [aWords, bWords] = [wordsOf(a[2] ?? ''), wordsOf(b[2] ?? '')];
  const shared = [...aWords].filter((word) => bWords.has(word)).length;
  return shared > MIN_SHARED_WORDS * Math.min(aWords.size, bWords.size);
}

/** Whether two shells printed the same errors about the same lines, and only put them in other words. */
export function differOnlyInWording(stderr: string, otherStderr: string): boolean {
  const [ours, theirs] = [splitLines(stderr), splitLines(otherStderr)];
  return ours.length === theirs.length && ours.every((line, index) => isSameError(line, theirs[index] ?? ''));
}
