import { defineChanges, type Report, type Rule } from '../rule.ts';
import { findOption } from '../tree/call.ts';
import { addTo, oncePerScript, type Script } from '../tree/script.ts';
import { ancestors, type NodeOf, PLACEHOLDER, type Site } from '../tree/sites.ts';
import type { VariableUse } from '../tree/variables.ts';

const GIVE_A_VALUE = 'Give the variable a value first.';

export const UNSET = defineChanges({
  'bare-local': [
    '4.0',
    'From 4.0 on, a variable that `local` or `declare` gives no value is unset; before, it is set and empty.',
    'Give it a value, as in `local name=` or `local list=()`.',
  ],
  'nounset-no-arguments': [
    '4.0',
    'Before 4.0, `set -u` stops the script at `${@}` or `${*}` when there are no arguments.',
    'Write `"$@"`, without braces.',
  ],
  'nounset-operator': [
    '4.2',
    'From 4.2 on, `set -u` stops the script when an unset variable is cut or replaced in.',
    GIVE_A_VALUE,
  ],
  'nounset-arithmetic': [
    '4.1',
    'Before 4.1, `set -u` stops the script at an unset variable in arithmetic with the status 0.',
    GIVE_A_VALUE,
  ],
  'nounset-declared-length': [
    '4.3',
    'From 4.3 on, `set -u` stops the script at `${#a[@]}` of an array that is declared and never assigned.',
    'Declare it with `=()`.',
  ],
  'empty-array-nounset': [
    '4.4',
    'Before 4.4, `set -u` stops the script at an empty array.',
    'Write `${a[@]+"${a[@]}"}`, or test `${#a[@]}` first.',
  ],
  'indirect-invalid': [
    '4.4',
    'From 4.4 on, `${!name}` is an error when `name` holds no valid name; before, it is empty.',
    'Test the name first.',
  ],
  'indirect-unset': [
    '5.0',
    'From 5.0 on, `${!name}` is an error when `name` is unset; before, it is empty.',
    'Test `${name-}` first.',
  ],
});

/** Whether variables may be set where the text does not show it. */
const hasHiddenWrites = oncePerScript(
  (script) =>
    ['source', '.', 'eval'].some((name) => script.callsTo(name).length > 0) ||
    [...script.assigned.keys()].some((name) => name.includes('\0') || name.includes(PLACEHOLDER)) ||
    ['local', 'declare'].some((name) =>
      script.callsTo(name).some(({ call }) => call && findOption(call, 'n')),
    ),
);

/** For each variable, the first site that gives it a value of its own, which `n++` and `a+=(x)` do not. */
const firstWrites = oncePerScript((script) => {
  const writes = new Map<string, Site[]>();
  for (const site of script.sites) {
    const { node, parent } = site;

    const isUpdate =
      node.type === 'ArithmeticWord' &&
      !(parent?.node.type === 'ArithmeticBinary' && parent.node.operator === '=');
    for (const { name, access, at } of script.usesAt(site)) {
      const isLetUpdate =
        site.call?.name === 'let' && /\+\+|--|[-+*]=/.test(site.code.text.slice(at.pos, at.end));
      if (access === 'write' && !isUpdate && !isLetUpdate) addTo(writes, name, site);
    }
  }
  return writes;
});

/** Names in capitals are taken to come from the environment. */
function isNeverSet(name: string, site: Site, script: Script): boolean {
  const isOwn = /^[a-z]\w*$/.test(name);
  return (
    isOwn && !firstWrites(script).has(name) && !script.declarationOf(name, site) && !hasHiddenWrites(script)
  );
}

function hasDefault({ node }: Site, { at }: VariableUse): boolean {
  return (
    node === at && node.type === 'ParameterExpansion' && /^:?[-+=]$/.test(node.operation?.operator ?? '')
  );
}

/** The places that stop the script because a variable is never set. */
export const unboundReads = oncePerScript(
  (script) =>
    new Set(
      script.sites.filter((site) => {
        const { node } = site;
        const demands = node.type === 'ParameterExpansion' && node.operation?.operator.endsWith('?');
        if (!demands && !script.options.isOn('nounset', site)) return false;
        return script
          .usesAt(site)
          .some(
            (use) => use.access === 'read' && !hasDefault(site, use) && isNeverSet(use.name, site, script),
          );
      }),
    ),
);

/** The inner expansion of `${a[@]+"${a[@]}"}` is reached only when there are elements. So is a branch that tests it. */
function isInsideTestOf(name: string, site: Site): boolean {
  for (const { node } of ancestors(site)) {
    if (node.type === 'ParameterExpansion' && node.parameter === name && node.operation?.type === 'Default')
      return true;
    const test = node.type === 'If' ? node.clause : node.type === 'AndOr' ? node.commands[0] : undefined;
    if (test && site.code.text.slice(test.pos, Math.min(test.end, test.pos + 200)).includes(`\${#${name}[`))
      return true;
  }
  return false;
}

/** Arrays whose last assignment is an element added by a command of the top level, with no condition. */
const filledArrays = oncePerScript((script) => {
  const filled = new Map<string, Site>();
  for (const site of script.sites) {
    const { node } = site;
    for (const { name, access } of script.usesAt(site)) {
      if (access === 'read') continue;
      const adds =
        node.type === 'Assignment' &&
        (node.value.type === 'Word' || node.value.elements.some(({ text }) => !/[$`*]/.test(text)));
      if (!adds && !(node.type === 'Assignment' && node.append)) filled.delete(name);
      else if (adds && site.parent?.parent?.parent === script.sites[0] && !filled.has(name))
        filled.set(name, site);
    }
  }
  return filled;
});

function mayBeEmpty(name: string, site: Site, script: Script): boolean {
  const isFilled = (filledArrays(script).get(name)?.index ?? site.index) < site.index;
  if (isFilled || isInsideTestOf(name, site)) return false;
  return script.maybeEmpty.has(name) || isNeverSet(name, site, script);
}

const mayHaveNoArguments = oncePerScript((script) => {
  const isBare = ({ call }: Site) => call?.args.length === 0;
  const names = new Set([...script.functions].filter((name) => script.callsTo(name).some(isBare)));
  // The empty name stands for the top level.
  if (!script.callsTo('set').some(({ call }) => call?.operands.length)) names.add('');
  return names;
});

const countsArguments = oncePerScript(({ source }) => /\$\{?#\W|\$\{?1(:?[-?]|\}?")/.test(source));

function checkNounset(node: NodeOf<'ParameterExpansion'>, site: Site, report: Report, script: Script): void {
  const { parameter, operation, index, prefix } = node;
  const isWhole = /^[@*]$/.test(index?.text ?? '');
  if (
    prefix === '#' &&
    isWhole &&
    script.declarationOf(parameter, site)?.array &&
    !script.assigned.has(parameter)
  )
    report(UNSET['nounset-declared-length'], node);
  if (prefix) return;
  const mayLackArguments = mayHaveNoArguments(script).has(site.scope?.name.value ?? '');
  if (!operation && /^[@*]$/.test(parameter) && mayLackArguments) report(UNSET['nounset-no-arguments'], node);
  if (!operation && isWhole && mayBeEmpty(parameter, site, script))
    report(UNSET['empty-array-nounset'], node);
  const mayBeUnset =
    parameter === '1' ? mayLackArguments && !countsArguments(script) : isNeverSet(parameter, site, script);
  if (!isWhole && /^(Remove|Replace|Slice)$/.test(operation?.type ?? '') && mayBeUnset)
    report(UNSET['nounset-operator'], node);
}

function checkIndirect(node: NodeOf<'ParameterExpansion'>, site: Site, report: Report, script: Script): void {
  if (node.index || node.operation?.type === 'Names' || !/^[a-z_]/i.test(node.parameter)) return;
  if (isNeverSet(node.parameter, site, script)) report(UNSET['indirect-unset'], node);
  else if (
    script.values
      .ofVariable(node.parameter, site)
      .every((name) => !/^([\w\0]+(\[.*\])?|[-@*#?$!])$/s.test(name))
  )
    report(UNSET['indirect-invalid'], node);
}

/** Whether the use can tell a variable that is set and empty from one that is unset. */
function tellsUnsetFromEmpty(use: VariableUse, site: Site, script: Script): boolean {
  const { node } = site;
  const first = firstWrites(script).get(use.name)?.[0];
  if (use.access === 'write' && node.type === 'Assignment')
    return first === site && node.value.type === 'ArrayValue' && Boolean(node.append);
  if (use.access !== 'read') return false;
  const operation = node.type === 'ParameterExpansion' ? node.operation : undefined;
  if (operation?.type === 'Default') {
    const asks =
      /^[+?]$/.test(operation.operator) || (/^[-=]$/.test(operation.operator) && operation.operand.text);
    return Boolean(asks) && use.index === undefined;
  }
  const counts = node.type === 'ParameterExpansion' && node.prefix === '#' && use.index === '@';
  return !first && !hasHiddenWrites(script) && (counts || script.options.isOn('nounset', site));
}

export const checkUnset: Rule = (site, report, script) => {
  const { node } = site;
  const isStrict = script.options.isOn('nounset', site);
  if (node.type === 'ParameterExpansion') {
    if (isStrict) checkNounset(node, site, report, script);
    if (node.prefix === '!') checkIndirect(node, site, report, script);
  }
  const isArithmetic =
    node.type === 'ArithmeticWord' || node.type === 'TestBinary' || site.call?.name === 'let';
  for (const use of script.usesAt(site)) {
    const declaration = script.declarationOf(use.name, site);
    if (declaration?.bare && !declaration.array && tellsUnsetFromEmpty(use, site, script))
      report(UNSET['bare-local'], use.at);
    else if (isStrict && isArithmetic && isNeverSet(use.name, site, script))
      report(UNSET['nounset-arithmetic'], use.at);
  }
};
