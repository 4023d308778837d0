import { forEachChild, type ParsedScript, parse, type SyntaxNode } from 'unbash';
import type { Span } from '../types.ts';
import { type Call, readCall } from './call.ts';
import { isComputed, quotedCodeOf, type Runner } from './quoted-code.ts';
import { UNKNOWN } from './words.ts';

export type NodeOf<Type extends SyntaxNode['type']> = Extract<SyntaxNode, { type: Type }>;

/** A text that was parsed: the file, or code in it that had to be taken out of quotes. */
export interface Code {
  /** What the positions of its nodes count in. */
  text: string;
  /** Where the text starts in the file, if it stands there letter for letter. */
  offset: number | undefined;
  /** What runs it, if it is an argument of a command. */
  runner?: Runner | undefined;
  /** Parts of it are known only at run time, and `PLACEHOLDER` stands for each. */
  isPartial?: boolean | undefined;
  /** How many levels of quotes it was taken out of. */
  depth: number;
}

/** A node of the syntax tree, with what surrounds it. */
export interface Site {
  node: SyntaxNode;
  /** Its place in the list of all sites, to keep facts about it in an array. */
  index: number;
  parent: Site | undefined;
  /** The innermost function around it. */
  scope: NodeOf<'Function'> | undefined;
  code: Code;
  /** Set where `code` is not the file: the place in the file of the string or backticks that hold it. */
  pinned: Span | undefined;
  /** A simple command as written. `Script.callAt` also knows when a function stands in for it. */
  call: Call | undefined;
}

/** Fits wherever an expansion is likely to stand: as a name, a word or a number's variable. */
export const PLACEHOLDER = '_computed_';

/** Each level is parsed anew, so without a limit `eval eval eval ...` would take quadratic time. */
export const MAX_QUOTING_DEPTH = 4;

/** Turns `@test "name" {` of Bats into a function of the same length, as Bats does before bash reads it. */
function withTestsAsFunctions(source: string): string {
  return source.replace(/^([ \t]*@test)([ \t].*[ \t])\{(?=\s|$)/gm, (_, start: string, name: string) => {
    return `${start}${'()'.padEnd(name.length)}{`;
  });
}

/** Bash reads no further than an `exit` at the top level, and what follows it may be data, such as an archive. */
function parseFile(source: string): ParsedScript {
  const script = parse(source);
  const exit = script.commands.find(
    ({ command }) => command.type === 'Command' && command.name?.text === 'exit',
  );
  const lineEnd = exit ? source.indexOf('\n', exit.end) : -1;
  if (lineEnd < 0) return script;
  const isFollowedByData = script.errors?.some(({ pos }) => pos > lineEnd) || source.includes('\0', lineEnd);
  return isFollowedByData ? parse(source.slice(0, lineEnd)) : script;
}

/** Where a span of a site's own text is in the file. */
export function placeInFile({ code: { offset }, pinned }: Site, span: Span): Span {
  return offset === undefined ? (pinned ?? span) : { pos: span.pos + offset, end: span.end + offset };
}

function childOf(parent: Site, node: SyntaxNode): Site {
  const scope = parent.node.type === 'Function' ? parent.node : parent.scope;
  const child = { node, index: 0, parent, scope, code: parent.code, pinned: parent.pinned, call: undefined };
  if (node.type !== 'Script' || node.source === undefined) return child;
  // In backticks that hold escapes, the parser counts in the decoded text.
  const code = {
    text: node.source,
    offset: undefined,
    isPartial: parent.code.isPartial,
    depth: parent.code.depth,
  };
  return { ...child, code, pinned: placeInFile(parent, parent.node) };
}

/** The code that a command gives to `eval`, `trap` or `bash -c`, as one more child of it. */
function quotedChildOf(parent: Site): Site | undefined {
  const { node, call, code: outer } = parent;
  const quoted = call && node.type === 'Command' ? quotedCodeOf(call, node) : undefined;
  if (!quoted || outer.depth === MAX_QUOTING_DEPTH) return undefined;
  const text = quoted.text.replaceAll(UNKNOWN, PLACEHOLDER);
  const script = parse(text);
  const isPartial = outer.isPartial || isComputed(quoted);
  if (isPartial && script.errors) return undefined;
  const pos = [quoted.at.pos, quoted.at.pos + 1].find((start) => outer.text.startsWith(text, start));
  const offset = pos === undefined || outer.offset === undefined ? undefined : outer.offset + pos;
  return {
    ...childOf(parent, script),
    scope: quoted.runner === 'eval' ? parent.scope : undefined,
    code: { text, offset, runner: quoted.runner, isPartial, depth: outer.depth + 1 },
    pinned: placeInFile(parent, quoted.at),
  };
}

/** Every node of a script, parents first. A loop, since `1+1+1...` nests as deep as it is long. */
export function listSites(source: string): Site[] {
  const sites: Site[] = [];
  const code = { text: withTestsAsFunctions(source), offset: 0, depth: 0 };
  const node = parseFile(code.text);
  const pending: Site[] = [
    { node, index: 0, parent: undefined, scope: undefined, code, pinned: undefined, call: undefined },
  ];
  const children: SyntaxNode[] = [];
  const collect = (child: SyntaxNode) => children.push(child);
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    parent.index = sites.push(parent) - 1;
    if (parent.node.type === 'Command') parent.call = readCall(parent.node);
    const quoted = quotedChildOf(parent);
    if (quoted) pending.push(quoted);
    forEachChild(parent.node, collect);
    for (let node = children.pop(); node; node = children.pop()) pending.push(childOf(parent, node));
  }
  return sites;
}

/** From the parent outwards. */
export function* ancestors(site: Site): Generator<Site> {
  for (let above = site.parent; above; above = above.parent) yield above;
}
