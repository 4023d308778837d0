import { type NextFence, type Reading, readFence } from './fence.ts';
import type { FoundFence } from './find-fences.ts';
import { parseComment, parseInfo, parseSettings } from './info.ts';

const COMMENT = /<!--.*?-->|\{\/\*.*?\*\/\s*\}/gs;
const OPENING_TAG = /<bash-lab((?:\s(?:[^>"']|"[^"]*"|'[^']*')*)?)>\s*$/;
const CLOSING_TAG = /<\/bash-lab>/;
const HEADING = /^\s*#{1,6}(?:\s|$)|\S\n *(?:=+|-+) *$/m;

/** Where a tab, an admonition or a container begins or ends. */
const EDGE = /^\s*(?:===|!!!|\?\?\?|:::|\/\/\/|@tab|<\/?[A-Z]|\{[%{])/m;

export interface FoundBlock extends Reading {
  fence: FoundFence;
  /** The fence that `output` came from. */
  outputFence?: FoundFence;
}

function asNext({ info, code, before }: FoundFence): NextFence | undefined {
  const leadIn = before.replace(COMMENT, '').replace(CLOSING_TAG, '');
  const isApart = HEADING.test(leadIn) || (EDGE.test(leadIn) && parseInfo(info).language !== 'output');
  return isApart ? undefined : { info, code, leadIn };
}

/** The last comment of ours that only other comments, and perhaps a `<bash-lab>`, part from the fence. */
function commentIn(before: string): string | undefined {
  const text = before.replace(OPENING_TAG, '');
  return [...text.matchAll(COMMENT)].findLast(
    ({ 0: comment, index }) => parseComment(comment) && text.slice(index).replace(COMMENT, '').trim() === '',
  )?.[0];
}

/** The shell blocks among a document's fences, each read with what stands around it. */
export function findBlocks(fences: readonly FoundFence[]): FoundBlock[] {
  const blocks: FoundBlock[] = [];
  for (const [index, fence] of fences.entries()) {
    if (blocks.at(-1)?.outputFence === fence) continue;
    const next = fences[index + 1];
    const reading = readFence(fence, {
      comment: commentIn(fence.before),
      defaults: parseSettings(OPENING_TAG.exec(fence.before.replace(COMMENT, ''))?.[1] ?? ''),
      next: next && asNext(next),
    });
    if (!reading) continue;
    const skipped = fence.isLiteral ? 'it is indented, so Markdown shows it as text' : reading.skipped;
    blocks.push({ ...reading, skipped, fence, outputFence: reading.output && next });
  }
  return blocks;
}
