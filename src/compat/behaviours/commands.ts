import { readFormat } from '../features/printing.ts';
import { defineChanges, type Report, type Rule } from '../rule.ts';
import { type Call, discards, findOption } from '../tree/call.ts';
import type { Script } from '../tree/script.ts';
import { ancestors, type Site } from '../tree/sites.ts';
import { unaryTests } from '../tree/tests.ts';
import { parseReference } from '../tree/words.ts';

const LEAVE_BY_STATUS = 'Return a status, and let the loop itself `break` or `continue`.';
const NOT_A_FORMAT = 'Read it back with `eval` on the same version; do not parse or compare it.';

export const COMMAND_BEHAVIOURS = defineChanges({
  'errexit-subshell': [
    '4.0',
    'From 4.0 on, `set -e` stops the script when a `( ... )` fails.',
    'Add `|| exit` or `|| true`.',
  ],
  'errexit-test': [
    '4.1',
    'From 4.1 on, `set -e` stops the script when `(( ))` gives 0 or `[[ ]]` is false.',
    'Count with `i=$((i + 1))`; after a test, add `|| exit` or `|| true`.',
  ],
  'locale-comparison': [
    '4.1',
    'From 4.1 on, `<` and `>` in `[[ ]]` follow the locale; before, ASCII order.',
    'Set `LC_ALL=C`. For numbers, use `-lt` and `-gt`.',
  ],
  'negative-return': [
    '4.3',
    'Bash 4.0 to 4.2 refuse a negative status for `return`, which 3.2 and 4.3 on take.',
    'Use a status from 0 to 255: -1 is 255.',
  ],
  'declare-print-array': [
    '4.4',
    'Before 4.4, `declare -p` puts quotes around an array, and garbles the bytes 0x01 and 0x7f.',
    NOT_A_FORMAT,
  ],
  'printf-empty-format': [
    '4.4',
    'Before 4.4, `printf -v` with an empty format leaves the variable as it was.',
    "Write `printf -v name %s ''`.",
  ],
  'break-in-function': [
    '4.4',
    "From 4.4 on, `break` and `continue` in a function no longer reach the caller's loop.",
    LEAVE_BY_STATUS,
  ],
  'break-in-subshell': [
    '5.0',
    'From 5.0 on, `break` and `continue` no longer end a `( ... )` inside the loop.',
    'Use `exit`.',
  ],
  'random-sequence': [
    '5.1',
    'The numbers that follow a seed in `RANDOM` changed in 4.0 and again in 5.1.',
    'For the same numbers everywhere, write a generator in `$(( ))`.',
  ],
  'declare-print-control': [
    '5.2',
    "From 5.2 on, `declare -p` writes a value with a newline or another control character as `$'...'`.",
    NOT_A_FORMAT,
  ],
  'unset-all-elements': [
    '5.2',
    "From 5.2 on, `unset 'a[@]'` empties an indexed array and unsets the key `@` of an associative one; before, it removes the array.",
    'Write `unset a` or `a=()`.',
  ],
  'test-all-elements': [
    '5.2',
    "From 5.2 on, `-v 'map[@]'` looks for the key `@`; before, for any element.",
    'Test `${#map[@]}`.',
  ],
  'printf-wide-length': [
    '5.3',
    'From 5.3 on, `%ls` and `%lc` count characters; before, bytes.',
    'Cut by characters with `${name:0:COUNT}`.',
  ],
});

const LOOPS = new Set(['For', 'ArithmeticFor', 'While', 'Select']);

function checkLoopExit(call: Call, site: Site, report: Report): void {
  for (const { node } of ancestors(site)) {
    if (LOOPS.has(node.type) || node.type === 'CommandExpansion') return;
    if (node.type !== 'Function' && node.type !== 'Subshell') continue;
    report(COMMAND_BEHAVIOURS[node.type === 'Function' ? 'break-in-function' : 'break-in-subshell'], call.at);
    return;
  }
}

function checkCall(call: Call, site: Site, report: Report, script: Script): void {
  if (call.name === 'break' || call.name === 'continue') checkLoopExit(call, site, report);
  if (call.name === 'return' && call.args[0] && /^-\d+$/.test(call.args[0].text)) {
    report(COMMAND_BEHAVIOURS['negative-return'], call.args[0]);
  }
  if (call.name === 'printf' && call.operands[0]) {
    const [format] = call.operands;
    if (format.text === '' && findOption(call, 'v'))
      report(COMMAND_BEHAVIOURS['printf-empty-format'], format);
    if (readFormat(format.text).some(({ length, letter }) => length === 'l' && /[sc]/.test(letter))) {
      report(COMMAND_BEHAVIOURS['printf-wide-length'], format);
    }
  }
  const prints = (call.name === 'declare' || call.name === 'typeset') && findOption(call, 'p');
  if (!prints || /f/i.test(call.options.map(({ letter }) => letter).join(''))) return;
  if (site.node.type === 'Command' && discards(site.node, 1)) return;
  for (const operand of call.operands) {
    const isKnown = script.assigned.has(operand.text) || script.arrays.has(operand.text);
    if (script.arrays.has(operand.text) || !isKnown)
      report(COMMAND_BEHAVIOURS['declare-print-array'], operand);
    else report(COMMAND_BEHAVIOURS['declare-print-control'], operand);
  }
}

/** Whether a failure here is left to `set -e`. The last command of a function is taken to be its answer. */
function isUnchecked(site: Site): boolean {
  const [statement, list, owner, outer] = ancestors(site);
  if (statement?.node.type !== 'Statement' || statement.node.background) return false;
  if (list?.node.type !== 'CompoundList' || !owner) return true;
  if ('clause' in owner.node && owner.node.clause === list.node) return false;
  const isLast = list.node.commands.at(-1) === statement.node;
  return !(isLast && (outer?.node.type === 'Function' || owner.node.type === 'Subshell'));
}

/** `((x = 1))` and `((n += 1))` are never 0 in practice. */
function mayGiveZero(body: string): boolean {
  return !/^\s*(\+\+\w+|\w+\s*\+?=\s*[1-9]\d*)\s*$/.test(body);
}

export const checkCommands: Rule = (site, report, script) => {
  const { node } = site;
  const call = script.callAt(site);
  if (call) checkCall(call, site, report, script);
  if (node.type === 'TestBinary' && /^[<>]$/.test(node.operator))
    report(COMMAND_BEHAVIOURS['locale-comparison'], node);
  const canFail =
    node.type === 'Subshell' ||
    node.type === 'TestCommand' ||
    (node.type === 'ArithmeticCommand' && mayGiveZero(node.body));
  if (canFail && script.options.isOn('errexit', site) && isUnchecked(site)) {
    if (node.type === 'Subshell')
      report(COMMAND_BEHAVIOURS['errexit-subshell'], { pos: node.pos, end: node.pos + 1 });
    else report(COMMAND_BEHAVIOURS['errexit-test'], node);
  }
  for (const { name, index, access, at, value } of script.usesAt(site)) {
    if (name === 'RANDOM' && typeof value === 'string' && /^\d+$/.test(value))
      report(COMMAND_BEHAVIOURS['random-sequence'], at);
    if (access === 'unset' && (index === '@' || index === '*'))
      report(COMMAND_BEHAVIOURS['unset-all-elements'], at);
  }
  for (const { operator, operand, at } of unaryTests(site, call)) {
    const { name = '', index } = parseReference(operand) ?? {};
    if (operator === '-v' && index === '@' && script.isAssociative(name, site)) {
      report(COMMAND_BEHAVIOURS['test-all-elements'], at);
    }
  }
};
