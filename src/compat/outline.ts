import { Lines } from './lines.ts';
import { Script } from './tree/script.ts';
import type { Site } from './tree/sites.ts';
import type { Range, Span } from './types.ts';

export interface Name {
  kind: 'command' | 'variable';
  name: string;
  range: Range;
}

export interface Definition extends Name {
  /** The comment above it, then the line that defines it. */
  excerpt: string;
  /** For a local variable, the first and last line of its function. */
  within?: [number, number];
}

const MAX_COMMENT_LINES = 30;
const MAX_LINE_LENGTH = 160;

function excerptAt(lines: Lines, line: number): string {
  let first = line;
  while (first > 1 && line - first < MAX_COMMENT_LINES && /^\s*#(?!!)/.test(lines.textOf(first - 1))) first--;
  return Array.from({ length: line - first + 1 }, (_, index) =>
    lines
      .textOf(first + index)
      .slice(0, MAX_LINE_LENGTH)
      .trim(),
  ).join('\n');
}

/** A script's functions, and the first place where it sets or declares each variable. */
export function findDefinitions(source: string): Definition[] {
  const script = new Script(source);
  const lines = new Lines(source);
  const definitions = new Map<string, Definition>();
  const define = (kind: Name['kind'], name: string, at: Span, scope?: Site['scope']) => {
    const key = `${kind} ${scope?.pos} ${name}`;
    if (definitions.has(key)) return;
    const range = lines.rangeOf(at);
    const within: Definition['within'] = scope && [lines.lineAt(scope.pos), lines.lineAt(scope.end)];
    definitions.set(key, { kind, name, range, excerpt: excerptAt(lines, range.line), within });
  };
  for (const site of script.sites) {
    if (site.pinned) continue;
    if (site.node.type === 'Function') define('command', site.node.name.value, site.node.name);
    for (const { name, access, at } of script.usesAt(site)) {
      if ((access !== 'write' && access !== 'declare') || !/^[a-z_]\w*$/i.test(name)) continue;
      define('variable', name, at, script.isLocal(name, site) ? site.scope : undefined);
    }
  }
  return [...definitions.values()];
}

const STARTS_WITH_KEYWORD = new Set([
  'ArithmeticFor',
  'Case',
  'Coproc',
  'For',
  'Function',
  'If',
  'Select',
  'TestCommand',
  'Time',
  'While',
]);

/** The command, keyword or variable at an offset. In a comment or in plain text there is none. */
export function findNameAt(source: string, offset: number): Name | undefined {
  const script = new Script(source);
  let found: (Omit<Name, 'range'> & { at: Span }) | undefined;
  // Parents come first, so the innermost name wins.
  const consider = (kind: Name['kind'], name: string, at: Span) => {
    if (at.pos <= offset && offset <= at.end) found = { kind, name, at };
  };
  for (const site of script.sites) {
    const { node } = site;
    if (site.pinned || offset < node.pos || offset > node.end) continue;
    if (STARTS_WITH_KEYWORD.has(node.type)) {
      const keyword = /^(\[\[|\w*)/.exec(source.slice(node.pos, node.end))?.[0] ?? '';
      consider('command', keyword, { pos: node.pos, end: node.pos + keyword.length });
    }
    if ((node.type === 'Command' || node.type === 'Function') && node.name) {
      consider('command', node.name.value, node.name);
    }
    const call = script.callAt(site);
    if (call) consider('command', call.name, call.at);
    for (const { name, at } of script.usesAt(site)) {
      const pos = source.slice(0, at.end).indexOf(name, at.pos);
      const isBare = node.type !== 'SimpleExpansion';
      if (pos >= 0) consider('variable', name, isBare ? { pos, end: pos + name.length } : at);
    }
  }
  return found && { kind: found.kind, name: found.name, range: new Lines(source).rangeOf(found.at) };
}
