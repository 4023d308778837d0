// Finds fences line by line. A CommonMark parser would miss those in MkDocs's tabs, which it takes for indented
// code, and those right under a component's tag, which it takes for HTML.
import type { Fence } from './fence.ts';

export interface FoundFence extends Fence {
  /** The indexes of its first line, the opening fence, and of the line after its last. */
  lines: [number, number];
  /** Its backticks or tildes. Empty if it is not closed or is imported: then its lines are not its own to rewrite. */
  markup: string;
  /** The text since the fence before, without the marks of quotations. */
  before: string;
  /** It is indented under nothing that holds blocks, so Markdown shows its backticks as text. */
  isLiteral?: boolean;
  /** For VitePress's `<<< path#region`, whose code is in another file. */
  snippet?: { path: string; region?: string };
}

/** What may precede a fence on its line: indentation, and the marks of quotations and lists. */
const MARGIN = /^(?:[ \t>]|(?:[-*+:]|\d+[.)])[ \t])*/;
const OPENING = /^(?:(`{3,})([^`]*)|(~{3,})(.*))$/;
const SNIPPET = /^<<<\s*([^#{[]+?)(?:#([\w-]+))?\s*(?:\{[\d,-]*\s*([^}]*)\})?\s*(\[.*\])?\s*$/;

/** A list item, a definition, a footnote, a tab, an admonition, a container, a tag or a template's tag. */
const HOLDS_BLOCKS = /^\s*(?:(?:[-*+:]|\d+[.)])(?:\s|$)|\[\^|===|!!!|\?\?\?|:::|\/\/\/|<|\/?>|\{[%{]|```)/;

/** Fences of Docusaurus and MyST that hold more Markdown. */
const WRAPPER =
  /^\s*(?:mdx-code-block|\{(?:tab[\w-]*|admonition|note|tip|hint|important|warning|caution|danger|dropdown)\})/;

const unquote = (line: string) => line.replace(/^(?:[ \t]*> ?)+/, '');
const widthOf = (margin: string) => margin.replaceAll('\t', '    ').length;
const indentOf = (line: string) => widthOf(/^[ \t]*/.exec(line)?.[0] ?? '');

/** The nearest line above that is indented less. */
function parentOf(lines: string[], index: number, indent: number): string | undefined {
  for (let above = index - 1; above >= 0 && indent > 0; above--) {
    const line = unquote(lines[above] ?? '');
    if (line.trim() !== '' && indentOf(line) < indent) return line;
  }
  return undefined;
}

function dedent(line: string, width: number): string {
  let cut = 0;
  while (/[ \t]/.test(line.charAt(cut)) && widthOf(line.slice(0, cut)) < width) cut++;
  return line.slice(cut);
}

function readBody(lines: string[], start: number, margin: string, markup: string) {
  const quotes = new RegExp(`^(?:[ \\t]*> ?){${margin.split('>').length - 1}}`);
  const ownMargin = margin.replace(/^.*> ?/, '');
  const indent = widthOf(ownMargin);
  const parent = ownMargin.trim() === '' ? parentOf(lines, start, indent) : ownMargin;
  const isHeld = parent !== undefined && HOLDS_BLOCKS.test(parent);
  // A tag ends what it holds, but anything else ends where the indentation does.
  const floor = isHeld && !/^\s*[<{:/]/.test(parent) ? indentOf(parent) : -1;
  const closing = new RegExp(`^ {0,3}${markup}+[ \\t]*$`);

  let code = '';
  let end = start + 1;
  let isClosed = false;
  for (; end < lines.length && !isClosed && quotes.test(lines[end] ?? ''); end++) {
    const line = (lines[end] ?? '').replace(quotes, '');
    isClosed = closing.test(dedent(line, indent));
    if (isClosed) continue;
    if (line.trim() !== '' && indentOf(line) <= floor) break;
    code += `${dedent(line, indent)}\n`;
  }
  return { code, end, isClosed, isLiteral: !isHeld && indent - indentOf(parent ?? '') >= 4 };
}

/** Every fence of a Markdown or MDX document, in order, but for those in comments. */
export function findFences(document: string): FoundFence[] {
  const lines = document
    .replace(/^\ufeff/, '')
    .replace(/(?:\r\n?|\n)$/, '')
    .split(/\r\n?|\n/);
  const found: FoundFence[] = [];
  const wrappers: string[] = [];
  let before = '';
  let commentEnd: string | undefined;

  for (let index = 0; index < lines.length; ) {
    const line = lines[index] ?? '';
    const margin = MARGIN.exec(line)?.[0] ?? '';
    const text = line.slice(margin.length);
    commentEnd ??= text.startsWith('<!--') ? '-->' : text.startsWith('{/*') ? '*/' : undefined;
    const [markup, info = ''] = (commentEnd ? [] : (OPENING.exec(text)?.slice(1) ?? [])).filter(Boolean);
    const [, path, region, language, label = ''] = commentEnd ? [] : (SNIPPET.exec(text) ?? []);
    if (commentEnd && text.includes(commentEnd)) commentEnd = undefined;

    if (markup && WRAPPER.test(info)) {
      wrappers.push(markup);
      before += ':::\n';
    } else if (markup && markup === wrappers.at(-1) && info.trim() === '') {
      wrappers.pop();
      before += ':::\n';
    } else if (markup) {
      const { code, end, isClosed, isLiteral } = readBody(lines, index, margin, markup);
      found.push({ info, code, lines: [index, end], markup: isClosed ? markup : '', before, isLiteral });
      before = '';
      index = end - 1;
    } else if (path) {
      const info = `${language || (/\.(\w+)$/.exec(path)?.[1] ?? '')} ${label}`;
      found.push({
        info,
        code: '',
        lines: [index, index + 1],
        markup: '',
        before,
        snippet: { path, region },
      });
      before = '';
    } else {
      before += `${unquote(line)}\n`;
    }
    index++;
  }
  return found;
}
