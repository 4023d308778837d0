import { quote, split } from 'shlex';

const ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\', "'": "\\'" };

function spellOut(character: string): string {
  const code = character.charCodeAt(0);
  return (
    ESCAPES[character] ??
    (code < 0x80 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u00${code.toString(16)}`)
  );
}

/** Words as they would be typed in bash, on one line. A control character is spelled out, as in `$'a\tb'`. */
export function commandLine(words: readonly string[]): string {
  return words
    .map((word) => (/\p{Cc}/u.test(word) ? `$'${word.replace(/[\p{Cc}\\']/gu, spellOut)}'` : quote(word)))
    .join(' ');
}

/** A stretch with one kind of quoting, or the space between two words. */
const PART = /[ \t\r\n]+|'[^']*'|\$'(?:\\.|[^\\'])*'|\$?"(?:\\.|[^\\"])*"|\\.|[^'"\\]/gsy;

function unquote(part: string): string {
  if (/^\$?"/.test(part)) return part.slice(part.indexOf('"') + 1, -1).replace(/\\([$`"\\])|\\\n/g, '$1');
  return part.length === 1 ? part : split(part).join('');
}

/**
 * Splits as bash does, and expands nothing. Gives nothing if a quote or a backslash is left open.
 * It goes part by part, since shlex applies the escapes of a quoted part to the rest of its word too.
 */
export function splitWords(text: string): string[] | undefined {
  const parts = text.match(PART) ?? [];
  if (parts.join('') !== text) return undefined;
  const words: string[] = [];
  let isInWord = false;
  for (const part of parts.filter((each) => each !== '\\\n')) {
    const isSpace = /^[ \t\r\n]/.test(part);
    if (!isSpace) words.push((isInWord ? words.pop() : '') + unquote(part));
    isInWord = !isSpace;
  }
  return words;
}
