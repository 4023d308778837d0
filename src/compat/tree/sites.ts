import { forEachChild, type ParsedScript, parse, type SyntaxNode } from 'unbash';
import type { Span } from '../types.ts';

export type NodeOf<Type extends SyntaxNode['type']> = Extract<SyntaxNode, { type: Type }>;

/** A node of the syntax tree, with what surrounds it. */
export interface Site {
  node: SyntaxNode;
  parent: Site | undefined;
  /** The innermost function around it. */
  scope: NodeOf<'Function'> | undefined;
  /** Set inside backticks that hold escapes, where the parser counts in decoded text: the backticks' own place. */
  pinned: Span | undefined;
}

/** Bash reads no further than an `exit` at the top level, and what follows it may be data, such as an archive. */
function parseCode(source: string): ParsedScript {
  const script = parse(source);
  const exit = script.commands.find(
    ({ command }) => command.type === 'Command' && command.name?.text === 'exit',
  );
  const lineEnd = exit ? source.indexOf('\n', exit.end) : -1;
  if (lineEnd < 0) return script;
  const isFollowedByData = script.errors?.some(({ pos }) => pos > lineEnd) || source.includes('\0', lineEnd);
  return isFollowedByData ? parse(source.slice(0, lineEnd)) : script;
}

/** Every node of a script, parents first. A loop, since `1+1+1...` nests as deep as it is long. */
export function listSites(source: string): Site[] {
  const sites: Site[] = [];
  const pending: Site[] = [
    { node: parseCode(source), parent: undefined, scope: undefined, pinned: undefined },
  ];
  for (let site = pending.pop(); site; site = pending.pop()) {
    sites.push(site);
    const parent = site;
    const scope = parent.node.type === 'Function' ? parent.node : parent.scope;
    const children: Site[] = [];
    forEachChild(parent.node, (node) => {
      const isDecoded = node.type === 'Script' && node.source !== undefined;
      children.push({ node, parent, scope, pinned: parent.pinned ?? (isDecoded ? parent.node : undefined) });
    });
    for (const child of children.reverse()) pending.push(child);
  }
  return sites;
}

/** From the parent outwards. */
export function* ancestors(site: Site): Generator<Site> {
  for (let above = site.parent; above; above = above.parent) yield above;
}
