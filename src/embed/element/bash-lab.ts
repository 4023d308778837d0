import { messageOf } from '../../base/errors.ts';
import { SECOND_PRESS_MS } from '../../base/second-press.ts';
import { type Block, chainOf } from '../../blocks/block.ts';
import type { Example, Reply } from '../protocol.ts';
import type { BashLabElement, BashLabResult } from '../types.ts';
import { isOnDark } from './dom.ts';
import { createFrame, type Frame, type Job, startJob } from './frames.ts';
import { loadEditor } from './load-editor.ts';
import { playgroundLink } from './playground-link.ts';
import { contentOf, findCode, readCode } from './read-code.ts';
import { createView, fitEditor, showEditor, showOutput, showStatus } from './view.ts';

const NO_CODE = 'This block has no code.';

let site: URL;

/** Those in the page. Some are in shadow roots, where no selector finds them. */
const labs = new Set<BashLab>();

function comesBefore(first: Element, second: Element): boolean {
  const placeOf = (lab: Element) => (lab.getRootNode() as Partial<ShadowRoot>).host ?? lab;
  return Boolean(placeOf(first).compareDocumentPosition(placeOf(second)) & Node.DOCUMENT_POSITION_FOLLOWING);
}

class BashLab extends HTMLElement implements BashLabElement {
  static readonly observedAttributes = ['compare', 'readonly', 'trace'];

  readonly #view = createView(this);
  #job?: Job;
  #screen?: Frame;
  /** Set while a run is under way. */
  #settle?: (result?: BashLabResult) => void;

  constructor() {
    super();
    const { run, edit, reset, editor, open } = this.#view;
    run.onclick = ({ detail }) => {
      // Neither half of a double click, and no second press of Stop, may undo the first.
      if (detail > 1 || (!this.#settle && run.hasAttribute('aria-disabled'))) return;
      if (!this.#settle) return void this.run();
      this.#job?.send('stop');
      run.setAttribute('aria-disabled', 'true');
      setTimeout(() => run.removeAttribute('aria-disabled'), SECOND_PRESS_MS);
    };
    edit.onclick = () => {
      const content = contentOf(this.#view.slot);
      showEditor(this.#view, readCode(content), findCode(content));
      void loadEditor(site);
      this.#updateButtons();
    };
    reset.onclick = () => {
      this.reset();
      run.focus();
    };
    open.hidden = 'bashlabEmbedOnly' in globalThis;
    this.#view.slot.addEventListener('slotchange', () => {
      if (this.#view.status.textContent === NO_CODE) showStatus(this.#view, '');
    });
    editor.oninput = () => fitEditor(this.#view);
    editor.onkeydown = (event) => {
      // The page cannot see that the shadow root holds a text field, so its one-key shortcuts would take the
      // typing.
      event.stopPropagation();
      if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.run();
    };
    for (const type of ['pointerenter', 'focus', 'click'])
      open.addEventListener(type, () => this.#updateLink());
  }

  connectedCallback(): void {
    labs.add(this);
    this.#updateButtons();
    // A framework may add the code just after the element.
    queueMicrotask(() => {
      this.#updateLink();
      if (this.children.length === 0 && !this.textContent.trim()) showStatus(this.#view, NO_CODE, 'bad');
    });
  }

  disconnectedCallback(): void {
    labs.delete(this);
    this.#clear();
  }

  attributeChangedCallback(): void {
    this.#updateButtons();
  }

  run(): Promise<BashLabResult | undefined> {
    this.#endJob();
    showOutput(this.#view, []);
    showStatus(this.#view, 'Starting…');
    return new Promise((resolve) => {
      this.#settle = resolve;
      try {
        if (!this.#block().code.trim()) throw new Error(NO_CODE);
        this.#job = startJob(site, this.#example(), this.#connectScreen(), (reply) => this.#show(reply));
      } catch (error) {
        this.#show({ type: 'failed', text: messageOf(error) });
      }
      this.#updateButtons();
    });
  }

  reset(): void {
    this.#clear();
    this.#view.editor.hidden = true;
    this.#view.slot.hidden = false;
    this.#updateButtons();
  }

  #block(): Block {
    const { editor, slot } = this.#view;
    const written = readCode(contentOf(slot));
    const code = editor.hidden ? written : `${editor.value}\n`;
    const attributes = Object.fromEntries([...this.attributes].map(({ name, value }) => [name, value]));
    // The documented output is that of the author's code.
    if (code !== written) delete attributes.output;
    return { code, attributes };
  }

  #example(): Example {
    const earlier = (this.hasAttribute('builds-on') ? [...labs] : [])
      .filter((lab) => comesBefore(lab, this))
      .sort((a, b) => (comesBefore(a, b) ? -1 : 1))
      .map((lab) => lab.#block());
    return { chain: chainOf(this.#block(), earlier), pageUrl: document.baseURI.replace(/[?#].*/, '') };
  }

  /** For a terminal or trace block, the port that leads to its screen. */
  #connectScreen(): MessagePort[] {
    const trace = this.hasAttribute('trace');
    if (!trace && !this.hasAttribute('terminal')) return [];
    if (!this.#screen) {
      this.#screen = createFrame(site, { title: trace ? 'Trace' : 'Terminal' });
      this.#view.screen.append(this.#screen.element);
    }
    const dark = isOnDark(this.#view.screen);
    const { port1, port2 } = new MessageChannel();
    this.#screen.send({ type: 'screen', dark, trace }, [port1]);
    return [port2];
  }

  #show(reply: Reply): void {
    if (reply.type === 'status') showStatus(this.#view, reply.text);
    if (reply.type === 'output') showOutput(this.#view, reply.spans);
    if (reply.type === 'done') {
      showStatus(this.#view, reply.text, reply.partial ? '' : reply.ok ? 'good' : 'bad');
      this.#finish(reply.result);
      this.#fire('bashlab-run', reply.result);
    }
    if (reply.type === 'failed') {
      this.#clear();
      showStatus(this.#view, reply.text, 'bad');
      this.#finish();
      this.#fire('bashlab-error', { message: reply.text });
    }
  }

  #fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #finish(result?: BashLabResult): void {
    this.#settle?.(result);
    this.#settle = undefined;
    this.#updateButtons();
  }

  #endJob(): void {
    this.#job?.send('close');
    this.#job = undefined;
    this.#finish();
  }

  #clear(): void {
    this.#endJob();
    this.#screen?.element.remove();
    this.#screen = undefined;
    showOutput(this.#view, []);
    showStatus(this.#view, '');
  }

  #updateButtons(): void {
    const { run, edit, reset, editor } = this.#view;
    const action = this.hasAttribute('trace') ? 'Trace' : this.hasAttribute('compare') ? 'Compare' : 'Run';
    run.textContent = this.#settle ? 'Stop' : action;
    run.classList.toggle('busy', Boolean(this.#settle));
    edit.hidden = !editor.hidden || this.hasAttribute('readonly');
    reset.hidden = editor.hidden && !this.#job;
  }

  #updateLink(): void {
    let example: Example = { chain: [this.#block()], pageUrl: '' };
    try {
      example = this.#example();
    } catch {
      // A wrong `builds-on` is reported by Run. The link then opens this block alone.
    }
    this.#view.open.href = playgroundLink(site, example);
  }
}

/** `siteUrl` is the folder that holds Bashlab's site. A second call, from a second script tag, does nothing. */
export function defineElement(siteUrl: URL): void {
  if (customElements.get('bash-lab')) return;
  site = siteUrl;
  customElements.define('bash-lab', BashLab);
}
