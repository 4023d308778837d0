import { type CommandArgument, forEachChild, parse, type SyntaxNode, type Word, type WordPart } from 'unbash';

/** A simple command whose name is written out. */
export interface Call {
  name: Word;
  args: readonly CommandArgument[];
}

function isLiteral(part: WordPart): boolean {
  if (part.type === 'DoubleQuoted') return part.parts.every(isLiteral);
  return part.type === 'Literal' || part.type === 'SingleQuoted' || part.type === 'AnsiCQuoted';
}

/** The word's literal value, or undefined if that is known only at run time. */
export function literalOf(word: CommandArgument): string | undefined {
  return word.type === 'Word' && (word.parts ?? []).every(isLiteral) ? word.value : undefined;
}

export interface Outline {
  calls: Call[];
  /** The text of each function's definition. */
  functions: Map<string, string>;
  hasErrors: boolean;
}

/** From the syntax tree, so that an `import` in a string, a comment or a here-document is left alone. */
export function outline(source: string): Outline {
  const script = parse(source);
  const calls: Call[] = [];
  const functions = new Map<string, string>();
  const pending: SyntaxNode[] = [script];
  for (let node = pending.pop(); node; node = pending.pop()) {
    // Backticks with escapes are parsed from a decoded copy, whose positions are not the source's.
    if (node.type === 'Script' && node.source !== undefined) continue;
    if (node.type === 'Command' && node.name) calls.push({ name: node.name, args: node.args });
    if (node.type === 'Function') functions.set(node.name.value, source.slice(node.pos, node.end));
    forEachChild(node, (child) => pending.push(child));
  }
  calls.sort((a, b) => a.name.pos - b.name.pos);
  return { calls, functions, hasErrors: Boolean(script.errors?.length) };
}
