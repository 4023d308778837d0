import type { Argument } from '../tree/call.ts';
import { UNKNOWN } from '../tree/words.ts';
import type { Usage } from './options.ts';
import type { ToolProblem } from './problem.ts';

const FAULTS = {
  text: [
    'On macOS, the text for `a`, `i` and `c` in `sed` must be on a line of its own.',
    'Write `a\\`, a line break, and then the text.',
  ],
  label: [
    'On macOS, a label in `sed` runs to the end of the line, past any `;`.',
    "Give each part its own `-e`, as in `sed -e :a -e 'N;$!ba'`.",
  ],
  brace: ['On macOS, `sed` needs a `;` before `}`.', 'Write `{p;}`.'],
  command: [
    "This script for `sed` has a command or a flag that only GNU's has.",
    'Use `awk` or `perl` for `e`, `F`, `M`, `Q`, `R`, `T`, `W`, `z`, or `q` with a status.',
  ],
  address: [
    'On macOS, `sed` has neither the address `0` nor `FIRST~STEP`.',
    "Use `awk`, as in `awk 'NR % 2 == 0'`.",
  ],
  operator: [
    'On macOS, `\\+`, `\\?` and `\\|` in `sed` match those very characters.',
    'Use `sed -E`, and write `+`, `?` and `|`.',
  ],
  class: [
    'On macOS, `sed` does not know `\\s`, `\\w`, `\\b`, `\\<` and their like.',
    'Write `[[:space:]]` or `[[:alnum:]_]`. For the edge of a word, use `perl -pe`.',
  ],
  case: [
    'On macOS, `\\U`, `\\L`, `\\u` and `\\l` in `sed` do not change the case.',
    'Use `tr`, or `toupper` and `tolower` in `awk`.',
  ],
} as const;

type Fault = keyof typeof FAULTS;

/** Reads a script as GNU's sed does, and gives up where an expansion hides its structure. */
class ScriptReader {
  readonly faults = new Set<Fault>();
  readonly #text: string;
  readonly #flags: string;
  #at = 0;

  /** `flags` are the letters of sed's options. */
  constructor(text: string, flags: string) {
    this.#text = text;
    this.#flags = flags;
    do this.#take(/[\s;]*/y);
    while (this.#command());
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.#text)?.[0] ?? '';
    this.#at += text.length;
    return text;
  }

  /** The text up to the delimiter. In a pattern, bracket expressions are left out of it. */
  #delimited(delimiter: string, isPattern: boolean): string {
    let text = '';
    while (this.#at < this.#text.length) {
      if (isPattern && this.#take(/\[\^?\]?(\[:\w+:\]|[^\]\n]){0,200}\]/y)) continue;
      const piece = this.#take(/\\?./sy);
      if (piece === delimiter) break;
      if (piece !== `\\${delimiter}`) text += piece === '\\\\' ? '' : piece;
    }
    return text;
  }

  #pattern(delimiter: string): void {
    const pattern = this.#delimited(delimiter, true);
    if (this.#flags.includes('H')) return;
    if (/\\[sSwWbB<>]/.test(pattern)) this.faults.add('class');
    if (/\\[+?|]/.test(pattern) && !/[Er]/.test(this.#flags)) this.faults.add('operator');
  }

  #address(): void {
    const opening = this.#take(/\/|\\./y);
    if (opening) {
      this.#pattern(opening.slice(-1));
      if (this.#take(/[IM]*/y).includes('M')) this.faults.add('command');
    } else if (/^0$|~/.test(this.#take(/[\d$+~\0]*/y))) this.faults.add('address');
  }

  #substitution(): void {
    const delimiter = this.#take(/./sy);
    this.#pattern(delimiter);
    if (/\\[ULul]/.test(this.#delimited(delimiter, false))) this.faults.add('case');
    if (/[eMm]/.test(this.#take(/[gpiIeMm\d]*/y))) this.faults.add('command');
    this.#take(/\s*w.*/y);
  }

  /** Whether there may be more to read. */
  #command(): boolean {
    if (this.#text[this.#at] === UNKNOWN && !/^\0(,[\0\d$]+)?\s*[aic][ \\]/.test(this.#text)) return false;
    this.#address();
    if (this.#take(/\s*,\s*/y)) this.#address();
    this.#take(/[\s!]*/y);
    const name = this.#take(/./y);
    if (name === 's') this.#substitution();
    else if (name === 'y') {
      const delimiter = this.#take(/./y);
      this.#delimited(delimiter, false);
      this.#delimited(delimiter, false);
    } else if (/[aic]/.test(name)) {
      if (!/^[ \t]*(\\[ \t]*(\n|\0|$)|\0)/.test(this.#take(/(\\.|[^\n])*/sy))) this.faults.add('text');
    } else if (/[:bt]/.test(name)) {
      if (this.#take(/[^;\n]*;?/y).endsWith(';')) this.faults.add('label');
    } else if (/[#rw]/.test(name)) this.#take(/.*/y);
    else if (/[dDgGhHlnNpPqx=]/.test(name)) {
      const after = this.#take(/[ \t]*[}\d]?/y).trim();
      if (after) this.faults.add(after === '}' ? 'brace' : 'command');
    } else if (!/[{}]/.test(name)) {
      if (/[eFQRTWz]/.test(name)) this.faults.add('command');
      return false;
    }
    return true;
  }
}

const SUFFIX = /^([.~_][\w.~\0-]*|bak|backup|old|orig|tmp)?$/;

/** On macOS `-i` takes the next word for the suffix of a backup, whatever that word is. */
function lacksSuffix({ options, operands }: Usage): Argument | undefined {
  const option = options.find(({ name, isAttached }) => name === '-i' && !isAttached);
  if (!option) return undefined;
  const suffix = option.value?.text;
  const hasScript =
    options.some(({ name }) => name === '-e') ||
    /^[s\d$]?\W/.test(operands[0]?.text.replaceAll(UNKNOWN, 'x') ?? '');
  const isSuffix =
    suffix === UNKNOWN ? hasScript && !operands[0]?.text.match(/^[./~]/) : SUFFIX.test(suffix ?? '-');
  return isSuffix ? undefined : option.at;
}

export function findSedProblems(usage: Usage): ToolProblem[] {
  const { tool, options, operands } = usage;
  const inPlace = lacksSuffix(usage);
  const flags = options.map(({ name }) => name).join('');
  const swallowed = (inPlace && options.find(({ at }) => at === inPlace)?.value) || undefined;
  const given = options.flatMap(({ name, value }) => (name === '-e' && value) || []);
  const first = swallowed && !swallowed.text.startsWith('-') ? swallowed : operands[0];
  const scripts = given.length > 0 || flags.includes('f') || !first ? given : [first];

  // Several scripts count as the lines of one, as the text of `a\` may be in the next.
  const lostFlags = swallowed?.text.match(/^-\w+/)?.[0] ?? '';
  const { faults } = new ScriptReader(scripts.map(({ text }) => text).join('\n'), flags + lostFlags);
  const at = { pos: scripts[0]?.pos ?? 0, end: scripts.at(-1)?.end ?? 0 };
  const problems = [...faults].map((fault): ToolProblem => {
    const [message, suggestion] = FAULTS[fault];
    return { tool, id: `sed-${fault}`, message, suggestion, at };
  });
  if (!inPlace) return problems;
  const message = 'On macOS, `sed -i` takes the next word for the suffix of a backup.';
  const suggestion = 'Use `sed -i.bak`, and remove the copy.';
  return [{ tool, id: 'sed-i', message, suggestion, at: inPlace }, ...problems];
}
