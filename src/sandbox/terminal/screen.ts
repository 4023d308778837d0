import { concatBytes, toBytes } from '../../base/bytes.ts';
import { deferred } from '../../base/promises.ts';

const ESC = '\x1b';
const NEWLINE = 10;
const MAX_LINE_BYTES = 16 * 1024;
const ALTERNATE_SCREEN = new RegExp(`${ESC}\\[\\?(?:47|104[79])([hl])`, 'g');
const ENTER_ALTERNATE_SCREEN = `${ESC}[?1049h`;
const LEAVE_ALTERNATE_SCREEN = `${ESC}[?1049l`;
/** Cancels a half-written sequence, then resets colours, character set, margins, cursor, mouse and paste modes. */
const RESET_MODES = `\x18${ESC}[!p${ESC}[?1000l${ESC}[?1002l${ESC}[?1003l${ESC}[?1006l${ESC}[?2004l`;
const CLEAR_LINE = `\r${ESC}[K`;

const latin1 = new TextDecoder('latin1');

/** The little that must be known of one program's output to put the screen right after it. */
class Trail {
  /** What followed the last newline. */
  line: Uint8Array = new Uint8Array();
  isFullScreen = false;

  follow(bytes: Uint8Array): void {
    const recent = latin1.decode(concatBytes([this.line.subarray(-8), bytes]));
    for (const [, mode] of recent.matchAll(ALTERNATE_SCREEN)) this.isFullScreen = mode === 'h';
    const start = bytes.lastIndexOf(NEWLINE) + 1;
    this.line = concatBytes(start > 0 ? [bytes.subarray(start)] : [this.line, bytes]).subarray(
      -MAX_LINE_BYTES,
    );
  }

  /** What takes the screen from here to a fresh line in the usual modes. */
  get cleanUp(): string {
    return RESET_MODES + (this.isFullScreen ? LEAVE_ALTERNATE_SCREEN : this.line.length > 0 ? '\r\n' : '');
  }
}

/** One screen, shared by the prompt and by terminal runs, which have a pty each. */
export class Screen {
  readonly #draw: (bytes: Uint8Array) => void | Promise<void>;
  #prompt = new Trail();
  #run: { trail: Trail; over: Promise<void> } | undefined;

  constructor(draw: (bytes: Uint8Array) => void | Promise<void>) {
    this.#draw = draw;
  }

  /** The prompt's output waits while a run has the screen. */
  showPrompt(bytes: Uint8Array): void | Promise<void> {
    if (this.#run) return this.#run.over.then(() => this.showPrompt(bytes));
    this.#prompt.follow(bytes);
    return this.#draw(bytes);
  }

  showRun(bytes: Uint8Array): void | Promise<void> {
    if (!this.#run) return this.showPrompt(bytes);
    this.#run.trail.follow(bytes);
    return this.#draw(bytes);
  }

  /** Before a new prompt takes the place of the last. */
  forgetPrompt(): void {
    const { line, isFullScreen, cleanUp } = this.#prompt;
    this.#prompt = new Trail();
    if (!this.#run && (line.length > 0 || isFullScreen)) this.#write(cleanUp);
  }

  /** Lends the screen to a run. `redraw` is called if a full-screen program must draw itself afterwards. */
  async lend<T>(run: () => Promise<T>, redraw: () => void): Promise<T> {
    const { promise: over, resolve } = deferred();
    const loan = { trail: new Trail(), over };
    if (!this.#run) {
      this.#write((this.#prompt.isFullScreen ? LEAVE_ALTERNATE_SCREEN : '') + RESET_MODES + CLEAR_LINE);
    }
    this.#run = loan;
    try {
      return await run();
    } finally {
      this.#write(loan.trail.cleanUp);
      // In a later task, so that the caller can write a line of its own above the prompt.
      setTimeout(() => {
        resolve();
        if (this.#run !== loan) return;
        this.#run = undefined;
        this.#write(this.#prompt.isFullScreen ? ENTER_ALTERNATE_SCREEN : this.#prompt.line);
        if (this.#prompt.isFullScreen) redraw();
      });
    }
  }

  #write(content: string | Uint8Array): void {
    if (content.length > 0) void this.#draw(toBytes(content));
  }
}
