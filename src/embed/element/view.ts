import type { Span } from '../protocol.ts';
import { create } from './dom.ts';
import css from './element.css?inline';

// A constructed sheet needs nothing from the page's `style-src`, and thirty blocks share it.
const sheet = new CSSStyleSheet();
sheet.replaceSync(css);

const button = (name: string) => create('button', { type: 'button', part: name.toLowerCase() }, name);

export type View = ReturnType<typeof createView>;

export function createView(host: HTMLElement) {
  const view = {
    slot: create('slot'),
    editor: create('textarea', {
      part: 'editor',
      'aria-label': 'Script. Control+Enter runs it.',
      spellcheck: 'false',
      autocapitalize: 'off',
      autocorrect: 'off',
      wrap: 'off',
      hidden: '',
    }),
    run: button('Run'),
    edit: button('Edit'),
    reset: button('Reset'),
    status: create('span', { part: 'status', role: 'status' }),
    open: create('a', { part: 'open', target: '_blank', rel: 'noopener' }, 'Open in playground'),
    output: create('pre', {
      part: 'output',
      role: 'region',
      'aria-label': 'Output',
      tabindex: '0',
      hidden: '',
    }),
    screen: create('div', { part: 'terminal' }),
  };
  const { slot, editor, run, edit, reset, status, open, output, screen } = view;
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  const bar = create('div', { part: 'bar' }, run, edit, reset, status, open);
  const field = document.createElement('bash-lab-editor');
  field.append(editor);
  root.append(slot, create('div', { part: 'panel' }, field, bar, output, screen));
  return view;
}

export function showStatus({ status }: View, text: string, tone: 'good' | 'bad' | '' = ''): void {
  status.textContent = text;
  status.className = tone;
}

export function showOutput({ output }: View, spans: Span[]): void {
  const wasAtEnd = output.scrollTop > 0 && output.scrollTop + output.clientHeight >= output.scrollHeight - 2;
  output.hidden = spans.length === 0;
  output.replaceChildren(
    ...spans.map(({ text, look, color, background }) => {
      const span = create('span', { class: look }, text);
      span.style.color = color;
      span.style.backgroundColor = background;
      return span;
    }),
  );
  if (wasAtEnd) output.scrollTop = output.scrollHeight;
}

export function fitEditor({ editor }: View): void {
  editor.rows = editor.value.split('\n').length;
}

/** Puts the editor in the place of the block, in the block's own font so that the text hardly moves. */
export function showEditor(view: View, text: string, model: Element | undefined): void {
  const { editor, slot } = view;
  if (model) {
    const { fontFamily, fontSize, lineHeight } = getComputedStyle(model);
    Object.assign(editor.style, { fontFamily, fontSize, lineHeight });
  }
  editor.value = text.replace(/\n$/, '');
  fitEditor(view);
  slot.hidden = true;
  editor.hidden = false;
  editor.focus();
}
