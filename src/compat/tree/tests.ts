import type { Span } from '../types.ts';
import type { Call } from './call.ts';
import type { Site } from './sites.ts';
import { sketch } from './words.ts';

export interface UnaryTest {
  operator: string;
  operand: string;
  at: Span;
  /** In `[[ ]]`, which is parsed with the script. `[` and `test` are read when they run. */
  isKeyword: boolean;
}

const BINARY_OPERATOR = /^([=!]?=|[<>]|-(eq|ne|lt|le|gt|ge|nt|ot|ef))$/;

/** The arguments of `test` or `[`, without the closing bracket. */
export function testArguments(call: Call | undefined): Call['args'] {
  if (call?.name === '[') return call.args.slice(0, -1);
  return call?.name === 'test' ? call.args : [];
}

/** Each `-X operand` at a site. In `[ "$1" = -v ]` and `[ -v = "$1" ]` there is none. */
export function unaryTests({ node }: Site, call: Call | undefined): UnaryTest[] {
  if (node.type === 'TestUnary') {
    return [{ operator: node.operator, operand: sketch(node.operand), at: node, isKeyword: true }];
  }
  const args = testArguments(call);
  const tests: UnaryTest[] = [];
  for (let index = 0; index < args.length; index++) {
    const [first, second, third] = args.slice(index, index + 3);
    if (!first || !second) break;
    if (third && BINARY_OPERATOR.test(second.text)) index += 2;
    else if (/^-[^ao]$/.test(first.text)) {
      const at = { pos: first.pos, end: second.end };
      tests.push({ operator: first.text, operand: second.text, at, isKeyword: false });
      index++;
    }
  }
  return tests;
}
