import type { SyntaxNode } from 'unbash';
import type { Span } from '../types.ts';
import { arithmeticIn, listComments, walk } from './nodes.ts';

/** Bash substitutes into arithmetic before it parses it, and a subscript may be a key, so a space can matter. */
const PLAIN_ARITHMETIC = /^[\w \t\n+\-*/%<>=!&|^~?:,()]*$/;

/** Escapes mean something else in `$( )`, and bash 3.2 misreads parentheses, comments and here-documents there. */
const PLAIN_BACKTICKS = /^`[^\\#()<\n]*`$/;

/** The parts of a node that shfmt is known to misread. */
function fragileIn(node: SyntaxNode, source: string): Span[] {
  switch (node.type) {
    case 'ParameterExpansion':
      return node.index || node.operation ? [node] : [];
    case 'ProcessSubstitution':
    case 'CommandExpansion':
      // Several versions of bash misread a here-document in a substitution, each depending on the layout.
      if (/(?<!<)<<(?!<)/.test(node.text)) return [node];
      return node.text[0] === '`' && (!PLAIN_BACKTICKS.test(node.text) || node.script?.errors) ? [node] : [];
    case 'Assignment':
      return node.index ? [node.index] : [];
    case 'ArrayValue':
      return node.elements.filter(({ text }) => text.startsWith('['));
    case 'Command':
      return node.name?.text === 'let' ? [node.name, ...node.args] : [];
    case 'HereDoc':
      // shfmt may indent the body of `<<-` anew. Its last newline must stay, to end the placeholder's line.
      return node.operator === '<<' ? [{ pos: node.body.pos, end: node.body.end - 1 }] : [];
    default:
      return (arithmeticIn(node) ?? []).filter(
        ({ pos, end }) => !PLAIN_ARITHMETIC.test(source.slice(pos, end)),
      );
  }
}

export function listFragileParts(source: string, root: SyntaxNode): Span[] {
  // shfmt takes a backslash at the end of a comment for a line continuation.
  const parts = listComments(source, root)
    .filter(({ end }) => source[end - 1] === '\\')
    .map(({ end }): Span => ({ pos: end - 1, end }));
  walk(root, (node) => {
    const fragile = fragileIn(node, source);
    for (const part of fragile) parts.push(part);
    return fragile[0] !== node;
  });
  return parts;
}

export interface Hidden {
  /** The script with a plain word in place of each part. */
  text: string;
  restore(formatted: string): string;
  /** The line of the script that a line of `text` starts on. */
  sourceLineOf(line: number): number;
}

const countNewlines = (text: string) => text.split('\n').length - 1;

/** Hides parts of a script from shfmt, so that they come back as they were written. */
export function hide(source: string, parts: readonly Span[]): Hidden {
  let prefix = 'Zq';
  while (source.includes(prefix)) prefix += 'q';
  const originals: { text: string; line: number }[] = [];
  let [text, done, line] = ['', 0, 1];
  for (const { pos, end } of parts.toSorted((a, b) => a.pos - b.pos || b.end - a.end)) {
    if (pos < done || end <= pos) continue;
    const before = source.slice(done, pos);
    line += countNewlines(before);
    const index = originals.push({ text: source.slice(pos, end), line }) - 1;
    // The same width keeps the comments at the ends of lines in one column.
    const width = end - source.lastIndexOf('\n', end - 1) - 1;
    text += `${before}${`${prefix}${index}`.padEnd(Math.min(end - pos, width) - 1, '_')}Z`;
    done = end;
  }
  const placeholder = new RegExp(`${prefix}(\\d+)_*Z`, 'g');
  return {
    text: text + source.slice(done),
    restore: (formatted) => formatted.replace(placeholder, (_, index) => originals[index]?.text ?? ''),
    sourceLineOf: (hiddenLine) =>
      originals.reduce(
        (sum, part) => (part.line < hiddenLine ? sum + countNewlines(part.text) : sum),
        hiddenLine,
      ),
  };
}
