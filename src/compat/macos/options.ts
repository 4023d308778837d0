import type { Argument } from '../tree/call.ts';
import { UNKNOWN } from '../tree/words.ts';
import type { ToolProblem } from './problem.ts';
import type { Tool } from './tools.ts';

export interface ToolOption {
  /** With its dashes: `-i`, `--lines`. */
  name: string;
  at: Argument;
  value: Argument | undefined;
  /** The value is in the same word. */
  isAttached: boolean;
}

/** A command's arguments, as the tool of macOS reads them. */
export interface Usage {
  tool: string;
  at: Argument;
  args: readonly Argument[];
  options: ToolOption[];
  operands: Argument[];
  /** The options that it refuses. After one of these, the rest cannot be read with certainty. */
  problems: ToolProblem[];
}

/** GNU's long options whose letter means the same on macOS, wherever a tool there has that letter. */
const LETTERS = new Map(
  Object.entries({
    all: 'a',
    append: 'a',
    archive: 'a',
    chars: 'm',
    delete: 'd',
    delimiter: 'd',
    delimiters: 'd',
    expression: 'e',
    fields: 'f',
    follow: 'f',
    force: 'f',
    'human-readable': 'h',
    interactive: 'i',
    'kernel-name': 's',
    lines: 'l',
    machine: 'm',
    mode: 'm',
    'no-clobber': 'n',
    parents: 'p',
    quiet: 'n',
    recursive: 'R',
    'regexp-extended': 'E',
    'squeeze-repeats': 's',
    summarize: 's',
    symbolic: 's',
    utc: 'u',
    verbose: 'v',
    words: 'w',
  }),
);

function suggestionFor(tool: string, { instead = {}, letters }: Tool, option: string): string {
  const known = Object.entries(instead).find(([names]) => names.split(' ').includes(option));
  if (known) return known[1];
  if (option === '--version' || option === '--help') return 'Use it only as a test, with `2>/dev/null`.';
  const letter = option === '--quiet' && tool !== 'sed' ? undefined : LETTERS.get(option.slice(2));
  if (letter && letters.includes(letter)) return `Use \`${tool} -${letter}\`.`;
  const all = letters.replace(/[^a-z]/gi, '');
  return all ? `Use one of the short options that it has there: \`-${all}\`.` : 'Leave it out.';
}

/** An expansion at the start of a word may hold options, or nothing at all. */
function isSurelyOperand({ text }: Argument): boolean {
  return !text.startsWith(UNKNOWN) || text.includes('/');
}

/** These need an operand, so an option with none after it must have come after one. */
const NEEDS_OPERAND = /^(cp|mv|rm|ln|mkdir|rmdir|touch|chown|chgrp)$/;

export function readUsage(tool: string, at: Argument, args: readonly Argument[], spec: Tool): Usage {
  const usage: Usage = { tool, at, args, options: [], operands: [], problems: [] };
  let next = 0;

  function refuse(option: string, arg: Argument): void {
    const message = `\`${tool} ${option}\` does not work on macOS.`;
    usage.problems.push({
      tool,
      id: tool + option,
      message,
      suggestion: suggestionFor(tool, spec, option),
      at: arg,
    });
  }

  function take(name: string, arg: Argument, attached: string | undefined, takesNext: boolean): void {
    const isAttached = attached !== undefined;
    const value = isAttached ? { ...arg, text: attached } : takesNext ? args[next++] : undefined;
    usage.options.push({ name, at: arg, value, isAttached });
  }

  function readLong(arg: Argument): void {
    const [, name = '', attached] = /^--([^=]*)(?:=(.*))?$/s.exec(arg.text) ?? [];
    if (!/^[\w-]+$/.test(name)) return;
    const names = spec.long?.split(/\s+/) ?? [];
    const known =
      names.find((other) => other.replace('=', '') === name) ?? names.find((other) => other.startsWith(name));
    if (known) take(`--${known.replace('=', '')}`, arg, attached, known.endsWith('='));
    else refuse(`--${name}`, arg);
  }

  function readLetters(arg: Argument): void {
    for (let index = 1; /[a-z\d]/i.test(arg.text.charAt(index)); index++) {
      const letter = arg.text.charAt(index);
      const colons = new RegExp(`${letter}(:*)`).exec(spec.letters)?.[1];
      if (colons === undefined) refuse(`-${letter}`, arg);
      else take(`-${letter}`, arg, (colons && arg.text.slice(index + 1)) || undefined, colons === ':');
      if (colons !== '') break;
    }
  }

  function checkPlace(arg: Argument): void {
    const isLate =
      usage.operands.some(isSurelyOperand) ||
      (usage.operands.length > 0 && next === args.length && NEEDS_OPERAND.test(tool));
    if (!isLate || spec.order === 'anywhere') return;
    const message = `On macOS, \`${tool}\` takes an option that follows an operand for one more operand.`;
    usage.problems.push({
      tool,
      id: `${tool}-order`,
      message,
      suggestion: 'Put the options first.',
      at: arg,
    });
  }

  for (let arg = args[next++]; arg && usage.problems.length === 0; arg = args[next++]) {
    const isOption = /^-[\w-]/.test(arg.text);
    if (arg.text === '--' || (!isOption && spec.order === 'first')) {
      usage.operands = usage.operands.concat(args.slice(isOption ? next : next - 1));
      break;
    }
    if (!isOption) usage.operands.push(arg);
    else {
      if (arg.text.startsWith('--')) readLong(arg);
      else readLetters(arg);
      if (usage.problems.length === 0) checkPlace(arg);
    }
  }
  return usage;
}
