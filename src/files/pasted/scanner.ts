import { Cursor } from './cursor.ts';
import { commandOf, dashesFor } from './dashes.ts';
import { MESSAGES } from './problem.ts';
import { Prompts } from './prompts.ts';

const CURLY_DOUBLE = '“”„‟″';
const CURLY_SINGLE = '‘’‚‛′';
/** Blogs put these for a quote after a digit. Outside quotes they may be feet and inches. */
const PRIMES = '′″';
const DASHES = '‐‑‒–—−';
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/;
const HERE_DOCUMENT = /<<-?[ \t\u00a0]*[\\'"‘“]?([A-Za-z_][\w.-]*)/y;
/** From a dash to the end of its word. */
const DASHED_WORD = /([-‐-—−]+)([^\s;&|()<>]{0,80})/y;
/** An option or a range with a typographic dash, which in quotes may be code for another program. */
const DASH_IN_CODE = /\s[‐-—−]\w|\w[‐-—−]\w\]/;
const PRINTS = /^(echo|printf)$/;
const TAKES_PROGRAM = /^([gmn]?awk|jq)$/;
/** How much of a command is read for its name. */
const MAX_COMMAND_LENGTH = 500;

/** What the scanner is inside. A curly quote counts as the quote that it was meant to be. */
interface Context {
  kind: '(' | '((' | '`' | '"' | "'" | "$'" | '“' | '‘';
  /** Where the quote opened, or where the command under way began. */
  start: number;
  /** How many problems came before it. */
  problemsBefore: number;
  /** In single quotes that hold a program: whether the scanner is in one of that program's strings. */
  isInString?: boolean | undefined;
}

const isCurly = ({ kind }: Context) => kind === '“' || kind === '‘';
const holdsCommands = ({ kind }: Context) => kind === '(' || kind === '`';

/**
 * One pass that knows just enough bash (quotes, comments, here-documents) to leave alone what is meant:
 * `echo "it’s"` is fine. A real parser is no use here, because these scripts do not parse as intended.
 */
export class Scanner extends Cursor {
  readonly #prompts = new Prompts(this);
  readonly #lastStraight: Record<'"' | "'", number>;
  readonly #top: Context = { kind: '(', start: 0, problemsBefore: 0 };
  readonly #contexts: Context[] = [];
  readonly #hereDocuments: string[] = [];

  constructor(text: string) {
    super(text);
    this.#lastStraight = { '"': text.lastIndexOf('"'), "'": text.lastIndexOf("'") };
    this.#prompts.startLine(false);
    this.#top.start = this.at;
    while (this.at < text.length) this.#step(text.charAt(this.at));
    // Once a quote is left open, it is unknown which of those on its line and after it belong together.
    const open = this.#contexts.find(isCurly);
    if (open)
      this.#doubt(this.problems.findIndex(({ line }) => line === this.problems[open.problemsBefore]?.line));
  }

  #step(character: string): void {
    const context = this.#contexts.at(-1) ?? this.#top;
    if (character === '\\' && context.kind !== "'" && context.kind !== '‘') {
      const next = this.text.charAt(this.at + 1);
      if (next !== '\n') this.at += 1;
      if (context.kind === '“' && /[“”]/.test(next)) this.report('quote', '"');
    } else if (DASHES.includes(character) && this.#isInExpansion()) {
      this.report('dash', '-');
    } else if (holdsCommands(context) || context.kind === '((') {
      this.#inCode(character, context);
    } else {
      this.#inQuotes(character, context);
    }
    this.at += 1;
    if (character !== '\n') return;
    this.line += 1;
    const endsCommand = holdsCommands(context) && this.text[this.at - 2] !== '\\';
    for (const delimiter of this.#hereDocuments.splice(0)) this.#skipHereDocument(delimiter);
    this.#prompts.startLine(this.#contexts.length > 0);
    if (endsCommand) context.start = this.at;
  }

  #inCode(character: string, context: Context): void {
    const before = this.text[this.at - 1] ?? '\n';
    const isArithmetic = context.kind === '((';
    if (character === '#' && /[\s;&|]/.test(before)) this.at = this.lineEnd() - 1;
    else if (character === "'") this.#open(before === '$' ? "$'" : "'");
    else if (character === '(') this.#open(isArithmetic || before === '(' ? '((' : '(');
    else if (character === ')' || (character === '`' && context.kind === '`')) this.#contexts.pop();
    else if (character === '"' || character === '`') this.#open(character);
    else if (character === '<' && before !== '<' && !isArithmetic) this.#noteHereDocument();
    else if (/[;&|]/.test(character) && !this.#isInTest(context)) context.start = this.at + 1;
    else if (character < '\x80' || (PRIMES.includes(character) && /\d/.test(before))) return;
    else if (CURLY_DOUBLE.includes(character)) this.#open('“', '"');
    else if (CURLY_SINGLE.includes(character) && !this.#isApostrophe()) this.#open('‘', "'");
    else if (!DASHES.includes(character)) this.#checkBlank(character);
    else if (isArithmetic) this.#minus();
    else this.#dash(before);
  }

  #inQuotes(character: string, context: Context): void {
    const double = context.kind === '"' || context.kind === '“';
    const [straight, other] = double ? (['"', "'"] as const) : (["'", '"'] as const);
    const isQuote = (curly: string) => curly.includes(character) && !this.#isApostrophe();
    const isProgram = context.isInString === false;
    if (character === straight) this.#close(context);
    else if (double && this.text.startsWith('$(', this.at)) {
      this.at += 1;
      this.#open('(');
    } else if (isQuote(double ? CURLY_DOUBLE : CURLY_SINGLE)) {
      // Inside straight quotes a curly one is text, unless nothing else could close them.
      if (!isCurly(context) && this.#lastStraight[straight] > this.at) return;
      this.report('quote', straight);
      this.#close(context);
    } else if (character === '"' && context.isInString !== undefined) {
      if (this.text[this.at - 1] !== '\\') context.isInString = !context.isInString;
    } else if (isCurly(context) || isProgram) {
      // What curled the quotes around this text did the same to those in it.
      if (isQuote(double ? CURLY_SINGLE : CURLY_DOUBLE)) this.report('quote', other);
      else if (isProgram && DASHES.includes(character)) this.#dashInProgram(context);
      else this.#checkBlank(character);
    }
  }

  #open(kind: Context['kind'], replacement?: string): void {
    const isProgram =
      (kind === "'" || kind === '‘') && TAKES_PROGRAM.test(this.#command()) && /\s$/.test(this.before(1));
    const isInString = isProgram && !/\s-[Ff] $|--arg \w+ $/.test(this.before(40)) ? false : undefined;
    this.#contexts.push({ kind, start: this.at + 1, problemsBefore: this.problems.length, isInString });
    if (replacement) this.report('quote', replacement);
  }

  #close(context: Context): void {
    this.#contexts.pop();
    if (!isCurly(context) || context.isInString !== undefined || PRINTS.test(this.#command())) return;
    // Straight quotes would hide the dash, so the curly ones stay until the author has seen to it.
    const text = this.text.slice(context.start, Math.min(this.at, context.start + MAX_COMMAND_LENGTH));
    if (!text.includes('$(') && DASH_IN_CODE.test(text)) this.#doubt(context.problemsBefore);
  }

  /** Takes back the mending of quotes, from one problem on. */
  #doubt(from: number): void {
    const kind = 'doubtful-quote';
    for (const problem of this.problems.slice(from)) {
      if (problem.kind === 'quote')
        Object.assign(problem, { kind, message: MESSAGES[kind], replacement: undefined });
    }
  }

  #checkBlank(character: string): void {
    if (ODD_SPACE.test(character)) this.report('space', ' ');
    else if (INVISIBLE.test(character)) this.report('invisible', '');
  }

  #dash(before: string): void {
    const [, dashes = '', word = ''] = this.match(DASHED_WORD) ?? [];
    const command = this.#command();
    if (command === 'let') this.#minus();
    else if (/\s/.test(before)) {
      const isProse =
        PRINTS.test(command) && !(/^[neEv]{1,2}$/.test(word) && /(echo|printf)\s+$/.test(this.before(20)));
      if (isProse || (command === '' && word === '')) return;
      this.#reportDash(dashes.length > 1 ? '-' : dashesFor(command, word.replace(/[‐-—−]/g, '-')));
    } else {
      const isInOption = /\s[-‐-—−][-‐-—−\w]*$/.test(this.before(80));
      const isInName = /(^|[;&|(\n]|sudo)\s*[a-z]+$/.test(this.before(80)) && /^[a-z]/.test(word);
      if (!PRINTS.test(command) && (isInOption || isInName || (before === '=' && /^\d/.test(word))))
        this.#reportDash('-');
    }
  }

  /** In arithmetic it is a minus, or what is left of `--`. */
  #minus(): void {
    const followsOperand = /[\w)\]}]\s*$/.test(this.before(20));
    const after = this.text.slice(this.at + 1, this.at + 20);
    if (followsOperand) this.#reportDash(/^\s*[;,)\]}]/.test(after) ? '--' : '-');
    else this.#reportDash(/^[a-z_]/i.test(after) ? undefined : '-');
  }

  /** In a string or a pattern of the program, a dash may be meant. */
  #dashInProgram({ start }: Context): void {
    const program = this.text.slice(Math.max(start, this.at - MAX_COMMAND_LENGTH), this.at);
    if (program.split(/[“”″/]/).length % 2 === 1 && !/#.*$/.test(program)) this.#minus();
  }

  #reportDash(replacement: string | undefined): void {
    this.report(replacement ? 'dash' : 'doubtful-dash', replacement);
  }

  /** After the name in `${name:-word}`, or before a number in an offset or a subscript. */
  #isInExpansion(): boolean {
    const before = this.before(60);
    if (/\$\{[\w@*]+:?$/.test(before)) return true;
    return (
      /\$\{[\w@*]+(\[@\])?[:[]([\w$: ]|\$\{#[\w[@\]]+\})*$/.test(before) && this.match(/. ?\d/y) !== null
    );
  }

  /** In `[[ ]]`, `&&` and `||` start no new command. */
  #isInTest({ start }: Context): boolean {
    return /\[\[(?!.*\]\])/.test(this.text.slice(Math.max(start, this.at - MAX_COMMAND_LENGTH), this.at));
  }

  #command(): string {
    const { start } = this.#contexts.at(-1) ?? this.#top;
    return commandOf(this.text.slice(start, Math.min(this.at, start + MAX_COMMAND_LENGTH)));
  }

  /** True for an apostrophe, as in `it’s`, and false for a quote, as in `cut -d’x’`. */
  #isApostrophe(): boolean {
    return /^[^-]\p{L}’\p{L}$/u.test(this.text.substring(this.at - 2, this.at + 2));
  }

  #noteHereDocument(): void {
    const delimiter = this.match(HERE_DOCUMENT)?.[1];
    if (delimiter) this.#hereDocuments.push(delimiter);
  }

  #skipHereDocument(delimiter: string): void {
    for (let ended = false; !ended && this.at < this.text.length; this.line += 1) {
      this.#prompts.startLineOfHereDocument();
      ended = this.restOfLine() === delimiter;
      this.at = this.lineEnd() + 1;
    }
  }
}
