import { messageOf } from '../../base/errors.ts';
import type { Block } from '../../blocks/block.ts';
import { type FoundBlock, findBlocks } from '../../blocks/find-blocks.ts';
import { type FoundFence, findFences } from '../../blocks/find-fences.ts';
import { readSession, type SessionCommand, showsOutput } from '../../blocks/session.ts';

/** How MkDocs, mdBook and Hugo put a file into a block. */
const INCLUDE = /^\s*(?:-+8<-+|\{\{\s*#include\b|\{\{[<%])/m;

/** A `<pre>` that the element holds, or that names a shell as its language. */
const HTML_BLOCK =
  /^[ \t]*(?:<bash-lab\b(?:[^>"']|"[^"]*"|'[^']*')*>\s*<pre\b|<pre\b[^>]*(?:>\s*<code\b[^>]*)?\blang(?:uage)?-(?:bash|sh|shell|console)\b)/gm;

export interface DocExample extends Block {
  /** Of the opening fence, counted from 1. */
  line: number;
  fence: FoundFence;
  /** Why it is not tested. */
  notRun?: string;
  /** Why it cannot be read. */
  error?: string;
  /** For a session that shows its own output. */
  commands?: SessionCommand[];
  /** For any other block that is tested. */
  output?: { fence: FoundFence; isSure: boolean };
}

type ReadSnippet = (snippet: NonNullable<FoundFence['snippet']>) => string;

function toExample(block: FoundBlock, errors: Map<FoundFence, string>): DocExample {
  const { fence, outputFence, settings, skipped } = block;
  const { code } = fence;
  const attributes = { ...settings, ...(skipped && { skip: '' }) };
  const example = { code, attributes, line: fence.lines[0] + 1, fence };
  const error = errors.get(fence) ?? (outputFence && !skipped ? errors.get(outputFence) : undefined);
  if (error && !skipped?.includes('marked')) return { ...example, error };
  if (skipped) return { ...example, notRun: skipped };
  if (INCLUDE.test(code)) return { ...example, notRun: 'its code is in a file that the generator includes' };

  const commands = readSession(code);
  if (commands && showsOutput(commands)) return { ...example, commands };
  if (outputFence)
    return { ...example, output: { fence: outputFence, isSure: block.output?.isSure ?? false } };
  return { ...example, notRun: commands ? 'the session shows no output' : 'no output block follows it' };
}

/** These are not read, but must not go uncounted. */
function findHtmlBlocks(document: string, fences: readonly FoundFence[]): DocExample[] {
  return [...document.matchAll(HTML_BLOCK)].flatMap(({ index }) => {
    const line = document.slice(0, index).split(/\r\n?|\n/).length;
    if (fences.some(({ lines: [start, end] }) => start < line && line <= end)) return [];
    const fence: FoundFence = { info: '', code: '', lines: [line - 1, line], markup: '', before: '' };
    return {
      code: '',
      attributes: { skip: '' },
      line,
      fence,
      notRun: 'it is HTML, and only fences are read',
    };
  });
}

/** Every shell block of a Markdown document, with what it should print or why it is not tested. */
export function findExamples(document: string, readSnippet?: ReadSnippet): DocExample[] {
  const fences = findFences(document);
  const errors = new Map<FoundFence, string>();
  for (const fence of fences) {
    try {
      if (fence.snippet && readSnippet) fence.code = readSnippet(fence.snippet);
    } catch (error) {
      errors.set(fence, messageOf(error));
    }
  }
  const examples = findBlocks(fences).map((block) => toExample(block, errors));
  return [...examples, ...findHtmlBlocks(document, fences)].sort((a, b) => a.line - b.line);
}
