import { concatBytes, toBytes } from '../../base/bytes.ts';
import { type Deferred, deferred } from '../../base/promises.ts';

const ESC = '\x1b';
const NEWLINE = 10;
const MAX_LINE_BYTES = 16 * 1024;
const ALTERNATE_SCREEN = new RegExp(`${ESC}\\[\\?(?:47|104[79])([hl])`, 'g');
const ENTER_ALTERNATE_SCREEN = `${ESC}[?1049h`;
const LEAVE_ALTERNATE_SCREEN = `${ESC}[?1049l`;
/** Cancels a half-written sequence, then resets colours, character set, margins, cursor, mouse and paste modes. */
const RESET_MODES = `\x18${ESC}[!p${ESC}[?1000l${ESC}[?1002l${ESC}[?1003l${ESC}[?1006l${ESC}[?2004l`;
const CLEAR_LINE = `\r${ESC}[K`;
const PRESS_A_KEY = `${ESC}[90mPress a key to return to the open program.${ESC}[0m`;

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

/** A run's hold on the screen. */
interface Loan {
  trail: Trail;
  over: Deferred<void>;
  /** Set once the run has ended, while its output is left for the user to read. */
  onKey?: () => void;
}

/** One screen, shared by the prompt and by terminal runs, which have a pty each. */
export class Screen {
  readonly #draw: (bytes: Uint8Array) => void | Promise<void>;
  #prompt = new Trail();
  /** What a run's background jobs have printed since the prompt was drawn. */
  #overPrompt: Trail | undefined;
  #loan: Loan | undefined;

  constructor(draw: (bytes: Uint8Array) => void | Promise<void>) {
    this.#draw = draw;
  }

  /** The prompt's output waits while a run has the screen, and is dropped if that prompt is replaced meanwhile. */
  showPrompt(bytes: Uint8Array): void | Promise<void> {
    const prompt = this.#prompt;
    if (this.#loan) {
      return this.#loan.over.promise.then(() =>
        prompt === this.#prompt ? this.showPrompt(bytes) : undefined,
      );
    }
    prompt.follow(bytes);
    if (bytes.includes(NEWLINE)) this.#overPrompt = undefined;
    return this.#draw(bytes);
  }

  showRun(bytes: Uint8Array): void | Promise<void> {
    if (!this.#loan) this.#overPrompt ??= new Trail();
    (this.#loan?.trail ?? this.#overPrompt)?.follow(bytes);
    return this.#draw(bytes);
  }

  /** Draws the prompt again, if a run's background jobs have printed over it. */
  uncoverPrompt(): void {
    if (!this.#overPrompt || this.#loan || this.#prompt.isFullScreen) return;
    this.#write(this.#overPrompt.cleanUp);
    this.#write(this.#prompt.line);
    this.#overPrompt = undefined;
  }

  /** Before a new prompt takes the place of the last. */
  forgetPrompt(): void {
    const { line, isFullScreen, cleanUp } = this.#prompt;
    this.#prompt = new Trail();
    this.#overPrompt = undefined;
    if (!this.#loan && (line.length > 0 || isFullScreen)) this.#write(cleanUp);
    this.takeKey();
  }

  /** Says whether the screen was waiting for a key, which no program must then get. */
  takeKey(): boolean {
    const onKey = this.#loan?.onKey;
    if (!onKey) return false;
    this.#write(CLEAR_LINE);
    onKey();
    return true;
  }

  /** Lends the screen to a run. `redraw` is called if a full-screen program must draw itself afterwards. */
  async lend<T>(run: () => Promise<T>, redraw: () => void): Promise<T> {
    const earlier = this.#loan;
    const loan: Loan = { trail: new Trail(), over: deferred() };
    if (earlier?.onKey) this.#write(CLEAR_LINE);
    if (!earlier)
      this.#write((this.#prompt.isFullScreen ? LEAVE_ALTERNATE_SCREEN : '') + RESET_MODES + CLEAR_LINE);
    this.#loan = loan;
    this.#overPrompt = undefined;
    earlier?.over.resolve();
    const giveBack = (): void => {
      this.#loan = undefined;
      this.#write(this.#prompt.isFullScreen ? ENTER_ALTERNATE_SCREEN : this.#prompt.line);
      loan.over.resolve();
      if (this.#prompt.isFullScreen) redraw();
    };
    try {
      return await run();
    } finally {
      this.#write(loan.trail.cleanUp);
      // In a later task, so that the caller can write a line of its own above the prompt.
      setTimeout(() => {
        if (this.#loan !== loan) return;
        if (!this.#prompt.isFullScreen) return giveBack();
        // The program would cover the run's output at once.
        this.#write(PRESS_A_KEY);
        loan.onKey = giveBack;
      });
    }
  }

  #write(content: string | Uint8Array): void {
    if (content.length > 0) void this.#draw(toBytes(content));
  }
}
