import type { WordPart } from 'unbash';
import { defineChanges, type Report, type Rule } from '../rule.ts';
import type { Script } from '../tree/script.ts';
import { ancestors, type NodeOf, type Site } from '../tree/sites.ts';
import { sketch } from '../tree/words.ts';

export const WORD_BEHAVIOURS = defineChanges({
  'arguments-from-zero': [
    '4.0',
    'From 4.0 on, `${@:0}` starts with `$0`; before, with `$1`.',
    'Write `"$0" "$@"`, or start at 1.',
  ],
  'bare-local': [
    '4.0',
    'From 4.0 on, a `local` with no value is unset; before, it is set and empty.',
    'Give it a value, or `unset` it after `local`.',
  ],
  'case-in-substitution': [
    '4.0',
    'Before 4.0, the `)` of a case pattern ends the `$(...)` around it.',
    'Open each pattern too: `(pattern)`.',
  ],
  'replacement-quotes': [
    '4.3',
    'Before 4.3, quotes in the replacement stay in the result when the whole expansion is in double quotes.',
    'Assign it first, with no outer quotes: `result=${s/a/"$b"}`.',
  ],
  'empty-array-nounset': [
    '4.4',
    'Before 4.4, `set -u` stops the script at an empty array.',
    'Write `${a[@]+"${a[@]}"}`, or test `${#a[@]}` first.',
  ],
  'replacement-nocasematch': [
    '4.4',
    'From 4.4 on, `${s/a/b}` follows `nocasematch`.',
    'Turn the option off here, or match both cases: `[Aa]`.',
  ],
  'replacement-ampersand': [
    '5.2',
    'From 5.2 on, an unquoted `&` in the replacement, also from a variable, stands for the matched text.',
    'Quote the replacement in an assignment: `result=${s/a/"$b"}`.',
  ],
  'dot-glob': ['5.2', 'From 5.2 on, `.*` no longer matches `.` and `..`.', 'Write `.[!.]* ..?*`.'],
});

function mayHoldAmpersand(part: WordPart): boolean {
  if (part.type === 'Literal') return /(?<!\\)&/.test(part.text);
  return (
    part.type === 'SimpleExpansion' || part.type === 'ParameterExpansion' || part.type === 'CommandExpansion'
  );
}

function checkReplacement(node: NodeOf<'Replace'>, site: Site, report: Report, script: Script): void {
  const { replacement, pattern } = node;
  const parts = replacement.parts ?? [{ ...replacement, type: 'Literal', text: replacement.text }];
  const isInQuotes = site.parent?.parent?.node.type === 'DoubleQuoted';
  if (isInQuotes && parts.some(({ type }) => type === 'DoubleQuoted' || type === 'SingleQuoted')) {
    report(WORD_BEHAVIOURS['replacement-quotes'], replacement);
  }
  if (script.options.isOn('patsub_replacement', site) && parts.some(mayHoldAmpersand)) {
    report(WORD_BEHAVIOURS['replacement-ampersand'], replacement);
  }
  if (script.options.isOn('nocasematch', site) && /[a-z\0]/i.test(sketch(pattern))) {
    report(WORD_BEHAVIOURS['replacement-nocasematch'], pattern);
  }
}

/** The inner expansion of `${a[@]+"${a[@]}"}` is reached only when there are elements. */
function isInsideTestOf(name: string, site: Site): boolean {
  for (const { node } of ancestors(site)) {
    if (node.type === 'ParameterExpansion')
      return node.parameter === name && node.operation?.type === 'Default';
    if (node.type === 'Statement') break;
  }
  return false;
}

function checkParameter(
  node: NodeOf<'ParameterExpansion'>,
  site: Site,
  report: Report,
  script: Script,
): void {
  const { parameter, operation, index, prefix } = node;
  if (prefix) return;
  if (operation?.type === 'Slice' && /^[@*]$/.test(parameter) && operation.offset.text.trim() === '0') {
    report(WORD_BEHAVIOURS['arguments-from-zero'], node);
  }
  const asksIfSet =
    operation?.type === 'Default' &&
    (operation.operator === '+' || (operation.operator === '-' && operation.operand.text !== ''));
  if (asksIfSet && !index && site.scope && script.declarationOf(parameter, site)?.bare) {
    report(WORD_BEHAVIOURS['bare-local'], node);
  }
  const isWholeArray = !operation && /^[@*]$/.test(index?.text ?? '');
  if (
    isWholeArray &&
    script.options.isOn('nounset', site) &&
    script.maybeEmpty.has(parameter) &&
    !isInsideTestOf(parameter, site)
  ) {
    report(WORD_BEHAVIOURS['empty-array-nounset'], node);
  }
}

function checkCase(node: NodeOf<'Case'>, site: Site, report: Report): void {
  const unopened = node.items.find((item) => item.pos === item.pattern[0]?.pos)?.pattern[0];
  if (!unopened) return;
  for (const above of ancestors(site)) {
    const isSubstitution =
      above.node.type === 'CommandExpansion' || above.node.type === 'ProcessSubstitution';
    if (!isSubstitution) continue;
    if ('text' in above.node && above.node.text[1] === '(')
      report(WORD_BEHAVIOURS['case-in-substitution'], unopened);
    return;
  }
}

const EXPANDS_GLOBS = new Set(['Command', 'For', 'ArrayValue']);

export const checkWords: Rule = (site, report, script) => {
  const { node } = site;
  if (node.type === 'Replace') checkReplacement(node, site, report, script);
  else if (node.type === 'ParameterExpansion') checkParameter(node, site, report, script);
  else if (node.type === 'Case') checkCase(node, site, report);
  else if (node.type === 'Word' && node.parts?.at(-1)?.type === 'Glob' && /(^|\/)\.\*$/.test(node.text)) {
    if (EXPANDS_GLOBS.has(site.parent?.node.type ?? '')) report(WORD_BEHAVIOURS['dot-glob'], node);
  }
};
