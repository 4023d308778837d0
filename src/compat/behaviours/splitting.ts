import type { Word, WordPart } from 'unbash';
import { defineChanges, type Report, type Rule } from '../rule.ts';
import { isDeclared, makesWords, wordOf } from '../tree/flow.ts';
import { addTo, oncePerScript, type Script } from '../tree/script.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { sketch, UNKNOWN } from '../tree/words.ts';

const QUOTE_IT = 'Put the expansion in double quotes.';

export const SPLITTING = defineChanges({
  'arguments-from-zero': [
    '4.0',
    'From 4.0 on, `${@:0}` starts with `$0`; before, with `$1`.',
    'Write `"$0" "$@"`, or start at 1.',
  ],
  'list-operator-ifs': [
    '4.0',
    'Before 4.0, a slice of a list or a replacement in it gives a single word when `IFS` has no space.',
    'Keep a space in `IFS` here, or loop over the elements.',
  ],
  'split-literal': [
    '4.0',
    'Before 4.0, a `:` or `=` in `IFS` also splits the plain text beside an expansion.',
    'Restore `IFS` first, or put the word in double quotes and `"$@"` in a word of its own.',
  ],
  'split-assigned-default': [
    '4.2',
    'From 4.2 on, an unquoted `${name:="a b"}` is split, whatever quotes it has inside.',
    QUOTE_IT,
  ],
  'list-in-assignment': [
    '4.3',
    'Before 4.3, an unquoted list in an assignment is split and joined with single spaces, whatever `IFS` holds.',
    QUOTE_IT,
  ],
  'split-here-string': [
    '4.4',
    'Before 4.4, an unquoted expansion after `<<<` is split and joined with single spaces.',
    QUOTE_IT,
  ],
  'empty-beside-list': [
    '4.4',
    'Before 4.4, empty quotes beside `"$@"` give no word when there are no arguments.',
    'Write `"${@:-}"`.',
  ],
  'empty-element-default': [
    '5.0',
    'Before 5.0, `"${a[@]:-word}"` does not take a list of one empty element for empty.',
    'Test `${a[0]}` and `${#a[@]}`.',
  ],
});

const DEFAULT_IFS = ' \t\n';

/** The assignments to `IFS` that outlast their command, by function. */
const ifsWrites = oncePerScript((script) => {
  const writes = new Map<Site['scope'], Site[]>();
  for (const { site } of script.assigned.get('IFS') ?? []) {
    if (!site.parent?.call || isDeclared(site)) addTo(writes, site.scope, site);
  }
  for (const site of script.callsTo('unset')) {
    if (site.call?.operands.some(({ text }) => text === 'IFS')) addTo(writes, site.scope, site);
  }
  for (const sites of writes.values()) sites.sort((a, b) => a.index - b.index);
  return writes;
});

function lastBefore(sites: readonly Site[], index: number): Site | undefined {
  let [low, high] = [0, sites.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sites[middle]?.index ?? 0) < index) low = middle + 1;
    else high = middle;
  }
  return sites[low - 1];
}

/** The last value before a site in its function, else at the top level. A saved value is taken for the default. */
function ifsAt(site: Site, script: Script): string {
  const writes = ifsWrites(script);
  const node = (
    lastBefore(writes.get(site.scope) ?? [], site.index) ??
    lastBefore(writes.get(undefined) ?? [], site.index)
  )?.node;
  const value = node?.type === 'Assignment' && node.value.type === 'Word' ? sketch(node.value) : UNKNOWN;
  return value.includes(UNKNOWN) ? DEFAULT_IFS : value;
}

function isExpansion({ type }: WordPart): boolean {
  return type === 'SimpleExpansion' || type === 'ParameterExpansion' || type === 'CommandExpansion';
}

function changesWhenSplit(value: string, ifs: string): boolean {
  const separators = [...ifs].filter((character) => character !== ' ');
  return separators.some((other) => value.includes(other)) || (ifs.includes(' ') && / {2}|^ | $/.test(value));
}

function checkHereString(target: Word, site: Site, report: Report, script: Script): void {
  const part = target.parts?.find(isExpansion);
  const command = site.parent?.node;
  if (!part || !command) return;
  const own =
    command.type === 'Command' && command.prefix.find((item) => 'name' in item && item.name === 'IFS');
  const ifs = own && own.type === 'Assignment' ? sketch(own).slice('IFS='.length) : ifsAt(site, script);
  const isOneLine = site.parent?.call?.name === 'read' && ifs === DEFAULT_IFS;
  const changes = (value: string) =>
    value.includes(UNKNOWN)
      ? !isOneLine && !/^\$\(echo [\w ]*\)$/.test(part.text)
      : changesWhenSplit(value, ifs);
  const joins = /^\$\{?(\*|\w+\[\*\])/.test(part.text) && ifs[0] !== ' ';
  if (joins || script.values.of(target, site).some(changes)) report(SPLITTING['split-here-string'], part);
}

type Expansion = NodeOf<'SimpleExpansion' | 'ParameterExpansion'>;

function isZero(arithmetic: string, site: Site, { values }: Script): boolean {
  const name = /^\s*\$?([a-z_]\w*)\s*$/i.exec(arithmetic)?.[1];
  return (name ? values.ofVariable(name, site) : [arithmetic.trim()]).every((value) => value === '0');
}

function checkList(node: Expansion, symbol: string, site: Site, report: Report, script: Script): void {
  const operation = node.type === 'ParameterExpansion' ? node.operation : undefined;
  const name = node.type === 'ParameterExpansion' ? node.parameter : symbol;
  const word = wordOf(site);
  if (!word) return;
  const ifs = ifsAt(site, script);
  const isQuoted = word !== site.parent;
  const shows = (pattern: RegExp) =>
    script.values.ofVariable(name, site).some((value) => pattern.test(value));
  if (operation?.type === 'Slice' && name === symbol && isZero(operation.offset.text, site, script))
    report(SPLITTING['arguments-from-zero'], node);
  if (
    operation?.type === 'Default' &&
    /^:[-+]$/.test(operation.operator) &&
    operation.operand.text &&
    isQuoted
  ) {
    if (shows(/^$/)) report(SPLITTING['empty-element-default'], node);
  } else if (word.parent?.node.type === 'Assignment') {
    if (isQuoted || isDeclared(word.parent)) return;
    const joinsOtherwise = symbol === '*' && ifs[0] !== ' ' && (name !== symbol || operation);
    if (joinsOtherwise || (symbol === '@' && shows(/\s\s|[\t\n]/)))
      report(SPLITTING['list-in-assignment'], node);
  } else if (/^(Slice|Replace|Remove)$/.test(operation?.type ?? '') && symbol === '@' && makesWords(word)) {
    // `echo` joins its words with a space anyway.
    if (ifs !== '' && !ifs.includes(' ') && word.parent?.call?.name !== 'echo')
      report(SPLITTING['list-operator-ifs'], node);
  }
}

function checkWord(node: Word, site: Site, report: Report, script: Script): void {
  const { parts = [] } = node;
  if (/^(""|'')"\$@"$|^"\$@"(""|'')$/.test(node.text)) report(SPLITTING['empty-beside-list'], node);
  const inner = parts.flatMap((part) =>
    part.type === 'DoubleQuoted' && /\$@|@\]?\}/.test(part.text) ? part.parts : part,
  );
  if (!inner.some(isExpansion)) return;
  for (const part of inner) {
    const operation = part.type === 'ParameterExpansion' ? part.operation : undefined;
    const assigns = operation?.type === 'Default' && operation.operator.endsWith('=');
    const isKept = !/^(:|echo|true)$/.test(site.parent?.call?.name ?? '');
    if (
      assigns &&
      isKept &&
      parts.includes(part) &&
      /["']/.test(operation.operand.text) &&
      /\s/.test(sketch(operation.operand))
    )
      report(SPLITTING['split-assigned-default'], part);
    const separators = part.type === 'Literal' ? part.text.match(/[:=]/g) : undefined;
    if (separators?.some((separator) => ifsAt(site, script).includes(separator)))
      report(SPLITTING['split-literal'], node);
  }
}

export const checkSplitting: Rule = (site, report, script) => {
  const { node } = site;
  if (node.type === 'HereString' && node.target) checkHereString(node.target, site, report, script);
  else if (node.type === 'Word' && makesWords(site)) checkWord(node, site, report, script);
  else if (node.type === 'SimpleExpansion' || (node.type === 'ParameterExpansion' && !node.prefix)) {
    const symbol =
      node.type === 'SimpleExpansion' ? node.text.slice(1) : (node.index?.text ?? node.parameter);
    if (symbol === '@' || symbol === '*') checkList(node, symbol, site, report, script);
  }
};
