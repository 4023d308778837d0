import { messageOf } from '../base/errors.ts';
import { analyze } from './analyze.ts';
import { listSites, type Site } from './tree/sites.ts';
import type { Span } from './types.ts';

/** shfmt's entry point. The caller loads it, since each platform has its own way to load WebAssembly. */
export type Shfmt = (
  source: string,
  path: string,
  options: { indent: number; switchCaseIndent: boolean },
) => string;

type Subscript = Span & { text: string };

function subscriptAt({ node, parent }: Site): Subscript | undefined {
  if (node.type === 'Assignment' || node.type === 'ParameterExpansion') return node.index;
  let match: RegExpExecArray | null = null;
  if (node.type === 'Word' && parent?.node.type === 'ArrayValue') match = /^(\[)(.*?)\]\+?=/.exec(node.text);
  if (node.type === 'ArithmeticWord') match = /^(\w+\[)(.*)\]$/.exec(node.value);
  const [, opening, text] = match ?? [];
  if (opening === undefined || text === undefined) return undefined;
  return { text, pos: node.pos + opening.length, end: node.pos + opening.length + text.length };
}

function listFragileSubscripts(source: string): Subscript[] {
  const subscripts = listSites(source).flatMap((site) => {
    const subscript = subscriptAt(site);
    if (!subscript || /^[\w$@*]*$/.test(subscript.text)) return [];
    if (site.pinned)
      throw new Error('An array key inside nested backticks could change. Use `$(...)` there.');
    return subscript;
  });
  // The tree has a here-document before the rest of its line.
  return subscripts.sort((a, b) => a.pos - b.pos);
}

/** shfmt reads every subscript as arithmetic, and would turn the key of `${map[my-key]}` into `my - key`. */
function hideSubscripts(source: string): { hidden: string; restore: (formatted: string) => string } {
  let prefix = 'K_';
  while (source.includes(prefix)) prefix = `K${prefix}`;
  const originals: string[] = [];
  let hidden = '';
  let done = 0;
  for (const subscript of listFragileSubscripts(source)) {
    const isInsideAnother = subscript.pos < done;
    if (isInsideAnother) continue;
    hidden += `${source.slice(done, subscript.pos)}${prefix}${originals.push(subscript.text) - 1}`;
    done = subscript.end;
  }
  return {
    hidden: hidden + source.slice(done),
    restore: (formatted) =>
      formatted.replace(new RegExp(`${prefix}(\\d+)`, 'g'), (_, index) => originals[index] ?? ''),
  };
}

/** `indent` is a number of spaces, or 0 for tabs. Throws an error that is fit to show. */
export function formatScript(shfmt: Shfmt, source: string, indent: number): string {
  const error = analyze(source).findings.find(({ kind }) => kind === 'error');
  if (error) throw new Error(`Line ${error.line} has a syntax error. ${error.message}`);
  const { hidden, restore } = hideSubscripts(source);
  try {
    return restore(shfmt(hidden, 'script.bash', { indent, switchCaseIndent: true }));
  } catch (cause) {
    const reason = messageOf(cause).replace(/^script\.bash:(\d+):\d+/, 'line $1');
    throw new Error(`The formatter cannot read ${reason}.`, { cause });
  }
}
