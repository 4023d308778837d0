import { quote } from 'shlex';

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
