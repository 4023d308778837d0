import { type FoundBlock, findBlocks } from '../blocks/find-blocks.ts';
import { type FoundFence, findFences } from '../blocks/find-fences.ts';
import { parseInfo } from '../blocks/info.ts';

export interface MarkedFence extends FoundFence {
  /** The value of `data-bashlab`, which embed.js acts on. Only a shell block has one. */
  mark?: string;
}

function markOf({ skipped, attributes, output, outputFence }: FoundBlock): string {
  // A later block may name it in `builds-on`, and then needs its code and its settings.
  if (skipped) return attributes.id ? JSON.stringify({ ...attributes, skip: '' }) : 'skip';
  return JSON.stringify({ ...attributes, output: outputFence?.snippet ? undefined : output?.text });
}

/** Every fence of a page, read from its source as `bashlab test` reads it, and not from the generator's tree. */
export function markFences(source: string): MarkedFence[] {
  // The generator reads an imported snippet's file. Here it only has to count as not empty.
  const fences = findFences(source).map((fence) => (fence.snippet ? { ...fence, code: ':\n' } : fence));
  const marks = new Map(findBlocks(fences).map((block) => [block.fence, markOf(block)]));
  return fences.map((fence) => ({ ...fence, mark: marks.get(fence) }));
}

export const isRunnable = (mark: string | undefined) => mark !== undefined && mark !== 'skip';

/** Highlighters warn of a language that they do not know, and none knows `output`. */
export function withKnownLanguage(info: string): string {
  return parseInfo(info).language === 'output' ? info.replace(/output/i, 'text') : info;
}

/** For a value between double quotes. Braces are escaped for the template engines that read the page next. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&"<>{}]/g, (character) => `&#${character.charCodeAt(0)};`);
}
