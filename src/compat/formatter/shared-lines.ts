// At the top level, bash reads a whole line before it runs any of it, and drops the rest of the line after a
// failed expansion or assignment. So `a; b` may become two lines only if `a` can neither fail in that way
// nor change how `b` is read.
import type { Statement, SyntaxNode } from 'unbash';
import type { Span } from '../types.ts';
import type { Parsed } from './compare.ts';
import { endWithHereDocs, walk } from './nodes.ts';

const AFFECTS_ITS_LINE =
  /^(alias|unalias|shopt|set|enable|eval|source|\.|builtin|command|shift|exit|return|break|continue|history|declare|typeset|let)$/;

/** With one of these in the script, any assignment, pattern or command may fail in that way. */
const WIDENS_THE_RISK =
  /\b(readonly|failglob|alias|source|eval|(declare|typeset|local) +-\w*[rin])|(^|[\s;])\. /;

const READ_ONLY = /^(E?UID|PPID|SHELLOPTS|BASHOPTS|BASH_VERSINFO|POSIXLY_CORRECT)$/;

function isRisky(node: SyntaxNode, functions: ReadonlySet<string>): boolean {
  switch (node.type) {
    case 'ArithmeticExpansion':
      return true;
    case 'ParameterExpansion':
      return !/^\$\{\w+(\[[@*]\]|:?[-+].*)?\}$/s.test(node.text);
    case 'Assignment':
      return node.index !== undefined || READ_ONLY.test(node.name);
    case 'ArrayValue':
      return node.elements.some(({ text }) => text.startsWith('['));
    case 'Command': {
      const name = node.name?.value ?? '';
      return /[$`]/.test(name) || AFFECTS_ITS_LINE.test(name) || functions.has(name);
    }
    default:
      return false;
  }
}

function sharesLine(source: string, first: Span, second: Span): boolean {
  return !/(?<!\\)\n|#/.test(source.slice(first.end, second.pos));
}

/** The indices of the top-level statements that must stay on the line of the one before. */
export function findTiedStatements({ source, root }: Parsed): number[] {
  const functions = new Set<string>();
  walk(root, (node) => {
    if (node.type === 'Function') functions.add(node.name.value);
    return !('text' in node);
  });
  const isAllRisky = WIDENS_THE_RISK.test(source);
  const affectsItsLine = (statement: Statement) => {
    let found = false;
    walk(statement, (node) => {
      found ||= isRisky(node, functions) || (isAllRisky && node.type === 'Command');
      return !found && node.type !== 'Function';
    });
    return found;
  };

  const tied: number[] = [];
  root.commands.forEach((statement, index) => {
    const previous = root.commands[index - 1];
    if (!previous || !sharesLine(source, previous, statement)) return;
    if (tied.at(-1) === index - 1 || affectsItsLine(previous)) tied.push(index);
  });
  return tied;
}

/** Puts tied statements back on one line. `untied` are those with a here-document or a comment in the way. */
export function rejoin(
  { source, root }: Parsed,
  tied: readonly number[],
): { text: string; untied: number[] } {
  const untied: number[] = [];
  let [text, done] = ['', 0];
  for (const index of tied) {
    const [previous, statement] = [root.commands[index - 1], root.commands[index]];
    if (!previous || !statement || sharesLine(source, previous, statement)) continue;
    if (source.slice(previous.end, statement.pos).trim() === '') {
      text += source.slice(done, previous.end) + (previous.background ? ' ' : '; ');
      done = statement.pos;
    } else untied.push(index);
  }
  return { text: text + source.slice(done), untied };
}

/** The top-level statements, joined where they share a line, and with their here-documents. */
export function listWholeLines({ source, root }: Parsed): Span[] {
  const lines: Span[] = [];
  root.commands.forEach((statement, index) => {
    const [previous, line] = [root.commands[index - 1], lines.at(-1)];
    const end = endWithHereDocs(statement);
    if (previous && line && sharesLine(source, previous, statement)) line.end = Math.max(line.end, end);
    else lines.push({ pos: statement.pos, end });
  });
  return lines;
}
