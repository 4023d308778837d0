import { forEachChild, type ParsedScript, parse, type SyntaxNode } from 'unbash';
import type { Span } from '../types.ts';

export type NodeOf<Type extends SyntaxNode['type']> = Extract<SyntaxNode, { type: Type }>;

/** A node of the syntax tree, with what surrounds it. */
export interface Site {
  node: SyntaxNode;
  /** Its place in the list of all sites, to keep facts about it in an array. */
  index: number;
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
    { node: parseCode(source), index: 0, parent: undefined, scope: undefined, pinned: undefined },
  ];
  const children: SyntaxNode[] = [];
  const collect = (child: SyntaxNode) => children.push(child);
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    parent.index = sites.push(parent) - 1;
    const scope = parent.node.type === 'Function' ? parent.node : parent.scope;
    forEachChild(parent.node, collect);
    for (let node = children.pop(); node; node = children.pop()) {
      const isDecoded = node.type === 'Script' && node.source !== undefined;
      pending.push({
        node,
        index: 0,
        parent,
        scope,
        pinned: parent.pinned ?? (isDecoded ? parent.node : undefined),
      });
    }
  }
  return sites;
}

/** From the parent outwards. */
export function* ancestors(site: Site): Generator<Site> {
  for (let above = site.parent; above; above = above.parent) yield above;
}
