import { disarmControls } from '../../../base/ansi.ts';
import { deferred } from '../../../base/promises.ts';
import type { Terminal, TerminalSize } from '../../../sandbox/index.ts';
import { createXterm } from '../../../xterm/create-xterm.ts';
import { CODE_FONT, codeFontLoaded, codeFontSize } from '../layout/code-font.ts';
import { useLayout } from '../layout/layout.ts';
import { usePreferences } from '../layout/preferences.ts';
import { useTheme } from '../layout/theme.ts';
import { askToConfirm } from '../notices/confirm.tsx';
import { PALETTES } from './palette.ts';

export interface RunHeading {
  command: string;
  shell: string;
}

const CLEAR_LINE = '\r\x1b[K';
/** The sandbox restores the modes after a run. These are xterm's own: the cursor's shape, links and the palette. */
const RESTORE_LOOK = '\x1b[0 q\x1b]8;;\x07\x1b]104\x07\x1b]110\x07\x1b]111\x07\x1b]112\x07';

const muted = (text: string) => `\x1b[90m${disarmControls(text)}\x1b[0m`;

/** What the terminal shows. One screen serves every project's terminal in turn. */
export class Screen {
  readonly #view = createXterm({
    label: 'Terminal. To leave it, press F6, or Escape and then Tab.',
    confirmLink: (url) => askToConfirm({ title: 'Open this link?', description: url, action: 'Open' }),
    onInput: (data) => this.#send(data),
    fontFamily: CODE_FONT,
    lineHeight: 1.2,
    scrollback: 5000,
  });
  readonly #xterm = this.#view.terminal;
  readonly #mounted = deferred();
  #terminal: Terminal | undefined;
  /** Keys pressed before there was a terminal to take them. */
  #typedAhead: (string | Uint8Array)[] = [];

  /** Resolves once the screen is in the page and knows its size. */
  readonly ready = this.#mounted.promise;

  constructor() {
    const xterm = this.#xterm;
    xterm.onResize((size) => this.#terminal?.resize(size));
    xterm.attachCustomKeyEventHandler((event) => this.#isForGuest(event));
  }

  get size(): TerminalSize {
    return { cols: this.#xterm.cols, rows: this.#xterm.rows };
  }

  /** Whether a program such as nano or less has taken the whole screen. */
  get isFullScreen(): boolean {
    return this.#xterm.buffer.active.type === 'alternate';
  }

  async mount(element: HTMLElement): Promise<void> {
    await codeFontLoaded;
    this.#xterm.open(element);
    this.#applySettings();
    for (const store of [useTheme, usePreferences, useLayout]) store.subscribe(() => this.#applySettings());
    new ResizeObserver(() => this.#refit()).observe(element);
    this.#mounted.resolve();
  }

  /** Sends the keyboard to this terminal, until the signal is aborted. */
  connect(terminal: Terminal, signal: AbortSignal): void {
    if (signal.aborted) return;
    this.#terminal = terminal;
    signal.addEventListener('abort', () => {
      this.#terminal = undefined;
    });
    terminal.resize(this.size);
    for (const data of this.#typedAhead.splice(0)) terminal.write(data);
  }

  /** Resolves once the bytes are taken in, which holds the guest back while the page is behind. */
  write(bytes: Uint8Array): Promise<void> {
    return this.#view.write(bytes);
  }

  /** As if typed. */
  type(text: string): void {
    this.#xterm.input(text);
  }

  /** Full-screen programs ask for another form of the arrow keys. */
  pressArrow(final: string): void {
    this.type(`\x1b${this.#xterm.modes.applicationCursorKeysMode ? 'O' : '['}${final}`);
  }

  /** A line of the page's own, in place of the prompt. */
  note(text: string): void {
    this.#xterm.write(`${this.#newParagraph()}${muted(text)}\r\n`);
  }

  beginRun({ command, shell }: RunHeading): void {
    this.#xterm.scrollToBottom();
    this.#xterm.write(
      `${this.#newParagraph()}\x1b[0;32m▸\x1b[0m \x1b[1m${disarmControls(command)}\x1b[0m  ${muted(shell)}\r\n`,
    );
  }

  endRun(): void {
    this.#xterm.write(RESTORE_LOOK);
  }

  /** Keeps the line that the cursor is on. */
  clear(): void {
    this.#xterm.clear();
  }

  reset(): void {
    // Written, not called, so that it comes after the output that is still queued.
    this.#xterm.write('\x18\x1bc');
  }

  /** Erases the prompt, and leaves an empty line after earlier output. */
  #newParagraph(): string {
    const buffer = this.#xterm.buffer.active;
    const row = buffer.baseY + buffer.cursorY;
    return row > 0 && buffer.getLine(row - 1)?.translateToString(true) ? `${CLEAR_LINE}\n` : CLEAR_LINE;
  }

  #send(data: string | Uint8Array): void {
    if (this.#terminal) this.#terminal.write(data);
    else this.#typedAhead.push(data);
  }

  /** With text selected, Ctrl+C is the browser's to copy with. */
  #isForGuest(event: KeyboardEvent): boolean {
    if (!event.ctrlKey || event.key.toLowerCase() !== 'c' || !this.#xterm.hasSelection()) return true;
    if (event.type === 'keydown') {
      event.preventDefault();
      document.execCommand('copy');
      this.#xterm.clearSelection();
    }
    return false;
  }

  #applySettings(): void {
    const { options } = this.#xterm;
    options.theme = PALETTES[useTheme.getState().theme];
    options.fontSize = codeFontSize();
    options.screenReaderMode = usePreferences.getState().screenReader;
    this.#refit();
  }

  #refit(): void {
    // A hidden tab has no size, and the guest should keep the one it knows.
    if (this.#xterm.element?.offsetParent) this.#view.refit();
  }
}

export const screen = new Screen();
