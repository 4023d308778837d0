export interface Wanted {
  kind: 'command' | 'variable' | 'shell-option';
  /** What has been typed of the name. */
  typed: string;
}

/** Enough of a line to tell where a command starts, and little enough for the patterns to be quick. */
const MAX_CONTEXT = 400;

const OPENS_COMMAND =
  /(^|[;&|({`!]|(^|[\s;])(if|then|elif|else|while|until|do|time|command|builtin)\s|^[^()]*\))\s*(\w+=\S*\s+)*$/;
const NAMES_VARIABLES = /(^|[\s;&|(])(unset|export|readonly|declare|local|read)\s[^;&|=<>]*$/;

/** The quote that is open at the end of the text, or `#` in a comment. `$(` starts afresh. */
function openQuote(text: string): string | undefined {
  const open: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const [char, inner] = [text.charAt(at), open.at(-1)];
    if (inner === "'") {
      if (char === "'") open.pop();
    } else if (char === '\\') at++;
    else if (char === (inner === '(' ? ')' : inner)) open.pop();
    else if (char === '(' && (inner !== '"' || text[at - 1] === '$')) open.push(char);
    else if (inner !== '"' && (char === '"' || char === "'")) open.push(char);
    else if (inner !== '"' && char === '#' && /^\s?$/.test(text.charAt(at - 1))) return char;
  }
  return open.at(-1) === '(' ? undefined : open.at(-1);
}

/** What kind of name fits after this start of a line. Half-typed code has no tree to ask. */
export function wantedAfter(line: string): Wanted | undefined {
  const quote = openQuote(line);
  if (quote === "'" || quote === '#') return undefined;
  const text = line.slice(-MAX_CONTEXT);
  const expanded = /(?<!\\)\$(?:\{[#!]?)?(\w*)$/.exec(text)?.[1];
  if (expanded !== undefined) return { kind: 'variable', typed: expanded };
  if (quote) return undefined;

  const word = /\w*$/.exec(text)?.[0] ?? '';
  if (text.lastIndexOf('((') > text.lastIndexOf('))'))
    return /^\d/.test(word) ? undefined : { kind: 'variable', typed: word };
  const typed = /[\w:.-]*$/.exec(text)?.[0] ?? '';
  const before = text.slice(0, text.length - typed.length);
  if (/^[-.\d]/.test(typed) || /(=\(|[<>]&)[^)]*$/.test(before.split(/[;|]/).at(-1) ?? '')) return undefined;
  if (OPENS_COMMAND.test(before)) return { kind: 'command', typed };
  if (/\bshopt\s[\w\s-]*$/.test(before)) return { kind: 'shell-option', typed };
  return NAMES_VARIABLES.test(before) ? { kind: 'variable', typed: word } : undefined;
}
