import type { Assignment } from 'unbash';
import { defineChanges, type Report, type Rule } from '../rule.ts';
import { assignedBy, type Call, findOption } from '../tree/call.ts';
import { isDeclared, isStatusUsed } from '../tree/flow.ts';
import { oncePerScript, type Script } from '../tree/script.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { unaryTests } from '../tree/tests.ts';
import type { VariableUse } from '../tree/variables.ts';
import { parseReference, sketch } from '../tree/words.ts';

const TWO_STEPS = 'Declare the array first, and assign it in a command of its own.';
const OWN_COMMAND = 'Assign it in a command of its own.';

export const ASSIGNMENTS = defineChanges({
  'prefix-sees-prefix': [
    '4.0',
    'Before 4.0, an assignment before a command does not see the one before it.',
    OWN_COMMAND,
  ],
  'array-control-bytes': [
    '4.0',
    "Before 4.0, `a=($'\\x01')` and `a=($'\\x7f')` gain a byte.",
    'Assign the element alone: `a[0]=...`.',
  ],
  'scalar-element-operator': [
    '4.0',
    'Before 4.0, cutting or replacing in `${name[0]}` gives nothing if `name` is no array.',
    'Leave out `[0]`.',
  ],
  'prefix-append': [
    '4.3',
    'Before 4.3, `name+=value command` drops the old value.',
    'Write `name=${name}value`.',
  ],
  'readonly-status': [
    '4.3',
    'Older bash gives the status 0 when this fails on a read-only name: `read` before 4.2, arithmetic and `unset` before 4.3, `printf -v` before 5.0.',
    'Do not count on the status.',
  ],
  'readonly-array-in-function': [
    '4.4',
    'Before 4.4, an array that `readonly` or `export` assigns in a function is local to it.',
    'Assign the array, then mark it.',
  ],
  'declared-append': ['4.4', 'Before 4.4, `declare a+=(...)` appends but fails.', TWO_STEPS],
  'declared-integers': ['4.4', 'Before 4.4, `declare -i a=(1+1)` keeps the text of its elements.', TWO_STEPS],
  'append-by-subscript': [
    '4.4',
    'Before 4.4, `a+=([0]=x)` appends to the element; from 4.4 on, it replaces it.',
    'Write `a[0]=x` or `a[0]+=x`.',
  ],
  'unset-scalar-element': [
    '4.4',
    "Before 4.4, `unset 'name[0]'` fails if `name` is no array.",
    'Leave out `[0]`.',
  ],
  'assign-indirect': [
    '4.4',
    'Before 4.4, `${!name:=value}` does not assign the variable that `name` names.',
    'Use `printf -v "$name"`.',
  ],
  'prefix-of-builtin': [
    '5.0',
    'From 5.0 on, what a builtin assigns is lost if the same name is assigned before the command.',
    'Leave out the assignment before the command.',
  ],
  'posix-function-prefix': [
    '5.1',
    'Before 5.1, in POSIX mode, an assignment before a function stays after it.',
    'Call the function in a subshell, or use `local`.',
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
  'assigned-default-result': [
    '5.2',
    'From 5.2 on, `${n:=1+2}` gives what an integer variable then holds; before, the text.',
    'Assign first, then expand `$n`.',
  ],
  'unset-rematch': [
    '5.1',
    'Before 5.1, `BASH_REMATCH` is read-only, so `unset` fails on it.',
    'Test the status of the match instead.',
  ],
});

/** Where each variable or function, by `()name`, is first made read-only. */
const readOnly = oncePerScript((script) => {
  const places = new Map<string, Site>();
  for (const site of script.sites) {
    const call = script.callAt(site);
    if (
      !call ||
      !(call.name === 'readonly' || (/^(declare|typeset|local)$/.test(call.name) && findOption(call, 'r')))
    )
      continue;
    for (const { text } of call.operands) {
      const name = (findOption(call, 'f') ? '()' : '') + /^\w*/.exec(text)?.[0];
      if (!places.has(name)) places.set(name, site);
    }
  }
  return places;
});

function isReadOnly(name: string, site: Site, script: Script): boolean {
  const place = readOnly(script).get(name);
  return place !== undefined && place.index < site.index && place.scope === site.scope;
}

function checkPrefixes(
  { prefix }: NodeOf<'Command'>,
  call: Call,
  site: Site,
  report: Report,
  script: Script,
) {
  const earlier = new Set<string>();
  const targets = new Set(assignedBy(call).map(({ text }) => text));
  for (const node of prefix) {
    if (node.type !== 'Assignment') continue;
    if (node.append) report(ASSIGNMENTS['prefix-append'], node);
    if ([...node.text.matchAll(/\$\{?(\w+)/g)].some(([, name = '']) => earlier.has(name)))
      report(ASSIGNMENTS['prefix-sees-prefix'], node);
    if (targets.has(node.name)) report(ASSIGNMENTS['prefix-of-builtin'], node);
    if (script.functions.has(call.name) && script.options.isOn('posix', site))
      report(ASSIGNMENTS['posix-function-prefix'], node);
    earlier.add(node.name);
  }
}

function checkArray(node: Assignment, site: Site, report: Report, script: Script): void {
  if (node.value.type !== 'ArrayValue') return;
  const { elements } = node.value;
  const garbled = elements.find(({ parts }) =>
    parts?.some((part) => part.type === 'AnsiCQuoted' && /[\x01\x7f]/.test(part.value)),
  );
  if (garbled) report(ASSIGNMENTS['array-control-bytes'], garbled);
  const first = node.append && elements.find(({ text }) => /^\[[01]\]=/.test(text));
  if (first && !script.isAssociative(node.name, site)) report(ASSIGNMENTS['append-by-subscript'], first);
  const call = isDeclared(site) ? site.parent?.call : undefined;
  if (!call) return;
  const name = { pos: node.pos, end: node.pos + node.name.length };
  if (node.append && site.parent && isStatusUsed(site.parent, script))
    report(ASSIGNMENTS['declared-append'], name);
  if (site.scope && /^(readonly|export)$/.test(call.name) && !script.isLocal(node.name, site))
    report(ASSIGNMENTS['readonly-array-in-function'], name);
  if (findOption(call, 'i') && elements.some((word) => !/^(\[.*\]=)?(-?[1-9]\d*|0|\0)$/.test(sketch(word))))
    report(ASSIGNMENTS['declared-integers'], name);
}

/** Whether the script assigns a variable, and never as an array. */
const scalars = oncePerScript((script) => {
  const isPlain = ({ site: { node } }: { site: Site }) =>
    node.type === 'Assignment' && !node.index && node.value.type === 'Word' && node.value.value[0] !== '(';
  return new Set([...script.assigned].flatMap(([name, writes]) => (writes.every(isPlain) ? name : [])));
});

function checkUse(use: VariableUse, site: Site, report: Report, script: Script): void {
  const { name, index, access, at } = use;
  const { node, call } = site;
  if (access === 'unset' && (index === '@' || index === '*')) report(ASSIGNMENTS['unset-all-elements'], at);
  if (access === 'unset' && name === 'BASH_REMATCH') report(ASSIGNMENTS['unset-rematch'], at);
  if (index === '0' && scalars(script).has(name) && !script.declarationOf(name, site)?.array) {
    if (access === 'unset') report(ASSIGNMENTS['unset-scalar-element'], at);
    else if (
      node.type === 'ParameterExpansion' &&
      /^(Slice|Remove|Replace)$/.test(node.operation?.type ?? '')
    )
      report(ASSIGNMENTS['scalar-element-operator'], at);
  }
  const isSilent = node.type === 'ArithmeticWord' || /^(read|let|printf|getopts)$/.test(call?.name ?? '');
  const isRefused =
    access === 'write'
      ? isSilent && isReadOnly(name, site, script)
      : access === 'unset' && call?.options.length === 0 && isReadOnly(`()${name}`, site, script);
  if (isRefused) report(ASSIGNMENTS['readonly-status'], at);
}

export const checkAssignments: Rule = (site, report, script) => {
  const { node, call } = site;
  if (node.type === 'Command' && call && node.prefix.length > 0)
    checkPrefixes(node, call, site, report, script);
  else if (node.type === 'Assignment') checkArray(node, site, report, script);
  else if (
    node.type === 'ParameterExpansion' &&
    node.operation?.type === 'Default' &&
    node.operation.operator.endsWith('=')
  ) {
    if (node.prefix === '!') report(ASSIGNMENTS['assign-indirect'], node);
    else if (
      script.declarationOf(node.parameter, site)?.integer &&
      !/^[\d\0]*$/.test(sketch(node.operation.operand))
    )
      report(ASSIGNMENTS['assigned-default-result'], node);
  }
  for (const use of script.usesAt(site)) checkUse(use, site, report, script);
  for (const { operator, operand, at } of unaryTests(site, script.callAt(site))) {
    const { name = '', index } = parseReference(operand) ?? {};
    if (operator === '-v' && index === '@' && script.isAssociative(name, site))
      report(ASSIGNMENTS['test-all-elements'], at);
  }
};
