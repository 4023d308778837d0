import { forEachChild, type SyntaxNode } from 'unbash';
import type { Span } from '../types.ts';

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** Visits parents first, and goes no deeper where `visit` returns false. */
export function walk(root: SyntaxNode, visit: (node: SyntaxNode) => boolean): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node)) for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

/** Inside backticks that hold escapes, the parser's offsets are not those of the file. */
export function hasOwnOffsets(node: SyntaxNode): boolean {
  return node.type === 'Script' && node.source !== undefined;
}

/** Where a command ends, with the here-documents that follow its line. */
export function endWithHereDocs(command: SyntaxNode): number {
  let end = command.end;
  walk(command, (node) => {
    if (node.type === 'HereDoc') end = Math.max(end, node.body.end, node.closing?.end ?? 0);
    return !hasOwnOffsets(node);
  });
  return end;
}

/** What stands between the brackets of `$(( ))`, `$[ ]` and `(( ))`, or in the three parts of `for (( ))`. */
export function arithmeticIn(node: SyntaxNode): Span[] | undefined {
  if (node.type === 'ArithmeticCommand') return [{ pos: node.pos + 2, end: node.end - 2 }];
  if (node.type === 'ArithmeticFor')
    return [node.initialize, node.test, node.update].map((part) => part ?? { pos: node.pos, end: node.pos });
  if (node.type !== 'ArithmeticExpansion') return undefined;
  const brackets = node.text.startsWith('$[') ? 1 : 2;
  return [{ pos: node.pos + 1 + brackets, end: node.end - brackets }];
}

const HOLDS_TEXT = new Set([
  'Word',
  'HereDocDelimiter',
  'HereDocBody',
  'ArithmeticCommand',
  'ArithmeticWord',
]);

/** The parser drops comments, so they are found in what its words leave over. */
export function listComments(source: string, root: SyntaxNode): Span[] {
  const inText = new Uint8Array(source.length);
  walk(root, (node) => {
    if (hasOwnOffsets(node) || (node.type === 'CommandExpansion' && node.text[0] === '`')) return false;
    if (node.type === 'HereDoc' && node.closing) inText.fill(1, node.closing.pos, node.closing.end);
    if (HOLDS_TEXT.has(node.type)) inText.fill(1, node.pos, node.end);
    if (node.type === 'Script') inText.fill(0, node.pos, node.end);
    return true;
  });
  const comments: Span[] = [];
  for (let pos = source.indexOf('#'); pos >= 0; pos = source.indexOf('#', pos + 1)) {
    if (inText[pos]) continue;
    const lineEnd = source.indexOf('\n', pos);
    const end = lineEnd < 0 ? source.length : lineEnd;
    comments.push({ pos, end });
    pos = end;
  }
  return comments;
}
