import type { ArithmeticExpression, SyntaxNode, Word } from 'unbash';
import type { BashVersion } from '../../sandbox/shells.ts';
import { NEW_BUILTINS } from '../features/builtins.ts';
import { PROVIDED_VARIABLES } from '../features/variables.ts';
import { readCall } from '../tree/call.ts';
import { testArguments } from '../tree/tests.ts';
import type { Change } from '../types.ts';
import { isNewer } from '../versions.ts';

/** `undefined`: the version alone does not decide it. */
export type Verdict = boolean | undefined;

/** No test of a version is this deep, and the limit keeps generated code from overflowing the stack. */
const MAX_DEPTH = 16;

export function not(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict;
}

export function combine(left: Verdict, operator: string, right: Verdict): Verdict {
  const decisive = operator === '||';
  if (left === decisive || right === decisive) return decisive;
  return left === undefined || right === undefined ? undefined : !decisive;
}

const OPERATIONS = new Map<string, (a: number, b: number) => number | boolean>([
  ['+', (a, b) => a + b],
  ['*', (a, b) => a * b],
  ...['<', '-lt'].map((name) => [name, (a: number, b: number) => a < b] as const),
  ...['<=', '-le'].map((name) => [name, (a: number, b: number) => a <= b] as const),
  ...['>', '-gt'].map((name) => [name, (a: number, b: number) => a > b] as const),
  ...['>=', '-ge'].map((name) => [name, (a: number, b: number) => a >= b] as const),
  ...['==', '-eq'].map((name) => [name, (a: number, b: number) => a === b] as const),
  ...['!=', '-ne'].map((name) => [name, (a: number, b: number) => a !== b] as const),
]);

function apply(left: number | undefined, operator: string, right: number | undefined): number | undefined {
  const result =
    left === undefined || right === undefined ? undefined : OPERATIONS.get(operator)?.(left, right);
  return toNumber(result);
}

const toNumber = (value: number | Verdict) => (value === undefined ? undefined : Number(value));
const toVerdict = (value: number | undefined) => (value === undefined ? undefined : value !== 0);

/** Works out what a condition gives on one version of bash. */
export class Conditions {
  readonly #version: BashVersion;

  constructor(version: BashVersion) {
    this.#version = version;
  }

  verdict(node: SyntaxNode, depth = 0): Verdict {
    if (depth > MAX_DEPTH) return undefined;
    const of = (child: SyntaxNode | undefined) => child && this.verdict(child, depth + 1);
    switch (node.type) {
      case 'CompoundList':
        return of(node.commands.at(-1));
      case 'BraceGroup':
        return of(node.body);
      case 'Statement':
        return of(node.command);
      case 'Pipeline': {
        const isNegated = node.prefixes.filter(({ type }) => type === 'Negation').length % 2 === 1;
        const verdict = node.commands.length === 1 ? of(node.commands[0]) : undefined;
        return isNegated ? not(verdict) : verdict;
      }
      case 'AndOr':
        return node.commands
          .map(of)
          .reduce((sum, next, index) => combine(sum, node.operators[index - 1] ?? '', next));
      case 'ArithmeticCommand':
        return node.expression && toVerdict(this.#evaluate(node.expression, depth));
      case 'TestCommand':
      case 'TestGroup':
        return of(node.expression);
      case 'TestLogical':
        return node.operands.map(of).reduce((sum, next) => combine(sum, node.operator, next));
      case 'TestNot':
        return node.negations.length % 2 === 1 ? not(of(node.operand)) : of(node.operand);
      case 'TestUnary':
        return this.#test([node.operator, node.operand]);
      case 'TestBinary':
        return this.#test([node.left, node.operator, node.right]);
      case 'Command': {
        const { name, args } = node;
        const asksForCommand =
          /^(type|hash)$/.test(name?.text ?? '') || (name?.text === 'command' && args[0]?.text === '-v');
        if (asksForCommand) return this.#has(NEW_BUILTINS.get(args.at(-1)?.text ?? ''));
        return this.#test(testArguments(readCall(node)).map(({ word }) => word.text));
      }
      default:
        return undefined;
    }
  }

  #has(feature: Change | undefined): Verdict {
    return feature && !isNewer(feature.version, this.#version);
  }

  #test(words: readonly (string | Word)[]): Verdict {
    const [first = '', second = '', third] = words.map((word) =>
      typeof word === 'string' ? word : word.text,
    );
    if (words.length === 2 && (first === '-n' || first === '-z')) {
      const name = /^"?\$\{?(\w+)(?::?-|:?\+\w+)?\}?"?$/.exec(second)?.[1] ?? '';
      const isSet = this.#has(PROVIDED_VARIABLES.get(name));
      return first === '-n' ? isSet : not(isSet);
    }
    if (words.length !== 3 || third === undefined) return undefined;
    return toVerdict(apply(this.#number(first), second, this.#number(third)));
  }

  /** A number, a part of the version, or several side by side: `${BASH_VERSINFO[0]}${BASH_VERSINFO[1]}`. */
  #number(text: string): number | undefined {
    const [major = '', minor = ''] = this.#version.split('.');
    const digits = text
      .replaceAll('"', '')
      .replace(/(?:\$\{?)?BASH_VERSINFO(?:\[([01])\])?(?::?-\d*)?\}?/g, (_, index) =>
        index === '1' ? minor : major,
      )
      .replace('${BASH_VERSION%%.*}', major);
    return /^\d+$/.test(digits) ? Number(digits) : undefined;
  }

  #evaluate(node: ArithmeticExpression, depth: number): number | undefined {
    if (depth > MAX_DEPTH) return undefined;
    const of = (child: ArithmeticExpression) => this.#evaluate(child, depth + 1);
    switch (node.type) {
      case 'ArithmeticWord':
        return this.#number(node.value);
      case 'ArithmeticGroup':
        return of(node.expression);
      case 'ArithmeticUnary':
        return node.operator === '!' ? toNumber(not(toVerdict(of(node.operand)))) : undefined;
      case 'ArithmeticBinary':
        return node.operator === '&&' || node.operator === '||'
          ? toNumber(combine(toVerdict(of(node.left)), node.operator, toVerdict(of(node.right))))
          : apply(of(node.left), node.operator, of(node.right));
      default:
        return undefined;
    }
  }
}
