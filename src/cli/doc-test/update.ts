import type { FoundFence } from '../../blocks/find-fences.ts';

export interface Update {
  block: FoundFence;
  text: string;
}

/** A fence that no line of the text can close. */
function fenceFor(text: string, fence: string): string {
  const runs = text.match(new RegExp(`^[ \\t]*${fence}+`, 'gm')) ?? [];
  const length = runs.reduce((longest, run) => Math.max(longest, run.trim().length + 1), fence.length);
  return fence.charAt(0).repeat(length);
}

function rewriteBlock(opening: string, { block, text }: Update): string {
  const start = opening.indexOf(block.markup);
  // Inside a list or a quotation, every line carries its indent and its ">".
  const indent = opening
    .slice(0, start)
    .replace(/[^>\s]/g, ' ')
    .replace('\ufeff', '')
    .replace(/>$/, '> ');
  const lineEnd = /[\r\n]+$/.exec(opening)?.[0] ?? '\n';
  const fence = fenceFor(text, block.markup);
  const lines = [
    opening.trimEnd().replace(block.markup, fence),
    ...text
      .split('\n')
      .slice(0, -1)
      .map((line) => (line === '' ? indent.trimEnd() : indent + line)),
    indent + fence,
  ];
  return lines.join(lineEnd);
}

/** The document with new text in some output blocks, and every other character as it was. */
export function applyUpdates(document: string, updates: readonly Update[]): string {
  // Line numbers refer to the text from `readScript`, which counts several CRs before an LF as one line end.
  const lines: string[] = document.match(/[^\r\n]*(?:\r{0,3}\n|\r|$)/g) ?? [];
  for (const update of updates.toSorted((a, b) => b.block.lines[0] - a.block.lines[0])) {
    const [start, end] = update.block.lines;
    const lineEnd = /[\r\n]*$/.exec(lines[end - 1] ?? '')?.[0] ?? '';
    lines.splice(start, end - start, rewriteBlock(lines[start] ?? '', update) + lineEnd);
  }
  return lines.join('');
}
