import type { Cursor } from './cursor.ts';

/** `$`, alone or after the user, host and folder in one of the usual layouts. `#` and `%` count only after those. */
const PROMPT =
  /[ \t]*(?:\([\w.-]+\) )?(?:(?:\[[\w.-]+@[^\]\n@]{1,200}\]|[\w.-]+@[\w.-]+(?::[^\s$#@]{0,200}| [^\s$#@]{1,200} )|(?:ba)?sh-\d\.\d(?!%))[$#%]|(?:[\w-]+:[\w~.-]+ [\w.-]+|~[\w/.-]* ?)?\$)[ \u00a0]/y;
const CONTINUATION_PROMPT = />(?: |(?=\n))/y;
const OPENS_BLOCK = /^(for|while|until|if|case)\b|\{$|;\s*(do|then)$/;
const CLOSES_BLOCK = /(^|;\s*)(done|fi|esac|\})(?!\w)/;

/** Finds the prompts and the output in text that was copied from a terminal. */
export class Prompts {
  readonly #cursor: Cursor;
  /** The first command had a prompt, so this is a session, in which a line without one is output. */
  #session: boolean | undefined;
  /** The command under way had a prompt, so its further lines may have `> `. */
  #prompted = false;
  /** How to read the session's next line if it has no prompt. Inside a loop or function it is always code. */
  #expecting: 'output' | 'continuation' | 'block' = 'output';

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  startLineOfHereDocument(): void {
    if (this.#prompted) this.#takePrompt(CONTINUATION_PROMPT);
  }

  /** `nested`: the line begins inside quotes or brackets. */
  startLine(nested: boolean): void {
    const prompt = !nested && this.#takePrompt(PROMPT);
    const unfinished = nested || this.#expecting !== 'output';
    this.#prompted = prompt || (this.#prompted && unfinished && this.#takePrompt(CONTINUATION_PROMPT));

    const line = this.#cursor.restOfLine();
    if (line === '' || line.startsWith('#')) return;
    this.#session ??= prompt;
    if (this.#session && !this.#prompted && !unfinished) {
      this.#cursor.report('output', '# ', 0);
      this.#cursor.at = this.#cursor.lineEnd();
    } else if (OPENS_BLOCK.test(line) || (this.#expecting === 'block' && !prompt)) {
      this.#expecting = this.#prompted && CLOSES_BLOCK.test(line) ? 'output' : 'block';
    } else {
      this.#expecting = /(\\|\||&&)$/.test(line) ? 'continuation' : 'output';
    }
  }

  #takePrompt(pattern: RegExp): boolean {
    const prompt = this.#cursor.match(pattern)?.[0];
    if (prompt === undefined) return false;
    this.#cursor.report('prompt', '', prompt.length);
    this.#cursor.at += prompt.length;
    return true;
  }
}
