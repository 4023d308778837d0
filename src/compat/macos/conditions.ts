// Works out what a condition gives on macOS. Scripts pass the name of the system through variables and functions of
// their own, so this goes by what a value is compared with, and by what things are called.
import type { SyntaxNode } from 'unbash';
import { combine, not, type Verdict } from '../guards/conditions.ts';
import { readCall } from '../tree/call.ts';
import type { NodeOf } from '../tree/sites.ts';
import { testArguments } from '../tree/tests.ts';
import { sketch, UNKNOWN } from '../tree/words.ts';
import { isMissing, LINUX_PATH } from './missing.ts';

const MAX_DEPTH = 16;

const MACOS = /darwin|mac ?os|(^|[^a-z])(mac|osx|os x|apple)([^a-z]|$)/i;
const OTHER_SYSTEM =
  /linux|cygwin|msys|mingw|sunos|solaris|(free|open|net)bsd|dragonfly|haiku|windows|android|debian|ubuntu|centos|fedora|(^|[^a-z])(gnu|wsl|aix|rhel|alpine)([^a-z]|$)/i;
const ONLY_ON_MACOS = /^(sw_vers|pbcopy|pbpaste|launchctl|defaults|osascript|diskutil|\/System\/Library.*)$/;
const LOOKS_UP =
  /^(type|hash|which|command)$|has|have|exist|avail|installed|check|found|(^|_)(is|cmd|command)(_|$)/i;

/** True if a text names macOS, and false if it names only another system. */
export function namesMacos(text: string): Verdict {
  if (MACOS.test(text)) return true;
  return OTHER_SYSTEM.test(text) ? false : undefined;
}

/** For a flag or a function, such as `IS_LINUX` or `onMac`. A bare `mac` is more often an address. */
export function nameSaysMacos(name: string): Verdict {
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2');
  if (/(^|_)mac(_|$)/i.test(words) && !/(^|_)(is|on)_|mac_os/i.test(words)) return undefined;
  return /(^|_)(not?|non)_/i.test(words) ? not(namesMacos(words)) : namesMacos(words);
}

const isFlag = (name: string) => /^_*((is|on|using|has|have|os)[a-z_]+|[a-z]+)$|_(is|on)_/i.test(name);

/** Whether macOS has a command or a path. */
function exists(text: string): Verdict {
  if (ONLY_ON_MACOS.test(text)) return true;
  return LINUX_PATH.test(text) || isMissing(text.replace(/^\/.*\//, '')) ? false : undefined;
}

/** Whether a word such as `"$is_mac"` or `$(command -v tac)` gives anything. */
function isSet(written: string): Verdict {
  const name = /^"?\$\{?(\w+)(:?-\w*)?\}?"?$/.exec(written)?.[1];
  if (name) return isFlag(name) ? nameSaysMacos(name) : undefined;
  const command = /^"?(?:\$\(|`)\s*(?:command -v|which|type(?: -\w+)?) ([\w.-]+)/.exec(written)?.[1];
  return command === undefined ? undefined : exists(command);
}

const unquoted = (written: string) => written.replace(/["']/g, '');

/** The words of a test, as written. */
function test(words: readonly string[]): Verdict {
  const joint = words.lastIndexOf(words.includes('-o') ? '-o' : '-a');
  if (joint > 0 && words.length < 4 * MAX_DEPTH)
    return combine(
      test(words.slice(0, joint)),
      words[joint] === '-o' ? '||' : '&&',
      test(words.slice(joint + 1)),
    );
  const [first = '', second = '', third = ''] = words;
  if (first === '!' && words.length <= 4) return not(test(words.slice(1)));
  if (words.length === 1) return isSet(first);
  if (words.length === 2) {
    if (first === '-z') return not(isSet(second));
    return first === '-n'
      ? isSet(second)
      : (exists(unquoted(second)) ?? (second.includes('$(') ? isSet(second) : undefined));
  }
  if (words.length !== 3 || !/^(==?|=~|!=|-eq|-ne)$/.test(second)) return undefined;
  const [value, literal] = /[$`]/.test(first) ? [first, unquoted(third)] : [third, unquoted(first)];
  let isEqual = /[$`]/.test(literal.replace(/\$$/, '')) ? undefined : namesMacos(literal);
  if (/^(1|true|yes)$/.test(literal)) isEqual = isSet(value);
  if (/^(0|false|no|)$/.test(literal)) isEqual = not(isSet(value));
  return second === '!=' || second === '-ne' ? not(isEqual) : isEqual;
}

export class Conditions {
  readonly #failing: ReadonlySet<SyntaxNode>;
  readonly #functions: ReadonlyMap<string, NodeOf<'Function'>>;
  readonly #ofFunction = new Map<string, Verdict>();

  /** `failing` are the nodes that hold a command that fails on macOS. */
  constructor(failing: ReadonlySet<SyntaxNode>, functions: ReadonlyMap<string, NodeOf<'Function'>>) {
    this.#failing = failing;
    this.#functions = functions;
  }

  verdict(node: SyntaxNode, depth = 0): Verdict {
    if (depth > MAX_DEPTH) return undefined;
    const of = (child: SyntaxNode | undefined) => child && this.verdict(child, depth + 1);
    switch (node.type) {
      case 'CompoundList':
        return of(node.commands.at(-1));
      case 'BraceGroup':
      case 'Subshell':
        return of(node.body);
      case 'Statement':
      case 'Redirected':
        return of(node.command);
      case 'Pipeline': {
        const isNegated = node.prefixes.filter(({ type }) => type === 'Negation').length % 2 === 1;
        const verdict = node.commands.length === 1 ? of(node.commands[0]) : this.#pipeline(node);
        return isNegated ? not(verdict) : verdict;
      }
      case 'AndOr':
        return node.commands
          .map(of)
          .reduce((sum, next, index) => combine(sum, node.operators[index - 1] ?? '', next));
      case 'ArithmeticCommand':
        return node.expression?.type === 'ArithmeticWord'
          ? isSet(`$${node.expression.value.replace('$', '')}`)
          : undefined;
      case 'TestCommand':
      case 'TestGroup':
        return of(node.expression);
      case 'TestLogical':
        return node.operands.map(of).reduce((sum, next) => combine(sum, node.operator, next));
      case 'TestNot':
        return node.negations.length % 2 === 1 ? not(of(node.operand)) : of(node.operand);
      case 'TestUnary':
        return test([node.operator, node.operand.text]);
      case 'TestBinary':
        return test([node.left.text, node.operator, node.right.text]);
      case 'Command':
        return this.#command(node, depth);
      default:
        return undefined;
    }
  }

  /** As in `uname | grep -q Darwin` and `sed --version | grep -q GNU`. */
  #pipeline(node: NodeOf<'Pipeline'>): Verdict {
    const last = node.commands.at(-1);
    if (last?.type !== 'Command' || !/grep$/.test(last.name?.text ?? '')) return undefined;
    const words = last.args.map(({ text }) => text).join(' ');
    const verdict = this.#failing.has(node) ? false : namesMacos(words);
    return /(^| )-\w*v/.test(words) ? undefined : verdict;
  }

  #command(node: NodeOf<'Command'>, depth: number): Verdict {
    const operands = testArguments(readCall(node));
    if (operands.length > 0) return test(operands.map(({ word }) => word.text));
    if (this.#failing.has(node)) return false;
    const name = node.name?.text ?? '';
    if (sketch(node.name) === UNKNOWN) return isSet(name);
    const subject = node.args.map(sketch).find((text) => !text.startsWith('-'));
    if (subject !== undefined)
      return LOOKS_UP.test(name) ? (exists(subject) ?? namesMacos(subject)) : undefined;
    if (!this.#ofFunction.has(name)) {
      this.#ofFunction.set(name, undefined); // It may call itself.
      const body = this.#functions.get(name)?.body;
      const byName = /(^|[_:.])(is|on)[_A-Z]/.test(name) ? nameSaysMacos(name) : undefined;
      this.#ofFunction.set(name, byName ?? (body && this.verdict(body, depth + 1)));
    }
    return this.#ofFunction.get(name);
  }
}
