import type { ParsedScript, SyntaxNode } from 'unbash';
import type { Span } from '../types.ts';
import { arithmeticIn, childrenOf, endWithHereDocs } from './nodes.ts';

export interface Parsed {
  source: string;
  root: ParsedScript;
}

const ARITHMETIC_TOKEN = /\w+|\+\+|--|\*\*|&&|\|\||<<=?|>>=?|[-+*/%&|^<>=!]=|\S/g;

/** Parts of a word in which shfmt may move white space. Any other part must keep its text. */
const OPEN_PARTS = new Set([
  'DoubleQuoted',
  'CommandExpansion',
  'ProcessSubstitution',
  'ArithmeticExpansion',
]);

function isLeaf(node: SyntaxNode): boolean {
  if (node.type === 'Word') return !node.parts;
  return 'text' in node && node.type !== 'Assignment' && !OPEN_PARTS.has(node.type);
}

/** The children that bash acts on, in the order in which it does. */
function operandsOf(node: SyntaxNode): readonly SyntaxNode[] {
  if (node.type === 'ArithmeticFor') return [node.body];
  if (isLeaf(node) || arithmeticIn(node)) return [];
  if (node.type === 'HereDoc') return [node.descriptor ?? [], node.delimiter ?? []].flat();
  if (node.type !== 'Command') return childrenOf(node);
  const assignments = node.prefix.filter(({ type }) => type === 'Assignment');
  return [...assignments, ...(node.name ? [node.name] : []), ...node.args, ...node.redirects];
}

/** All that a node means apart from its children. */
function factsOf(node: SyntaxNode, source: string, inSubstitution: boolean): unknown {
  const arithmetic = arithmeticIn(node);
  if (arithmetic) return arithmetic.map(({ pos, end }) => source.slice(pos, end).match(ARITHMETIC_TOKEN));
  if ('text' in node && isLeaf(node)) return node.text;
  switch (node.type) {
    case 'Script':
      return node.errors?.length;
    case 'Statement':
      return node.background === true;
    case 'Command':
      return [node.name !== undefined, node.args.length];
    case 'Pipeline':
    case 'AndOr':
      return node.operators;
    case 'Time':
      return [node.posix !== undefined, node.endOfOptions !== undefined];
    case 'For':
    case 'Select':
      return node.wordlist !== undefined;
    case 'While':
      return node.kind;
    case 'CaseItem':
      // Bash 3.2 needs the `(` before a pattern inside `$( )`, and shfmt drops it.
      return [node.terminator ?? ';;', inSubstitution && source[node.pos] === '('];
    case 'Assignment':
      return [node.name, node.append === true, node.index?.text];
    case 'FileDescriptor':
      return node.value;
    case 'FileDescriptorVariable':
      return node.name;
    case 'HereDoc': {
      const { operator, body, closing } = node;
      return [
        operator,
        !closing,
        operator === '<<' ? body.text : body.text.replace(/(?<=^|(?<!\\)\n)\t+/g, ''),
      ];
    }
    case 'CommandExpansion':
      return /^\$\{\|?/.exec(node.text)?.[0];
    default:
      return 'operator' in node ? node.operator : undefined;
  }
}

/** The text to keep as written when a node differs, if a plain word can stand in for it. */
function keepablePart(node: SyntaxNode, source: string): Span | undefined {
  if (node.type === 'HereDoc') return { pos: node.body.pos, end: node.body.end - 1 };
  const part = node.type === 'Statement' ? node.command : node;
  const canStandAlone = node.type === 'Statement' || node.type === 'Word' || OPEN_PARTS.has(node.type);
  const isWhole =
    canStandAlone && (!source.slice(part.pos, part.end).includes('<<') || endWithHereDocs(part) === part.end);
  return isWhole ? part : undefined;
}

/**
 * Compares the syntax trees of a script before and after formatting. For each difference it gives the smallest
 * part around it that is not `kept` as written yet. `widest` is asked when there is no such part in a statement
 * of the top level. No parts means that the trees are the same.
 */
export function findChangedParts(
  before: Parsed,
  after: Parsed,
  isKept: (part: Span) => boolean,
  widest: (at: Span) => Span,
): Span[] {
  const parts: Span[] = [];

  /** Whether there is a difference that only a part further out can cover. */
  function differs(a: SyntaxNode, b: SyntaxNode | undefined, inSubstitution: boolean): boolean {
    if (!differsWithin(a, b, inSubstitution)) return false;
    const part = keepablePart(a, before.source);
    if (!part || part.end <= part.pos || isKept(part)) return true;
    parts.push(part);
    return false;
  }

  function differsWithin(a: SyntaxNode, b: SyntaxNode | undefined, inSubstitution: boolean): boolean {
    if (a.type !== b?.type) return true;
    if ('text' in a && 'text' in b && a.text === b.text) return false;
    const facts = (node: SyntaxNode, { source }: Parsed) =>
      JSON.stringify(factsOf(node, source, inSubstitution));
    if (facts(a, before) !== facts(b, after)) return true;
    const [ours, theirs] = [operandsOf(a), operandsOf(b)];
    if (ours.length !== theirs.length) return true;
    return ours.some((child, index) => differs(child, theirs[index], inSubstitution || a.type === 'Script'));
  }

  const [ours, theirs] = [before.root.commands, after.root.commands];
  for (const [index, statement] of ours.entries()) {
    if (differs(statement, theirs[index], false)) parts.push(widest(statement));
    // Once a statement is lost or split, the later ones no longer pair up.
    if (parts.length > 0 && ours.length !== theirs.length) break;
  }
  if (parts.length === 0 && (ours.length !== theirs.length || after.root.errors?.length)) {
    parts.push(widest(ours.at(-1) ?? before.root));
  }
  return parts;
}
