import { defineChanges, type Report, type Rule } from '../rule.ts';
import type { Script } from '../tree/script.ts';
import type { NodeOf, Site } from '../tree/sites.ts';

export const ARITHMETIC = defineChanges({
  'skipped-division': [
    '4.2',
    'Before 4.2, a division by zero is an error even on the side of `&&`, `||` or `?:` that is skipped.',
    'Test the divisor in a command of its own.',
  ],
  'subscript-twice': [
    '4.2',
    'Before 4.2, this subscript is worked out twice, so its `++` or `--` counts twice.',
    'Change the counter in a command of its own.',
  ],
  'single-quoted-subscript': [
    '4.4',
    'From 4.4 on, single quotes in the subscript of an indexed array are an error.',
    'Leave out the quotes.',
  ],
  'single-quoted-arithmetic': [
    '5.1',
    'From 5.1 on, single quotes in `(( ))` are an error.',
    'Leave out the quotes.',
  ],
  'base-without-digits': [
    '5.1',
    'From 5.1 on, `10#` with no digit after it is an error; before, it is 0.',
    'Write `10#0$n`, and keep a sign in front of the base.',
  ],
  'random-sequence': [
    '5.1',
    'The numbers that follow a seed in `RANDOM` changed in 4.0 and again in 5.1.',
    'For the same numbers everywhere, write a generator in `$(( ))`.',
  ],
});

/** How far up a division is followed to the operator that may skip it. */
const MAX_DEPTH = 8;

function checkDivision({ right, ...at }: NodeOf<'ArithmeticBinary'>, site: Site, report: Report): void {
  const divisor = right.type === 'ArithmeticWord' ? right.value.replace(/[${}]/g, '') : '';
  if (!/^(0|[a-z_]\w*)$/i.test(divisor)) return;
  let child = site;
  for (let depth = 0; depth < MAX_DEPTH && child.parent; depth++, child = child.parent) {
    const { node } = child.parent;
    const isLazy = node.type === 'ArithmeticBinary' && /^(&&|\|\|)$/.test(node.operator);
    const test = isLazy ? node.left : node.type === 'ArithmeticTernary' ? node.test : undefined;
    if (!test || test === child.node) continue;
    const names = site.code.text.slice(Math.max(test.pos, test.end - 80), test.end).split(/\W+/);
    if (divisor === '0' || names.includes(divisor)) report(ARITHMETIC['skipped-division'], at);
  }
}

function checkBases(text: string, site: Site, report: Report, script: Script): void {
  for (const [, name] of text.matchAll(/(?<![\w{])\d+#(?:\$\{?([a-z_]\w*)(?![\w:[#%/-])|(?![\w@$`"]))/gi)) {
    if (!name || script.values.ofVariable(name, site).some((value) => /^(-|$)/.test(value)))
      report(ARITHMETIC['base-without-digits'], site.node);
  }
}

export const checkArithmetic: Rule = (site, report, script) => {
  const { node } = site;
  if (node.type === 'ArithmeticBinary' && /^[/%]=?$/.test(node.operator)) checkDivision(node, site, report);
  if (node.type === 'ArithmeticExpansion') checkBases(node.text, site, report, script);
  if (node.type === 'ArithmeticCommand') {
    checkBases(node.body, site, report, script);
    if (/^[^[$`]*'/.test(node.body)) report(ARITHMETIC['single-quoted-arithmetic'], node);
  }
  for (const { name, index, access, at, value } of script.usesAt(site)) {
    if (name === 'RANDOM' && typeof value === 'string' && /^\d+$/.test(value))
      report(ARITHMETIC['random-sequence'], at);
    if (index === undefined || script.isAssociative(name, site)) continue;
    if (/^'\d+'$/.test(index) && node.type !== 'Command') report(ARITHMETIC['single-quoted-subscript'], at);
    const operation = site.parent?.node;
    const isTwice =
      node.type === 'ParameterExpansion'
        ? /^(Slice|Remove|Replace)$/.test(node.operation?.type ?? '')
        : access === 'write' && operation && 'operator' in operation && operation.operator !== '=';
    if (isTwice && /\+\+|--/.test(index)) report(ARITHMETIC['subscript-twice'], at);
  }
};
