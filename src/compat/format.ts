import { parse } from 'unbash';
import { messageOf } from '../base/errors.ts';
import { findChangedParts, type Parsed } from './formatter/compare.ts';
import { type Hidden, hide, listFragileParts } from './formatter/hide.ts';
import { listComments } from './formatter/nodes.ts';
import { findTiedStatements, listWholeLines, rejoin } from './formatter/shared-lines.ts';
import type { Shfmt } from './formatter/shfmt.ts';
import { Lines } from './lines.ts';
import { findParseError } from './syntax-errors.ts';
import { listSites } from './tree/sites.ts';
import type { Span } from './types.ts';

/** Each round keeps wider parts as written. Real scripts need one or two. */
const MAX_ROUNDS = 12;

const READS_ITSELF = /\b(tail|head|sed|awk|dd)\b.*\$\{?(0|BASH_SOURCE)/;

const read = (source: string): Parsed => ({ source, root: parse(source) });
const keyOf = ({ pos, end }: Span) => `${pos}-${end}`;

function runShfmt(shfmt: Shfmt, hidden: Hidden, indent: number): string {
  try {
    return hidden.restore(shfmt(hidden.text, 'script.bash', { indent, switchCaseIndent: true }));
  } catch (cause) {
    const [, line, reason] = /^script\.bash:(\d+):\d+: (.*)/s.exec(messageOf(cause)) ?? [];
    const message = reason
      ? `The formatter cannot read line ${hidden.sourceLineOf(Number(line))}: ${hidden.restore(reason)}.`
      : 'The formatter crashed. It does so on very deep nesting, and on a very long chain of `&&`, `||` or `|`.';
    throw new Error(message, { cause });
  }
}

function findLostComments(before: Parsed, after: Parsed): Span[] {
  const textOf = ({ source }: Parsed, { pos, end }: Span) => source.slice(pos, end).trimEnd();
  const left = new Map<string, number>();
  for (const comment of listComments(after.source, after.root)) {
    const text = textOf(after, comment);
    left.set(text, (left.get(text) ?? 0) + 1);
  }
  return listComments(before.source, before.root).filter((comment) => {
    const text = textOf(before, comment);
    const count = left.get(text) ?? 0;
    left.set(text, count - 1);
    return count <= 0;
  });
}

/** Formats, compares the syntax trees, and tries again with the parts that differ kept as written. */
function formatCode(shfmt: Shfmt, before: Parsed, indent: number): string {
  const { source, root } = before;
  const kept = new Map(listFragileParts(source, root).map((part) => [keyOf(part), part]));
  const isKept = (part: Span) => kept.has(keyOf(part));
  const tied = findTiedStatements(before);
  const wholeLines = listWholeLines(before);
  const widest = (at: Span) => wholeLines.find(({ pos, end }) => pos <= at.pos && at.pos < end) ?? at;

  for (let round = 1; ; round++) {
    const formatted = read(runShfmt(shfmt, hide(source, [...kept.values()]), indent));
    const { text, untied } = rejoin(formatted, tied);
    const after = text === formatted.source ? formatted : read(text);
    let changed = findChangedParts(before, after, isKept, widest);
    if (changed.length === 0) {
      const statements = untied.flatMap((index) => root.commands[index] ?? []);
      changed = [...statements, ...findLostComments(before, after)].map(widest);
    }
    const [first] = changed;
    if (!first) return text;
    if (round === MAX_ROUNDS || changed.every(isKept)) {
      throw new Error(`Formatting could change what line ${new Lines(source).lineAt(first.pos)} does.`);
    }
    for (const part of changed) kept.set(keyOf(part), part);
  }
}

/** Bash reads no further than an `exit` at the top level, and what follows may be data, such as an archive. */
function findEndOfCode({ source, root }: Parsed): number {
  const exit = root.commands.find(
    ({ command, background }) => command.type === 'Command' && command.name?.text === 'exit' && !background,
  );
  const line = exit && listWholeLines({ source, root }).find(({ end }) => end >= exit.end);
  const end = line ? source.indexOf('\n', line.end) + 1 : 0;
  return end > 0 && source.slice(end).trim() !== '' ? end : source.length;
}

/** `indent` is a number of spaces, or 0 for tabs. Throws an error that is fit to show. */
export function formatScript(shfmt: Shfmt, source: string, indent: number): string {
  const lines = new Lines(source);
  const error = findParseError(listSites(source));
  if (error) throw new Error(`Line ${lines.lineAt(error.at.pos)} has a syntax error. ${error.message}`);

  const whole = read(source);
  const end = findEndOfCode(whole);
  const [code, data] = [source.slice(0, end), source.slice(end)];
  // Without the white space before it, a comment would become the `#!` line.
  const margin = /^\s+(?=#!)/.exec(code)?.[0] ?? '';
  const formatted = margin + formatCode(shfmt, data ? read(code) : whole, indent);

  const reader =
    data && formatted !== code ? code.split('\n').findIndex((line) => READS_ITSELF.test(line)) : -1;
  if (reader >= 0) {
    throw new Error(
      `Line ${reader + 1} reads the script's own file, and formatting would move the text after \`exit\`.`,
    );
  }
  return formatted + data;
}
