/** What highlighters put among the code: line numbers, copy buttons and annotations. */
const NOT_CODE =
  'button,script,style,[aria-hidden=true],.linenos,.lineno,.ln,.line-number,.gutter,.md-annotation';

/** Matches an element that holds one line. Docusaurus ends it with a `<br>`, a newline, both or neither. */
const LINE = 'div,.token-line';

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(NOT_CODE)) return '';
  if (node.matches('br')) return '\n';
  const text = [...node.childNodes].map(textOf).join('');
  return node.matches(LINE) ? text.replace(/\n{0,2}$/, '\n') : text;
}

/** The nodes that a block shows, including those that reach it through a slot. */
export function contentOf(slot: HTMLSlotElement): Node[] {
  return slot.assignedNodes({ flatten: true });
}

/** Where line numbers are a column of a table, they are a `<pre>` too, and come first. */
export function findCode(content: Node[]): Element | undefined {
  const pre = content
    .flatMap((node) => (node instanceof Element ? [node, ...node.querySelectorAll('pre')] : []))
    .findLast((element) => element.matches('pre'));
  return pre?.querySelector('code') ?? pre;
}

/** The script as its author wrote it, before a highlighter took it apart. */
export function readCode(content: Node[]): string {
  const code = findCode(content);
  const text = code ? textOf(code) : content.map(textOf).join('').trim();
  return text.replace(/^\n/, '').replace(/([^\n])$/, '$1\n');
}
