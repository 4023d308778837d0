// embed-editor.js, which the first Edit loads. It adds colours and indentation to the text field inside it.
import { create } from '../element/dom.ts';
import css from './editor.css?inline';
import { indentAfter, tokenize } from './tokens.ts';

const sheet = new CSSStyleSheet();
sheet.replaceSync(css);

function keepIndentation(field: HTMLTextAreaElement, event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.isComposing) return;
  const indent = indentAfter(field.value.slice(0, field.selectionStart), field.value);
  // Only execCommand adds to the field's undo history.
  if (indent && document.execCommand('insertText', false, `\n${indent}`)) event.preventDefault();
}

class Editor extends HTMLElement {
  #colours?: HTMLPreElement;

  connectedCallback(): void {
    const field = this.querySelector('textarea');
    if (!field || this.#colours) return;
    const colours = create('pre', { 'aria-hidden': 'true' });
    this.#colours = colours;
    const follow = () => {
      colours.scrollLeft = field.scrollLeft;
      colours.scrollTop = field.scrollTop;
    };
    const draw = () => {
      colours.style.cssText = field.style.cssText;
      // The last line is room to scroll into, as far as the field can beside its scroll bars.
      const spans = tokenize(field.value).map(([kind, text]) => create('span', { class: kind }, text));
      colours.replaceChildren(...spans, '\n\n');
      follow();
    };
    (this.getRootNode() as ShadowRoot).adoptedStyleSheets.push(sheet);
    this.prepend(colours);
    field.addEventListener('input', draw);
    field.addEventListener('focus', draw);
    field.addEventListener('scroll', follow);
    field.addEventListener('keydown', (event) => keepIndentation(field, event));
    draw();
  }
}

if (!customElements.get('bash-lab-editor')) customElements.define('bash-lab-editor', Editor);
