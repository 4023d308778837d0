import type { Command, SyntaxNode, Word } from 'unbash';
import type { BashVersion } from '../../sandbox/shells.ts';
import { NEW_BUILTINS } from '../features/builtins.ts';
import { PROVIDED_VARIABLES } from '../features/variables.ts';
import { readCall } from '../tree/call.ts';
import { isNegated } from '../tree/flow.ts';
import { testArguments } from '../tree/tests.ts';
import type { Change } from '../types.ts';
import { isNewer } from '../versions.ts';
import { type Assigned, apply, MAX_DEPTH, matchesGlob, VersionWords } from './words.ts';

/** `undefined`: the version alone does not decide it. */
export type Verdict = boolean | undefined;

/** What a script has of its own that depends on the version. */
export interface Knowledge {
  assigned: Assigned;
  /** The bodies of functions that are one test of the version. */
  predicates: ReadonlyMap<string, SyntaxNode>;
  /** Commands that fail before a version. */
  attempts: ReadonlyMap<SyntaxNode, BashVersion>;
}

export function not(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict;
}

export function combine(left: Verdict, operator: string, right: Verdict): Verdict {
  const decisive = operator === '||';
  if (left === decisive || right === decisive) return decisive;
  return left === undefined || right === undefined ? undefined : !decisive;
}

const toVerdict = (value: number | undefined) => (value === undefined ? undefined : value !== 0);

/** Works out what a condition gives on one version of bash. */
export class Conditions {
  readonly #version: BashVersion;
  readonly #knowledge: Knowledge;
  readonly #words: VersionWords;
  readonly #predicates = new Map<SyntaxNode, Verdict>();

  constructor(version: BashVersion, knowledge: Knowledge) {
    this.#version = version;
    this.#knowledge = knowledge;
    this.#words = new VersionWords(version, knowledge.assigned);
  }

  verdict(node: SyntaxNode, depth = 0): Verdict {
    if (depth > MAX_DEPTH) return undefined;
    const needed = this.#knowledge.attempts.get(node);
    if (needed && isNewer(needed, this.#version)) return false;
    const of = (child: SyntaxNode | undefined) => child && this.verdict(child, depth + 1);
    switch (node.type) {
      case 'CompoundList':
        return of(node.commands.at(-1));
      case 'BraceGroup':
        return of(node.body);
      case 'Statement':
        return of(node.command);
      case 'Pipeline': {
        const verdict = node.commands.length === 1 ? of(node.commands[0]) : undefined;
        return isNegated(node) ? not(verdict) : verdict;
      }
      case 'AndOr':
        return node.commands
          .map(of)
          .reduce((sum, next, index) => combine(sum, node.operators[index - 1] ?? '', next));
      case 'ArithmeticCommand':
        return toVerdict(this.#words.evaluate(node.expression));
      case 'TestCommand':
      case 'TestGroup':
        return of(node.expression);
      case 'TestLogical':
        return node.operands.map(of).reduce((sum, next) => combine(sum, node.operator, next));
      case 'TestNot':
        return node.negations.length % 2 === 1 ? not(of(node.operand)) : of(node.operand);
      case 'TestUnary':
        return this.#unary(node.operator, node.operand);
      case 'TestBinary':
        return this.#binary(node.left, node.operator, node.right);
      case 'Command':
        return this.#command(node, depth);
      default:
        return undefined;
    }
  }

  matches(word: Word, pattern: Word): Verdict {
    const text = this.#words.text(word);
    return text === undefined ? undefined : matchesGlob(text, this.#words.text(pattern));
  }

  #command(node: Command, depth: number): Verdict {
    const name = this.#words.text(node.name) ?? '';
    if (name === 'true' || name === 'false') return name === 'true';
    const { args } = node;
    if (/^(type|hash)$/.test(name) || (name === 'command' && args[0]?.text === '-v'))
      return this.#has(NEW_BUILTINS.get(args.at(-1)?.text ?? ''));
    const body = this.#knowledge.predicates.get(name);
    if (body) {
      if (!this.#predicates.has(body)) this.#predicates.set(body, this.verdict(body, depth + 1));
      return this.#predicates.get(body);
    }
    const words = testArguments(readCall(node)).flatMap(({ word }) => (word.type === 'Word' ? word : []));
    const [first, second, third] = words;
    if (!first || words.length > 3) return undefined;
    if (!second) return this.#unary('-n', first);
    return third ? this.#binary(first, second.value, third) : this.#unary(first.text, second);
  }

  #has(feature: Change | undefined): Verdict {
    return feature && !isNewer(feature.version, this.#version);
  }

  #unary(operator: string, operand: Word): Verdict {
    if (operator !== '-n' && operator !== '-z') return undefined;
    const name = /^"?\$\{?(\w+)(?::?-|:?\+\w+)?\}?"?$/.exec(operand.text)?.[1] ?? '';
    const text = this.#words.text(operand);
    // An empty word outside quotes leaves `[ -n ]`, but a test of a version is not written to mean that.
    const isSet = text === undefined ? this.#has(PROVIDED_VARIABLES.get(name)) : text !== '';
    return operator === '-n' ? isSet : not(isSet);
  }

  #binary(left: Word, operator: string, right: Word): Verdict {
    if (operator.startsWith('-'))
      return toVerdict(apply(this.#words.number(left), operator, this.#words.number(right)));
    if (/^!?==?$/.test(operator))
      return operator === '!=' ? not(this.matches(left, right)) : this.matches(left, right);
    const [a, b] = [this.#words.text(left), this.#words.text(right)];
    if (a === undefined || b === undefined) return undefined;
    if (operator === '=~') {
      const start = /^\^((?:\d|\\\.|\[[\d-]+\])+)$/.exec(right.text)?.[1];
      return start === undefined ? undefined : matchesGlob(a, `${start.replaceAll('\\', '')}*`);
    }
    return operator === '<' ? a < b : operator === '>' ? a > b : undefined;
  }
}
