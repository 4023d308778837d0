// Old bash finds the end of a substitution, and the braces in a word, without parsing. These read text as it does.

const CLOSERS = new Map([
  ['(', ')'],
  ['$(', ')'],
  ['${', '}'],
  ["$'", "$'"],
  ["'", "'"],
  ['"', '"'],
  ['`', '`'],
]);

/** What opens a nested part, by what closes the present one. */
const OPENERS = new Map([
  [')', /\$'|[('"`]/y],
  ['}', /\$[{(']|['"`]/y],
  ['"', /\$[{(]|`/y],
]);

/** Whether pairing off quotes and parentheses, from the opener that starts the text, ends at its last character. */
export function isBalanced(text: string, opener: '(' | '"', skipsComments: boolean): boolean {
  const closers = [CLOSERS.get(opener)];
  for (let at = 1; at < text.length; at++) {
    const closer = closers.at(-1) ?? '';
    const character = text.charAt(at);
    if (closer.endsWith(character) && character !== '$') {
      closers.pop();
      if (closers.length === 0) return at === text.length - 1;
    } else if (character === '\\' && closer !== "'") at++;
    else if (character === '#' && closer === ')' && skipsComments && /\s/.test(text.charAt(at - 1))) {
      at = text.indexOf('\n', at);
      if (at < 0) break;
    } else {
      const pattern = OPENERS.get(closer);
      if (pattern) pattern.lastIndex = at;
      const nested = pattern?.exec(text)?.[0];
      if (!nested) continue;
      closers.push(CLOSERS.get(nested));
      at += nested.length - 1;
    }
  }
  return false;
}

const QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"|`[^`]*`|\$\{[^{}]*\}|\$\([^()]*\)/gs;

/** Whether a list or range in braces is left once quotes are paired from left to right, with no nesting. */
export function exposesBraces(text: string): boolean {
  const bare = text.replace(QUOTED, '_').replace(/(?<=\s)\{(?=[\s}])/g, '_');
  return [...bare.matchAll(/\{([^{}]*)\}/g)].some(([, inside = '']) => /,|^\w+\.\.\w+$/.test(inside));
}
