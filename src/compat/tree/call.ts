import type { Command, CommandArgument } from 'unbash';
import type { Span } from '../types.ts';
import { sketch, UNKNOWN } from './words.ts';

export interface Argument extends Span {
  /** See `sketch`. */
  text: string;
  word: CommandArgument;
}

export interface Option {
  letter: string;
  /** Written with `+`, which takes an attribute away. */
  off: boolean;
  value: Argument | undefined;
  /** The word that holds the letter. */
  at: Span;
}

/** A simple command, with its arguments read as the builtin of that name reads them. */
export interface Call {
  name: string;
  at: Argument;
  /** Written after `builtin` or `command`, so a function of the same name does not stand in. */
  direct: boolean;
  args: Argument[];
  options: Option[];
  operands: Argument[];
}

export const DECLARERS = new Set(['declare', 'typeset', 'local', 'readonly', 'export']);

/** The option letters that take a value. */
const VALUE_LETTERS = new Map(
  Object.entries({
    '.': 'p',
    bind: 'fmqrux',
    compgen: 'oAGWFCXPSV',
    complete: 'oAGWFCXPS',
    compopt: 'o',
    history: 'd',
    mapfile: 'dnOsuCc',
    printf: 'v',
    read: 'adinNptu',
    readarray: 'dnOsuCc',
    set: 'o',
    source: 'p',
    wait: 'p',
  }),
);

function readOptions(name: string, args: Argument[]): Pick<Call, 'options' | 'operands'> {
  const valueLetters = VALUE_LETTERS.get(name) ?? '';
  const optionWord = DECLARERS.has(name) || name === 'compopt' || name === 'set' ? /^[-+]./s : /^-./s;
  const options: Option[] = [];
  let next = 0;
  for (let arg = args[next]; arg; arg = args[next]) {
    if (!optionWord.test(arg.text)) {
      // Each of ulimit's options may be followed by a limit.
      if (name !== 'ulimit') break;
      next++;
      continue;
    }
    next++;
    if (arg.text.startsWith('--')) break;
    for (let at = 1; at < arg.text.length && arg.text[at] !== UNKNOWN; at++) {
      const option: Option = {
        letter: arg.text.charAt(at),
        off: arg.text[0] === '+',
        value: undefined,
        at: arg,
      };
      options.push(option);
      if (!valueLetters.includes(option.letter)) continue;
      const attached = name === 'set' ? '' : arg.text.slice(at + 1);
      option.value = attached ? { ...arg, text: attached } : args[next++];
      if (attached) break;
    }
  }
  return { options, operands: args.slice(next) };
}

/** Looks through `builtin` and `command`. */
export function readCall(command: Command): Call | undefined {
  if (!command.name) return undefined;
  const words = [command.name, ...command.args].map(
    (word): Argument => ({ pos: word.pos, end: word.end, text: sketch(word), word }),
  );
  const index = words.findIndex(
    ({ text }, at) =>
      text !== 'builtin' && text !== 'command' && !(at > 0 && (text === '--' || text === '-p')),
  );
  const word = words[index];
  if (!word) return undefined;
  const args = words.slice(index + 1);
  return { name: word.text, at: word, direct: index > 0, args, ...readOptions(word.text, args) };
}

export function findOption(call: Call, letter: string): Option | undefined {
  return call.options.find((option) => option.letter === letter && !option.off);
}

/** The arguments that name a variable for the builtin to set, other than a declaration's. */
export function assignedBy(call: Call): Argument[] {
  const valueOfOption = (letter: string) => [findOption(call, letter)?.value ?? []].flat();
  switch (call.name) {
    case 'read':
      return [...valueOfOption('a'), ...call.operands];
    case 'mapfile':
    case 'readarray':
      return call.operands.slice(0, 1);
    case 'getopts':
      return call.operands.slice(1, 2);
    case 'printf':
      return valueOfOption('v');
    case 'wait':
      return valueOfOption('p');
    case 'compgen':
      return valueOfOption('V');
    default:
      return [];
  }
}

/** Whether a command sends this descriptor to /dev/null. */
export function discards(command: Pick<Command, 'redirects'>, descriptor: 1 | 2): boolean {
  const discarded = new Set<number>();
  for (const redirect of command.redirects) {
    if (redirect.type !== 'Redirect' || !redirect.operator.includes('>')) continue;
    const target = sketch(redirect.target);
    const from = redirect.descriptor?.type === 'FileDescriptor' ? redirect.descriptor.value : 1;
    const isCopy = redirect.operator === '>&' && (target === '-' || discarded.has(Number(target)));
    if (target !== '/dev/null' && !isCopy) continue;
    discarded.add(from);
    if (redirect.operator.startsWith('&')) discarded.add(2);
  }
  return discarded.has(descriptor);
}
