// How a script's own text is quoted in a sentence.
import type { Change } from '../types.ts';

const MAX_QUOTED_CHARACTERS = 60;
const MAX_LISTED = 4;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\x1b': '\\e' };

/** On one line, with nothing in it that a terminal would obey or that reorders the text around it. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function shorten(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 2)];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

/** In a sentence, backticks mark code, so the script's own are written as escapes. */
function inSentence(text: string): string {
  return printable(shorten(text, MAX_QUOTED_CHARACTERS)).replaceAll('`', '\\x60');
}

/** For a value. */
export function quote(text: string): string {
  return `“${inSentence(text)}”`;
}

/** For a name or a command. */
export function code(text: string): string {
  return `\`${inSentence(text)}\``;
}

export function listOf(items: readonly string[], show: (item: string) => string = quote): string {
  const shown = items.slice(0, items.length > MAX_LISTED ? MAX_LISTED - 1 : MAX_LISTED).map(show);
  if (shown.length < items.length) shown.push(`${items.length - shown.length} more`);
  return shown.length < 2 ? (shown[0] ?? 'nothing') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** `name`, or `name[index]`. */
export function subjectOf({ name, index }: Change): string {
  return printable(index === undefined ? name : `${name}[${shorten(index, MAX_QUOTED_CHARACTERS)}]`);
}
