import type { BashVersion } from '../../sandbox/shells.ts';
import type { Lines } from '../lines.ts';
import type { Site } from '../tree/sites.ts';
import type { Span } from '../types.ts';
import { parseVersion } from '../versions.ts';

const GUARD = /(?<=^|[\s;])#[ \t]*bashlab:[ \t]*guarded\b[ \t]*(\S*)/g;

/** Text in which a `#` starts no comment. Parts that hold commands are left out, since those may have comments. */
const TEXT_NODES = new Set(['Literal', 'SingleQuoted', 'AnsiCQuoted']);

function isText({ node, pinned }: Site): boolean {
  const isPlain = (node.type === 'Word' || node.type === 'HereDocBody') && !node.parts;
  return !pinned && (isPlain || TEXT_NODES.has(node.type));
}

export interface GuardComments {
  /** The version that is promised to the commands that start on a line. */
  byLine: Map<number, BashVersion>;
  malformed: Span[];
}

/** Finds each `# bashlab: guarded 4.3`. The parser drops comments, so they are what its text nodes leave over. */
export function readGuardComments(source: string, sites: readonly Site[], lines: Lines): GuardComments {
  const comments: GuardComments = { byLine: new Map(), malformed: [] };
  const matches = [...source.matchAll(GUARD)];
  if (matches.length === 0) return comments;
  const inText = new Uint8Array(source.length);
  for (const site of sites) if (isText(site)) inText.fill(1, site.node.pos, site.node.end);

  let reached = 0;
  for (const { 0: text, 1: written = '', index } of matches) {
    if (inText[index]) continue;
    const version = parseVersion(written);
    if (!version) {
      comments.malformed.push({ pos: index, end: index + text.length });
      continue;
    }
    reached = Math.max(reached, lines.lineAt(index));
    while (lines.startOf(reached) < source.length && /^\s*(#|$)/.test(lines.textOf(reached))) reached++;
    comments.byLine.set(reached, version);
  }
  return comments;
}
