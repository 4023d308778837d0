import type { Word, WordPart } from 'unbash';
import { defineChanges, type Report, type Rule } from '../rule.ts';
import { findEarlyPattern } from '../tree/extglob.ts';
import { isQuoted, makesWords } from '../tree/flow.ts';
import type { Script } from '../tree/script.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { sketch } from '../tree/words.ts';

const ASSIGN_FIRST =
  'Put the replacement in a variable, and write `result=${s/a/"$b"}` with no outer quotes.';

export const PATTERNS = defineChanges({
  'tilde-split': ['4.0', 'Before 4.0, what `~` expands to is globbed.', 'Write `"$HOME"`.'],
  'locale-comparison': [
    '4.1',
    'From 4.1 on, `<` and `>` in `[[ ]]` follow the locale; before, ASCII order.',
    'Set `LC_ALL=C`. For numbers, use `-lt` and `-gt`.',
  ],
  'replacement-empty-match': [
    '4.1',
    'Before 4.1, `${s//pattern/b}` drops a character wherever the pattern matches nothing.',
    'Write `+(...)` for `*(...)`.',
  ],
  'default-escaped-brace': [
    '4.2',
    'Before 4.2, the backslash of `\\}` stays in the result of `"${name:-\\}}"`.',
    'Put the brace in a variable.',
  ],
  'replacement-quotes': [
    '4.3',
    'Before 4.3, quotes and backslashes in the replacement stay in the result when the whole expansion is in double quotes.',
    ASSIGN_FIRST,
  ],
  'replacement-tilde': [
    '4.3',
    'From 4.3 on, a `~` that starts the replacement is expanded, even when the whole expansion is in double quotes.',
    ASSIGN_FIRST,
  ],
  'regex-bracket-quotes': [
    '4.3',
    'Before 4.3, a quoted character inside `[...]` after `=~` also lets a backslash match.',
    'Put the regular expression in a variable.',
  ],
  'extglob-dot': [
    '4.3',
    'Before 4.3, a `.` inside an extended pattern does not match the start of a file name.',
    'Put the dot before the pattern: `.@(a|b)`.',
  ],
  'braces-after-bad-range': [
    '4.3',
    'Before 4.3, a range that is not valid stops the expansion of the later braces in its word.',
    'A range takes only plain numbers or letters. Use a loop.',
  ],
  'replacement-nocasematch': [
    '4.4',
    'From 4.4 on, `${s/a/b}` follows `nocasematch`.',
    'Turn the option off here, or match both cases: `[Aa]`.',
  ],
  'replacement-in-empty': [
    '4.4',
    'Before 4.4, `*` in `${s/*/b}` does not match an empty value.',
    'Test for the empty value first.',
  ],
  'globignore-slash': [
    '4.4',
    'From 4.4 on, a `*` in `GLOBIGNORE` no longer matches a `/`.',
    'Add a pattern for each depth: `*.o:*/*.o`.',
  ],
  'replacement-ampersand': [
    '5.2',
    'From 5.2 on, an unquoted `&` in the replacement, also from a variable, stands for the matched text.',
    'Quote the replacement in an assignment: `result=${s/a/"$b"}`.',
  ],
  'dot-glob': ['5.2', 'From 5.2 on, `.*` no longer matches `.` and `..`.', 'Write `.[!.]* ..?*`.'],
  'extglob-in-substitution': [
    '5.2',
    'From 5.2 on, this is a syntax error: `$( )` is parsed with the code around it, before `extglob` is on.',
    'Put `shopt -s extglob` on an earlier line, outside the function or block.',
  ],
});

function mayHoldAmpersand(part: WordPart, site: Site, script: Script): boolean {
  // The parser takes `[&]` for a pattern, also in a replacement.
  if (part.type === 'Literal' || part.type === 'Glob') return /(?<!\\)&/.test(part.text);
  if (!/^(Simple|Parameter|Command)Expansion$/.test(part.type)) return false;
  return script.values.shows({ ...part, type: 'Word', value: part.text, parts: [part] }, site, /[&\0]|\\\\/);
}

/** Quotes, or a backslash that double quotes alone would keep. */
function isQuoting({ type, text }: WordPart): boolean {
  if (type === 'Literal') return text.replace(/\\[$`"\\\n]/g, '').includes('\\');
  return (
    type === 'DoubleQuoted' || type === 'SingleQuoted' || (type === 'AnsiCQuoted' && text.includes("\\'"))
  );
}

function checkReplacement(node: NodeOf<'Replace'>, site: Site, report: Report, script: Script): void {
  const { replacement, pattern, operator } = node;
  const parts = replacement.parts ?? [{ ...replacement, type: 'Literal', text: replacement.text }];
  if (isQuoted(site)) {
    if (parts.some(isQuoting)) report(PATTERNS['replacement-quotes'], replacement);
    if (/^~(\/|$)/.test(replacement.text)) report(PATTERNS['replacement-tilde'], replacement);
  }
  const { options, values } = script;
  if (options.isOn('patsub_replacement', site) && parts.some((part) => mayHoldAmpersand(part, site, script)))
    report(PATTERNS['replacement-ampersand'], replacement);
  if (options.isOn('nocasematch', site) && /[a-z\0]/i.test(sketch(pattern)))
    report(PATTERNS['replacement-nocasematch'], pattern);
  if (operator === '//' && /^[*?]\([^()]*\)$/.test(pattern.text) && options.isOn('extglob', site))
    report(PATTERNS['replacement-empty-match'], pattern);
  const name = site.parent?.node.type === 'ParameterExpansion' ? site.parent.node.parameter : '';
  if (pattern.text === '*' && replacement.text && values.ofVariable(name, site).includes(''))
    report(PATTERNS['replacement-in-empty'], pattern);
}

/** Lower-case words, and numbers, are in the same order in ASCII and in the usual locales. */
function sortsAlike(words: readonly Word[], site: Site, script: Script): boolean {
  const values = words.flatMap((word) => script.values.of(word, site));
  const isAscii = ['LC_ALL', 'LC_COLLATE'].some((name) =>
    script.values.ofVariable(name, site).every((locale) => locale === 'C' || locale === 'POSIX'),
  );
  return isAscii || [/^[a-z\d]*$/, /^[A-Z\d]*$/].some((kind) => values.every((value) => kind.test(value)));
}

function checkTest(
  { operator, left, right, ...at }: NodeOf<'TestBinary'>,
  site: Site,
  report: Report,
  script: Script,
) {
  if (/^[<>]$/.test(operator) && !sortsAlike([left, right], site, script))
    report(PATTERNS['locale-comparison'], at);
  const quotesInBrackets = /\[[^\]\\"']*(\\[.*+?$^(){|]|["'][.*+?$^(){|])/;
  if (operator === '=~' && quotesInBrackets.test(right.text) && script.values.shows(left, site, /\\/))
    report(PATTERNS['regex-bracket-quotes'], right);
}

function checkWord(node: Word, site: Site, report: Report, script: Script): void {
  const { text, parts = [] } = node;
  const ignores = script.assigned.has('GLOBIGNORE');
  if (parts.at(-1)?.type === 'Glob' && /(^|\/)\.(\*|\?\*?)$/.test(text) && !ignores)
    report(PATTERNS['dot-glob'], node);
  if (ignores && text.includes('/') && parts.some(({ type }) => type === 'Glob')) {
    const patterns = script.values.ofVariable('GLOBIGNORE', site);
    if (patterns.some((pattern) => /(^|:)\*[^/]*(:|$)/.test(pattern)))
      report(PATTERNS['globignore-slash'], node);
  }
  if (/^~(\/|$)/.test(text) && site.parent?.call?.name !== 'cd') {
    const homes = script.values.ofVariable('HOME', site);
    if (homes.some((home) => /[*?]/.test(home))) report(PATTERNS['tilde-split'], node);
  }
  if (parts[0]?.type === 'ExtendedGlob' && /^[@+?*]\((.*\|)?\./.test(parts[0].text))
    report(PATTERNS['extglob-dot'], node);
  const range = /(?<!\$)\{([^{},]+\.\.[^{},]+)\}\{[^{}]*(,|\.\.)/.exec(text.length < 200 ? text : '')?.[1];
  if (range && !/["']/.test(text) && !/^([-+]?\d+\.\.[-+]?\d+|[a-z]\.\.[a-z])(\.\.[-+]?\d+)?$/i.test(range))
    report(PATTERNS['braces-after-bad-range'], node);
}

export const checkPatterns: Rule = (site, report, script) => {
  const { node } = site;
  if (node.type === 'Replace') checkReplacement(node, site, report, script);
  else if (node.type === 'TestBinary') checkTest(node, site, report, script);
  else if (node.type === 'Word' && makesWords(site)) checkWord(node, site, report, script);
  else if (node.type === 'Default' && /^[^"']*\\\}/.test(node.operand.text) && isQuoted(site))
    report(PATTERNS['default-escaped-brace'], node.operand);
  else if (findEarlyPattern(site, script) === 'substitution' && script.options.isOn('extglob', site))
    report(PATTERNS['extglob-in-substitution'], node);
};
