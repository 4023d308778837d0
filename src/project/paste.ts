// What comes along when a script is copied from a web page, a word processor or a terminal session.

export type PasteProblemKind = 'prompt' | 'curly-quote' | 'odd-space' | 'invisible' | 'dash';

export interface PasteProblem {
  kind: PasteProblemKind;
  /** Offsets into the text. */
  start: number;
  end: number;
  replacement: string;
  /** Counted from 1. */
  line: number;
}

export const PASTE_MESSAGES: Record<PasteProblemKind, string> = {
  prompt: 'a copied "$ " prompt, which bash takes for a command',
  'curly-quote': 'curly quotes, which bash does not treat as quotes',
  'odd-space': 'a no-break space, which bash does not treat as a space',
  invisible: 'an invisible character, which bash takes as part of a word',
  dash: 'a typographic dash where an option needs "-"',
};

const CURLY_DOUBLE = '“”„‟';
const CURLY_SINGLE = '‘’‚‛';
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/;
const PROMPT = /[ \t]*(?:[\w.-]+@[\w.-]+:[^\s$]*)?\$[ \u00a0]/y;
const CONTINUATION_PROMPT = /> ?/y;
const HERE_DOCUMENT = /<<-?[ \t\u00a0]*[\\'"‘“]?([A-Za-z_][\w.-]*)/y;

/** What the scanner is inside. A curly quote counts as the quote that it was meant to be. */
type Context = '(' | '"' | "'" | "$'" | '“' | '‘';

/**
 * One pass that knows just enough bash (quotes, comments, here-documents) to leave alone what is meant:
 * `echo "it’s"` is fine. A real parser is no use here, because these scripts do not parse as intended.
 */
class Scanner {
  readonly problems: PasteProblem[] = [];
  readonly #text: string;
  readonly #contexts: Context[] = [];
  readonly #hereDocuments: string[] = [];
  #at = 0;
  #line = 1;
  #afterPrompt = false;

  constructor(text: string) {
    this.#text = text;
    this.#startLine();
    while (this.#at < text.length) this.#step(text.charAt(this.#at));
  }

  #step(character: string): void {
    const context = this.#contexts.at(-1);
    if (character === '\n') {
      this.#nextLine();
      return;
    }
    if (character === '\\' && context !== "'" && context !== '‘') {
      if (this.#text[this.#at + 1] !== '\n') this.#at += 1;
    } else if (context === undefined || context === '(') {
      this.#inCode(character);
    } else {
      this.#inQuotes(character, context);
    }
    this.#at += 1;
  }

  #inCode(character: string): void {
    const before = this.#text[this.#at - 1] ?? '\n';
    const after = this.#text[this.#at + 1] ?? '\n';
    if (character === '#' && /[\s;&|]/.test(before)) this.#at = this.#lineEnd() - 1;
    else if (character === "'") this.#contexts.push(before === '$' ? "$'" : "'");
    else if (character === '"' || character === '(') this.#contexts.push(character);
    else if (character === ')') this.#contexts.pop();
    else if (character === '<' && before !== '<') this.#noteHereDocument();
    else if (CURLY_DOUBLE.includes(character)) this.#openCurly('“', '"');
    else if (CURLY_SINGLE.includes(character) && !this.#isApostrophe()) this.#openCurly('‘', "'");
    else if (ODD_SPACE.test(character)) this.#report('odd-space', ' ');
    else if (INVISIBLE.test(character)) this.#report('invisible', '');
    else if ('–—−'.includes(character) && /\s/.test(before) && /[a-z-]/i.test(after))
      this.#reportDash(character);
  }

  #inQuotes(character: string, context: Context): void {
    const double = context === '"' || context === '“';
    const straight = double ? '"' : "'";
    const curly = (double ? CURLY_DOUBLE : CURLY_SINGLE).includes(character);
    if (character === straight) {
      this.#contexts.pop();
    } else if (double && this.#text.startsWith('$(', this.#at)) {
      this.#contexts.push('(');
      this.#at += 1;
    } else if (curly && (context === '“' || (context === '‘' && !this.#isApostrophe()))) {
      this.#report('curly-quote', straight);
      this.#contexts.pop();
    } else if (curly && !this.#text.includes(straight, this.#at)) {
      // Opened straight and closed curly: nothing later could close it.
      this.#report('curly-quote', straight);
      this.#contexts.pop();
    }
  }

  #openCurly(context: Context, replacement: string): void {
    this.#report('curly-quote', replacement);
    this.#contexts.push(context);
  }

  #isApostrophe(): boolean {
    const around = this.#text.slice(Math.max(0, this.#at - 2), this.#at + 2);
    return /[^-]\p{L}’\p{L}/u.test(around);
  }

  /** Word processors turn `--` into a dash, and so do blogs with a lone `-`. A long word suggests the first. */
  #reportDash(dash: string): void {
    const long =
      dash === '—' ||
      (dash === '–' && /^[a-z]{2}[a-z-]{3}|^help/.test(this.#text.slice(this.#at + 1, this.#at + 6)));
    this.#report('dash', long && this.#text[this.#at + 1] !== '-' ? '--' : '-');
  }

  #noteHereDocument(): void {
    const delimiter = this.#match(HERE_DOCUMENT)?.[1];
    // Two open brackets are arithmetic, where `<<` shifts.
    const arithmetic = this.#contexts.at(-1) === '(' && this.#contexts.at(-2) === '(';
    if (delimiter && !arithmetic) this.#hereDocuments.push(delimiter);
  }

  #nextLine(): void {
    this.#at += 1;
    this.#line += 1;
    for (const delimiter of this.#hereDocuments.splice(0)) this.#skipHereDocument(delimiter);
    this.#startLine();
  }

  #skipHereDocument(delimiter: string): void {
    for (let ended = false; !ended && this.#at < this.#text.length; this.#line += 1) {
      if (this.#afterPrompt) this.#takePrompt(CONTINUATION_PROMPT);
      const end = this.#lineEnd();
      ended = this.#text.slice(this.#at, end).trim() === delimiter;
      this.#at = end + 1;
    }
  }

  #startLine(): void {
    const inCode = (this.#contexts.at(-1) ?? '(') === '(';
    this.#afterPrompt =
      (inCode && this.#takePrompt(PROMPT)) || (this.#afterPrompt && this.#takePrompt(CONTINUATION_PROMPT));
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

  #report(kind: PasteProblemKind, replacement: string, length = 1): void {
    this.problems.push({ kind, start: this.#at, end: this.#at + length, replacement, line: this.#line });
  }
}

/** In a copied session, the lines without a prompt are output. They become comments, so that they do not run. */
function outputLines(text: string, prompts: PasteProblem[]): PasteProblem[] {
  const prompted = new Set(prompts.map((prompt) => prompt.line));
  const found: PasteProblem[] = [];
  let start = 0;
  let continued = false;
  for (const [index, content] of text.split('\n').entries()) {
    const line = index + 1;
    const command: boolean = prompted.has(line) || continued;
    if (!command && !/^\s*(#|$)/.test(content)) {
      // A script with a stray prompt further down, or a command whose own lines have no prompt: leave it be.
      if (line < (prompts[0]?.line ?? 0)) return [];
      found.push({ kind: 'prompt', start, end: start, replacement: '# ', line });
    }
    if (command && /<<[^<]|(\b(do|then|in)|[{(])\s*$/.test(content) && !prompted.has(line + 1)) return [];
    continued = command && /(\\|\||&&)\s*$/.test(content);
    start += content.length + 1;
  }
  return found;
}

/** In the order of the text. */
export function findPasteProblems(text: string): PasteProblem[] {
  const { problems } = new Scanner(text);
  const prompts = problems.filter(({ kind }) => kind === 'prompt');
  if (prompts.length === 0) return problems;
  const output = outputLines(text, prompts);
  const outputLineNumbers = new Set(output.map(({ line }) => line));
  return [...problems.filter(({ line }) => !outputLineNumbers.has(line)), ...output].sort(
    (a, b) => a.start - b.start,
  );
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

/** One message for each kind, at its first place. */
export function describePasteProblems(
  problems: readonly PasteProblem[],
): { line: number; message: string }[] {
  const firsts = new Map<PasteProblemKind, number>();
  for (const { kind, line } of problems) if (!firsts.has(kind)) firsts.set(kind, line);
  return [...firsts].map(([kind, line]) => ({ line, message: PASTE_MESSAGES[kind] }));
}
