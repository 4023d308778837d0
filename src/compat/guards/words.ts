import type { ArithmeticExpression, ParameterExpansionPart, Word, WordPart } from 'unbash';
import type { BashVersion } from '../../sandbox/shells.ts';
import { parseReference } from '../tree/words.ts';

/** No test of a version is this deep, and the limit keeps generated code from overflowing the stack. */
export const MAX_DEPTH = 16;

/** What a variable of the script is assigned on a version: nothing, one word, or `undefined` if it varies. */
export type Assigned = (name: string, version: BashVersion) => readonly Word[] | undefined;

type Operation = (a: number, b: number) => number | boolean;

const OPERATIONS = new Map<string, Operation>(
  Object.entries<Operation>({
    '+': (a, b) => a + b,
    '*': (a, b) => a * b,
    '< -lt': (a, b) => a < b,
    '<= -le': (a, b) => a <= b,
    '> -gt': (a, b) => a > b,
    '>= -ge': (a, b) => a >= b,
    '== -eq': (a, b) => a === b,
    '!= -ne': (a, b) => a !== b,
  }).flatMap(([names, operation]) => names.split(' ').map((name) => [name, operation] as const)),
);

export function apply(left: number | undefined, operator: string, right: number | undefined) {
  const operation = OPERATIONS.get(operator);
  return left === undefined || right === undefined || !operation ? undefined : Number(operation(left, right));
}

export function toNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^\d*$/.test(text) ? Number(text) : undefined;
}

/** Patterns for a version are short and plain. No other is matched, so none can take long. */
const PLAIN_PATTERN = /^(?:[\w.?-]|\[[!^]?(?:\d-\d|\d)+\])*$/;

export function matchesGlob(text: string, pattern: string | undefined): boolean | undefined {
  const pieces = pattern?.split('*');
  if (!pieces || pieces.length > 4 || !pieces.every((piece) => PLAIN_PATTERN.test(piece))) return undefined;
  if (pieces.some((piece) => [...piece.matchAll(/(\d)-(?=(\d))/g)].some(([, a = '', b = '']) => a > b)))
    return undefined;
  const source = pieces.join('*').replaceAll('.', '\\.').replaceAll('?', '.').replaceAll('*', '.*');
  return new RegExp(`^${source.replaceAll('[!', '[^')}$`).test(text);
}

function remove(text: string, operator: string, pattern: string | undefined): string | undefined {
  if (matchesGlob('', pattern) === undefined) return undefined;
  const lengths = Array.from({ length: text.length + 1 }, (_, length) => length);
  if (operator.length === 2) lengths.reverse();
  for (const length of lengths) {
    const cut = operator[0] === '#' ? length : text.length - length;
    const [head, tail] = [text.slice(0, cut), text.slice(cut)];
    if (matchesGlob(operator[0] === '#' ? head : tail, pattern)) return operator[0] === '#' ? tail : head;
  }
  return text;
}

/** Longer than any version. */
const MAX_LENGTH = 40;

/** Expands the words that the version of bash alone decides. Any other gives `undefined`. */
export class VersionWords {
  readonly #version: BashVersion;
  readonly #assigned: Assigned;
  readonly #variables = new Map<string, string | undefined>();

  constructor(version: BashVersion, assigned: Assigned) {
    this.#version = version;
    this.#assigned = assigned;
  }

  text(word: Pick<Word, 'value' | 'parts'> | undefined, depth = 0): string | undefined {
    const text = word?.parts ? this.#parts(word.parts, depth) : word?.value;
    return text !== undefined && text.length <= MAX_LENGTH ? text : undefined;
  }

  /** In arithmetic, a bare name stands for its variable. */
  number(word: Pick<Word, 'value' | 'parts'>, depth = 0): number | undefined {
    const text = this.text(word, depth) ?? word.value;
    const reference = /^\$?[a-z_]/i.test(text) ? parseReference(text.replace('$', '')) : undefined;
    return toNumber(reference ? this.#variable(reference.name, reference.index, depth) : text);
  }

  evaluate(node: ArithmeticExpression | undefined, depth = 0): number | undefined {
    if (depth > MAX_DEPTH) return undefined;
    const of = (child: ArithmeticExpression) => this.evaluate(child, depth + 1);
    switch (node?.type) {
      case 'ArithmeticWord':
        return this.number(node, depth + 1);
      case 'ArithmeticGroup':
        return of(node.expression);
      case 'ArithmeticUnary':
        return node.operator === '!' ? apply(of(node.operand), '==', 0) : undefined;
      case 'ArithmeticBinary': {
        const [left, right] = [of(node.left), of(node.right)];
        if (node.operator !== '&&' && node.operator !== '||') return apply(left, node.operator, right);
        const decisive = Number(node.operator === '||');
        const truths = [left, right].map((side) => apply(side, '!=', 0));
        if (truths.includes(decisive)) return decisive;
        return truths.includes(undefined) ? undefined : 1 - decisive;
      }
      default:
        return undefined;
    }
  }

  #parts(parts: readonly WordPart[], depth: number): string | undefined {
    const texts = depth > MAX_DEPTH ? [undefined] : parts.map((part) => this.#part(part, depth + 1));
    return texts.includes(undefined) ? undefined : texts.join('');
  }

  #part(part: WordPart, depth: number): string | undefined {
    if (part.type === 'DoubleQuoted') return this.#parts(part.parts, depth);
    if (part.type === 'SimpleExpansion') return this.#variable(part.text.slice(1), undefined, depth);
    if (part.type === 'ParameterExpansion') return this.#expansion(part, depth);
    if (part.type === 'ArithmeticExpansion') return this.evaluate(part.expression, depth)?.toString();
    return 'value' in part ? part.value : undefined;
  }

  #expansion({ prefix, parameter, index, operation }: ParameterExpansionPart, depth: number) {
    const value = prefix ? undefined : this.#variable(parameter, index?.text, depth);
    if (value === undefined || !operation) return value;
    if (operation.type === 'Remove') return remove(value, operation.operator, operation.operand.text);
    if (operation.type === 'Default') {
      const takesOperand = operation.operator.endsWith('+') === (value !== '');
      return takesOperand ? this.text(operation.operand, depth) : value;
    }
    if (operation.type !== 'Slice') return undefined;
    const [offset, length] = [toNumber(operation.offset.text), toNumber(operation.length?.text)];
    return offset === undefined || length === undefined ? undefined : value.slice(offset, offset + length);
  }

  #variable(name: string, index: string | undefined, depth: number): string | undefined {
    if (name === 'BASH_VERSINFO') return this.#version.split('.')[Number(index ?? 0)];
    if (index !== undefined) return undefined;
    if (name === 'BASH_VERSION') return `${this.#version}.0(1)-release`;
    if (name === 'ZSH_VERSION' || name === 'KSH_VERSION') return '';
    if (this.#variables.has(name)) return this.#variables.get(name);
    const words = this.#assigned(name, this.#version);
    if (!words) return undefined;
    this.#variables.set(name, undefined); // Its own value may name it.
    const [first, second] = new Set(words.map((word) => this.text(word, depth + 1) ?? null));
    const value = second === undefined && first !== null ? (first ?? '') : undefined;
    this.#variables.set(name, value);
    return value;
  }
}
