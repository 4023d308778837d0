/** What highlighters put among the code: line numbers, copy buttons, annotations, folds' labels and deleted text. */
const NOT_CODE =
  'button,script,style,[aria-hidden=true],.linenos,.lineno,.ln,.line-number,.gutter,.md-annotation,summary,del,.ec-line.del';

/** Shiki's deleted line. Its newline stands after it. */
const DELETED_LINE = '.line.diff.remove';

/** Matches an element that holds one line. Docusaurus ends it with a `<br>`, a newline, both or neither. */
const LINE = 'div:not(:has(.ec-line)),.token-line';

/** Hugo's line numbers have no class. A prompt that cannot be selected stays, since it marks a session. */
function isBareLineNumber(element: Element): boolean {
  return (
    /user-select: ?none/.test(element.getAttribute('style') ?? '') && /^\s*\d+\s*$/.test(element.textContent)
  );
}

function textOf(node: Node): string {
  if (node instanceof Text) {
    const before = node.previousSibling;
    return before instanceof Element && before.matches(DELETED_LINE)
      ? node.data.replace(/^\n/, '')
      : node.data;
  }
  if (!(node instanceof Element) || node.matches(`${NOT_CODE},${DELETED_LINE}`) || isBareLineNumber(node))
    return '';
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
