import { stripEscapes } from '../base/ansi.ts';

const WILDCARD = '[...]';

/** Output as a document can hold it: without colours, and without the space that editors trim. */
export function tidy(output: string): string {
  const lines = stripEscapes(output).split('\n');
  // A carriage return overwrites the line, so only the text after the last one is kept.
  const text = lines
    .map((line) => line.trimEnd().split('\r').at(-1))
    .join('\n')
    .trimEnd();
  return text && `${text.replaceAll('\0', '\ufffd')}\n`;
}

/** Whether `items` matches `pattern`, in which a wildcard is any run of items. Takes O(items × pattern) steps. */
function fits<P, T>(
  pattern: P[],
  items: T[],
  isWild: (part: P) => boolean,
  same: (part: P, item: T) => boolean,
) {
  let next = 0;
  let at = 0;
  let retry: { next: number; at: number } | undefined;
  while (at < items.length) {
    const part = pattern[next];
    if (part !== undefined && isWild(part)) retry = { next: ++next, at };
    else if (part !== undefined && same(part, items[at] as T)) [next, at] = [next + 1, at + 1];
    else if (retry) [next, at] = [retry.next, ++retry.at];
    else return false;
  }
  return pattern.slice(next).every(isWild);
}

const isWildcard = (part: string) => part === WILDCARD;

function lineFits(pattern: string, line: string): boolean {
  if (!pattern.includes(WILDCARD)) return pattern === line;
  return fits(pattern.match(/\[\.\.\.\]|./gsu) ?? [], [...line], isWildcard, Object.is);
}

/** `[...]` stands for any text within a line, or, on a line of its own, for any number of lines. */
export function matches(expected: string, actual: string): boolean {
  const linesOf = (text: string) => tidy(text).split('\n').slice(0, -1);
  return fits(linesOf(expected), linesOf(actual), isWildcard, lineFits);
}
