import { defineChanges, type Report, type Rule } from '../rule.ts';
import { findOption } from '../tree/call.ts';
import { isDeclared } from '../tree/flow.ts';
import type { Script } from '../tree/script.ts';
import { ancestors, type NodeOf, type Site } from '../tree/sites.ts';

const TWO_STEPS = 'Declare the array first, and assign it in a command of its own.';

/** Valid code that fails on older bash, because of a bug there. */
export const REPAIRS = defineChanges({
  'quoted-slash': ['4.0', 'A `/` in quotes in the pattern of `${s/a/b}`', 'Write `\\/`, outside quotes.'],
  'function-keyword-body': [
    '4.2',
    '`function name` with no `()` and a body that is not in braces',
    'Add `()` after the name.',
    'unparsable',
  ],
  'declared-braces': ['4.1', 'Brace expansion in the array of a declaration', TWO_STEPS],
  'sign-of-negation': ['4.2', 'A sign before `!` or `~` in arithmetic', 'Add parentheses: `-(~n)`.'],
  'large-brace-range': ['4.2', 'A brace range past 2147483646', 'Use `for ((...))`.'],
  'print-function': ['4.3', '`declare -p` with `-f` or `-F` and a name', 'Leave out `-p`.'],
  'empty-pattern': ['4.3', '`${name/}`', 'Write `$name`.'],
  'quoted-arithmetic': [
    '4.4',
    'A double quote inside `$(( ))`',
    'Leave out the quotes: nothing is split there.',
  ],
  'esac-alternative': ['4.4', '`esac` as a pattern after `|`', 'Put it in quotes.', 'unparsable'],
  'empty-select': ['5.0', '`select` with nothing after `in`', 'Leave the command out.', 'unparsable'],
  'function-keyword-subshell': ['5.1', '`function name ( ... )`', 'Write `name() ( ... )`.', 'unparsable'],
  'esac-pattern': ['5.2', '`(esac)` as a pattern', 'Put the word in quotes.', 'unparsable'],
  'quoted-offset': [
    '5.2',
    'A double quote in the offset or length of a substring',
    'Leave out the quotes: nothing is split there.',
  ],
});

const MAX_OLD_BOUND = 2 ** 31 - 2;

function checkFunction({ name, body }: NodeOf<'Function'>, { code }: Site, report: Report): void {
  const { type } = body.type === 'Redirected' ? body.command : body;
  if (type === 'BraceGroup' || type === 'CompoundList' || code.text.slice(name.end, body.pos).includes('('))
    return;
  report(REPAIRS[type === 'Subshell' ? 'function-keyword-subshell' : 'function-keyword-body'], name);
}

function checkBraces(node: NodeOf<'BraceExpansion'>, site: Site, report: Report): void {
  const [, array, assignment] = ancestors(site);
  if (array?.node.type === 'ArrayValue' && assignment && isDeclared(assignment))
    report(REPAIRS['declared-braces'], node);
  const bounds = /^\{(\d+)\.\.(\d+)\}$/.exec(node.text)?.slice(1);
  if (bounds?.some((bound) => Number(bound) > MAX_OLD_BOUND)) report(REPAIRS['large-brace-range'], node);
}

function checkReplace(node: NodeOf<'Replace'>, site: Site, report: Report): void {
  const { pattern, operator } = node;
  const quoted = pattern.parts?.find(
    (part) =>
      (part.type === 'SingleQuoted' && part.value.includes('/')) ||
      (part.type === 'DoubleQuoted' &&
        part.parts.some(({ type, text }) => type === 'Literal' && /(?<!\\)\//.test(text))),
  );
  if (quoted) report(REPAIRS['quoted-slash'], quoted);
  if (operator === '/' && node.end === node.operatorEnd && site.parent)
    report(REPAIRS['empty-pattern'], site.parent.node);
}

/** Without what is expanded before the arithmetic is read, and subscripts, which may hold quotes. */
function ownText(arithmetic: string): string {
  const cut = arithmetic.search(/\$[({]|[`[]/);
  if (cut < 0) return arithmetic;
  let depth = 0;
  const rest = arithmetic.slice(cut).replace(/`[^`]*`/g, '');
  let own = arithmetic.slice(0, cut);
  for (const [token] of rest.matchAll(/\$[({]|./gs)) {
    if (token.length === 2 || token === '[' || (depth > 0 && /[({]/.test(token))) depth++;
    else if (depth > 0) depth -= Number(/[)}\]]/.test(token));
    else own += token;
  }
  return own;
}

function checkDeclare(site: Site, report: Report, script: Script): void {
  const call = script.callAt(site);
  if (call?.name !== 'declare' && call?.name !== 'typeset') return;
  const print = findOption(call, 'p');
  if (print && (findOption(call, 'f') ?? findOption(call, 'F')) && call.operands.length > 0)
    report(REPAIRS['print-function'], print.at);
}

export const checkRepairs: Rule = (site, report, script) => {
  const { node } = site;
  switch (node.type) {
    case 'Function':
      return checkFunction(node, site, report);
    case 'BraceExpansion':
      return checkBraces(node, site, report);
    case 'Replace':
      return checkReplace(node, site, report);
    case 'Command':
      return checkDeclare(site, report, script);
    case 'Slice':
      for (const bound of [node.offset, node.length])
        if (bound && ownText(bound.text).includes('"')) report(REPAIRS['quoted-offset'], bound);
      break;
    case 'ArithmeticExpansion':
      if (ownText(node.text.slice(2)).includes('"')) report(REPAIRS['quoted-arithmetic'], node);
      break;
    case 'ArithmeticUnary': {
      const inner = node.operand.type === 'ArithmeticUnary' ? node.operand.operator : '';
      if (/^[-+][!~]$/.test(node.operator + inner)) report(REPAIRS['sign-of-negation'], node);
      break;
    }
    case 'CaseItem':
      node.pattern.forEach((word, index) => {
        if (word.text === 'esac') report(REPAIRS[index > 0 ? 'esac-alternative' : 'esac-pattern'], word);
      });
      break;
    case 'Select':
      if (node.wordlist?.length === 0) report(REPAIRS['empty-select'], node.name);
      break;
  }
};
