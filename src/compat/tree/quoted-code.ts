import type { Command } from 'unbash';
import type { Span } from '../types.ts';
import type { Argument, Call } from './call.ts';
import { sketch, sketchParts, UNKNOWN } from './words.ts';

export type Runner = 'eval' | 'trap' | 'shell';

/** Text that a command runs as bash code. */
export interface QuotedCode {
  runner: Runner;
  /** See `sketch`. */
  text: string;
  at: Span;
}

/** These run the command that follows on the same machine, unlike `ssh` and `docker`. */
const WRAPPERS = new Set([
  'env',
  'exec',
  'find',
  'flock',
  'nice',
  'nohup',
  'setsid',
  'sudo',
  'timeout',
  'xargs',
]);

function isBash({ text, word }: Argument): boolean {
  return /(^|\/)bash$/.test(text) || /^"?\$(BASH|\{BASH(:?-[\w/]+)?\})"?$/.test(word.text);
}

/** The arguments that a command gives to a new bash, if it starts one. */
export function argumentsOfBash(call: Call): Argument[] | undefined {
  if (isBash(call.at)) return call.args;
  const index = WRAPPERS.has(call.name) ? call.args.findIndex(isBash) : -1;
  return index < 0 ? undefined : call.args.slice(index + 1);
}

function codeOnInput({ redirects }: Command, runner: Runner): QuotedCode | undefined {
  const input = redirects.findLast(({ operator, descriptor }) => operator[0] === '<' && !descriptor);
  if (input?.type === 'HereString')
    return input.target && { runner, text: sketch(input.target), at: input.target };
  if (input?.type !== 'HereDoc') return undefined;
  const { body, delimiter, operator } = input;
  const plain = delimiter?.quoted ? body.text : body.text.replace(/\\([$`\\])/g, '$1');
  const text = body.parts ? sketchParts(body.parts) : plain;
  return { runner, text: operator === '<<-' ? text.replace(/^\t+/gm, '') : text, at: body };
}

function codeOfBash(args: readonly Argument[], command: Command): QuotedCode | undefined {
  let letters = '';
  let next = 0;
  for (let arg = args[0]; arg && /^[-+]/.test(arg.text); arg = args[next]) {
    if (/^-\w/.test(arg.text)) letters += arg.text;
    next += /^[-+]\w*o$|^--(rc|init-)file$/i.test(arg.text) ? 2 : 1;
  }
  const operand = args[next];
  if (letters.includes('c')) return operand && { runner: 'shell', text: operand.text, at: operand };
  return !operand || letters.includes('s') ? codeOnInput(command, 'shell') : undefined;
}

export function quotedCodeOf(call: Call, command: Command): QuotedCode | undefined {
  if (call.name === 'eval') {
    const args = call.args[0]?.text === '--' ? call.args.slice(1) : call.args;
    const [first, last] = [args[0], args.at(-1)];
    const text = args.map((arg) => arg.text).join(' ');
    return first && last && { runner: 'eval', text, at: { pos: first.pos, end: last.end } };
  }
  const [first, second] = call.operands;
  if (call.name === 'trap') {
    const isAction = first && second && call.options.length === 0 && !/^(-|\d*)$/.test(first.text);
    return isAction ? { runner: 'trap', text: first.text, at: first } : undefined;
  }
  if (isSource(call)) return first?.text === '/dev/stdin' ? codeOnInput(command, 'eval') : undefined;
  const args = argumentsOfBash(call);
  return args && codeOfBash(args, command);
}

export function isSource({ name }: Call): boolean {
  return name === 'source' || name === '.';
}

export function isComputed({ text }: QuotedCode): boolean {
  return text.includes(UNKNOWN);
}
