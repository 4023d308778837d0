// Finds the damage done to a script by copying it from a web page, a word processor or a terminal.

const MESSAGES = {
  prompt: 'a copied "$ " prompt, which bash takes for a command',
  output: 'the output of a copied session, which should be a comment',
  quote: 'a curly quote, which bash does not treat as a quote',
  space: 'a no-break space, which bash does not treat as a space',
  invisible: 'an invisible character, which bash takes as part of a word',
  dash: 'a typographic dash where an option needs "-"',
};

export type PasteKind = keyof typeof MESSAGES;

export interface PasteProblem {
  kind: PasteKind;
  /** Completes the sentence "Line 3 has ...". */
  message: string;
  /** Offsets into the text. */
  start: number;
  end: number;
  replacement: string;
  /** Counted from 1. */
  line: number;
}

const CURLY_DOUBLE = '“”„‟';
const CURLY_SINGLE = '‘’‚‛';
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/;
const PROMPT = /[ \t]*(?:[\w.-]+@[\w.-]+:[^\s$]*)?\$[ \u00a0]/y;
const CONTINUATION_PROMPT = />(?: |(?=\n))/y;
const HERE_DOCUMENT = /<<-?[ \t\u00a0]*[\\'"‘“]?([A-Za-z_][\w.-]*)/y;
const OPENS_BLOCK = /^(for|while|until|if|case)\b|\{$|;\s*(do|then)$/;
const CLOSES_BLOCK = /(^|;\s*)(done|fi|esac|\})(?!\w)/;
const OPTION_DASH = /(?<=\s)[–—−](?=[a-zA-Z-])/y;
/** Editors turn `--` into a dash, and blogs do it to a lone `-` too. The length of the word tells which it was. */
const LONG_OPTION = /—[a-z]|–(?:[a-z][a-z-]{4}|help)/y;

/** What the scanner is inside. A curly quote counts as the quote that it was meant to be. */
type Context = '(' | '"' | "'" | "$'" | '“' | '‘';

/**
 * One pass that knows just enough bash (quotes, comments, here-documents) to leave alone what is meant:
 * `echo "it’s"` is fine. A real parser is no use here, because these scripts do not parse as intended.
 */
class Scanner {
  readonly problems: PasteProblem[] = [];
  readonly #text: string;
  readonly #lastStraight: Record<'"' | "'", number>;
  readonly #contexts: Context[] = [];
  readonly #hereDocuments: string[] = [];
  #at = 0;
  #line = 1;
  /** The first command had a prompt, so this is a session, in which a line without one is output. */
  #session: boolean | undefined;
  /** The command under way had a prompt, so its further lines may have `> `. */
  #prompted = false;
  /** How to read the session's next line if it has no prompt. Inside a loop or function it is always code. */
  #expecting: 'output' | 'continuation' | 'block' = 'output';

  constructor(text: string) {
    this.#text = text;
    this.#lastStraight = { '"': text.lastIndexOf('"'), "'": text.lastIndexOf("'") };
    this.#startLine();
    while (this.#at < text.length) this.#step(text.charAt(this.#at));
  }

  #step(character: string): void {
    const context = this.#contexts.at(-1) ?? '(';
    if (character === '\\' && context !== "'" && context !== '‘') {
      if (this.#text[this.#at + 1] !== '\n') this.#at += 1;
    } else if (context === '(') {
      this.#inCode(character);
    } else {
      this.#inQuotes(character, context);
    }
    this.#at += 1;
    if (character !== '\n') return;
    this.#line += 1;
    for (const delimiter of this.#hereDocuments.splice(0)) this.#skipHereDocument(delimiter);
    this.#startLine();
  }

  #inCode(character: string): void {
    const before = this.#text[this.#at - 1] ?? '\n';
    if (character === '#' && /[\s;&|]/.test(before)) this.#at = this.#lineEnd() - 1;
    else if (character === "'") this.#contexts.push(before === '$' ? "$'" : "'");
    else if (character === '"' || character === '(') this.#contexts.push(character);
    else if (character === ')') this.#contexts.pop();
    else if (character === '<' && before !== '<') this.#noteHereDocument();
    else if (character < '\x80') return;
    else if (CURLY_DOUBLE.includes(character)) this.#openCurly('“', '"');
    else if (CURLY_SINGLE.includes(character) && !this.#isApostrophe()) this.#openCurly('‘', "'");
    else if (ODD_SPACE.test(character)) this.#report('space', ' ');
    else if (INVISIBLE.test(character)) this.#report('invisible', '');
    else if (this.#match(OPTION_DASH)) this.#report('dash', this.#match(LONG_OPTION) ? '--' : '-');
  }

  #inQuotes(character: string, context: Context): void {
    const double = context === '"' || context === '“';
    const straight = double ? '"' : "'";
    if (character === straight) {
      this.#contexts.pop();
    } else if (double && this.#text.startsWith('$(', this.#at)) {
      this.#contexts.push('(');
      this.#at += 1;
    } else if ((double ? CURLY_DOUBLE : CURLY_SINGLE).includes(character) && !this.#isApostrophe()) {
      // Inside straight quotes a curly one is text, unless nothing else could close them.
      if (context !== '“' && context !== '‘' && this.#lastStraight[straight] > this.#at) return;
      this.#report('quote', straight);
      this.#contexts.pop();
    }
  }

  #openCurly(context: Context, replacement: string): void {
    this.#report('quote', replacement);
    this.#contexts.push(context);
  }

  /** True for an apostrophe, as in `it’s`, and false for a quote, as in `cut -d’x’`. */
  #isApostrophe(): boolean {
    return /^[^-]\p{L}’\p{L}$/u.test(this.#text.substring(this.#at - 2, this.#at + 2));
  }

  #noteHereDocument(): void {
    const delimiter = this.#match(HERE_DOCUMENT)?.[1];
    // After two opening brackets this is arithmetic, where `<<` is a shift and not a here-document.
    const arithmetic = this.#contexts.at(-1) === '(' && this.#contexts.at(-2) === '(';
    if (delimiter && !arithmetic) this.#hereDocuments.push(delimiter);
  }

  #skipHereDocument(delimiter: string): void {
    for (let ended = false; !ended && this.#at < this.#text.length; this.#line += 1) {
      if (this.#prompted) this.#takePrompt(CONTINUATION_PROMPT);
      ended = this.#restOfLine() === delimiter;
      this.#at = this.#lineEnd() + 1;
    }
  }

  #startLine(): void {
    const nested = this.#contexts.length > 0;
    const prompt = !nested && this.#takePrompt(PROMPT);
    const unfinished = nested || this.#expecting !== 'output';
    this.#prompted = prompt || (this.#prompted && unfinished && this.#takePrompt(CONTINUATION_PROMPT));

    const line = this.#restOfLine();
    if (line === '' || line.startsWith('#')) return;
    this.#session ??= prompt;
    if (this.#session && !this.#prompted && !unfinished) {
      this.#report('output', '# ', 0);
      this.#at = this.#lineEnd();
    } else if (OPENS_BLOCK.test(line) || (this.#expecting === 'block' && !prompt)) {
      this.#expecting = this.#prompted && CLOSES_BLOCK.test(line) ? 'output' : 'block';
    } else {
      this.#expecting = /(\\|\||&&)$/.test(line) ? 'continuation' : 'output';
    }
  }

  #takePrompt(pattern: RegExp): boolean {
    const prompt = this.#match(pattern)?.[0];
    if (prompt === undefined) return false;
    this.#report('prompt', '', prompt.length);
    this.#at += prompt.length;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text);
  }

  #lineEnd(): number {
    const newline = this.#text.indexOf('\n', this.#at);
    return newline === -1 ? this.#text.length : newline;
  }

  #restOfLine(): string {
    return this.#text.slice(this.#at, this.#lineEnd()).trim();
  }

  #report(kind: PasteKind, replacement: string, length = 1): void {
    const place = { start: this.#at, end: this.#at + length, line: this.#line };
    this.problems.push({ kind, message: MESSAGES[kind], replacement, ...place });
  }
}

/** In the order of the text. */
export function findPasteProblems(text: string): PasteProblem[] {
  return new Scanner(text).problems;
}

export function fixPasteProblems(text: string): string {
  let fixed = '';
  let copied = 0;
  for (const { start, end, replacement } of findPasteProblems(text)) {
    fixed += text.slice(copied, start) + replacement;
    copied = end;
  }
  return fixed + text.slice(copied);
}

export function firstOfEachKind(problems: readonly PasteProblem[]): PasteProblem[] {
  const firsts = new Map<PasteKind, PasteProblem>();
  for (const problem of problems) if (!firsts.has(problem.kind)) firsts.set(problem.kind, problem);
  return [...firsts.values()];
}
