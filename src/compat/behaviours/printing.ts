import type { SyntaxNode } from 'unbash';
import { type Conversion, readFormat } from '../features/printing.ts';
import { defineChanges, type Report, type Rule } from '../rule.ts';
import { type Argument, type Call, discards, findOption } from '../tree/call.ts';
import { oncePerScript, type Script } from '../tree/script.ts';
import type { Site } from '../tree/sites.ts';
import type { Change } from '../types.ts';

const NOT_A_FORMAT = 'Read it back with `eval` on the same version; do not parse or compare it.';
const CHECK_NUMBER = 'Check the number first, or cut it: `${n%.*}`.';

export const PRINTED = defineChanges({
  'printf-character-code': [
    '4.0',
    'Before 4.0, `printf %d "\'é"` gives the first byte, below zero; from 4.0 on, the character\'s code.',
    'Read the bytes with `od`.',
  ],
  'printf-empty-character': [
    '4.0',
    'From 4.0 on, `%c` prints a NUL byte for an empty argument; before, nothing.',
    'Write `%.1s`.',
  ],
  'declare-print-all': [
    '4.0',
    'Before 4.0, `declare -p` with no name prints as `set` does, without attributes.',
    'Name the variables: `declare -p $(compgen -v)`.',
  ],
  'printf-partial-integer': [
    '4.1',
    'From 4.1 on, `%d` prints the digits that start a bad number, such as 1 for 1.5; before, 0.',
    CHECK_NUMBER,
  ],
  'printf-quote-tilde': [
    '4.3',
    'Before 4.3, `%q` leaves a `~` unquoted.',
    'Put `./` before such a file name.',
  ],
  'printf-quote-wide': [
    '4.3',
    "Before 4.3, `%q` writes characters outside ASCII as `$'\\303\\251'`.",
    NOT_A_FORMAT,
  ],
  'declare-print-array': [
    '4.4',
    'Before 4.4, `declare -p` puts quotes around an array, and garbles the bytes 0x01 and 0x7f.',
    NOT_A_FORMAT,
  ],
  'declare-print-unset': [
    '4.4',
    'From 4.4 on, `declare -p` prints a variable that has no value by its name alone; before, as empty or not at all.',
    'Give it a value.',
  ],
  'printf-empty-format': [
    '4.4',
    'Before 4.4, `printf -v` with an empty format leaves the variable as it was.',
    "Write `printf -v name %s ''`.",
  ],
  'printf-bare-precision': ['4.4', 'Before 4.4, `%.b` prints all of its argument.', 'Write `%.0b`.'],
  'printf-partial-number': [
    '5.0',
    'From 5.0 on, `%f`, `%u`, `%x` and `%o` print the digits that start a bad number; before, 0.',
    CHECK_NUMBER,
  ],
  'local-list': [
    '5.1',
    'From 5.1 on, `local` with no name prints as `declare -p` does; before, as `name=value`.',
    'Use `declare -p NAME`.',
  ],
  'declare-print-control': [
    '5.2',
    "From 5.2 on, `declare -p` writes a value with a newline or another control character as `$'...'`.",
    NOT_A_FORMAT,
  ],
  'function-text': [
    '5.2',
    'How bash prints this function changed: `&>` in 4.0 and 4.3, here-documents in 5.0, and `$( )` in 5.2.',
    NOT_A_FORMAT,
  ],
  'printf-wide-length': [
    '5.3',
    'From 5.3 on, `%ls` and `%lc` count characters; before, bytes.',
    'Cut by characters with `${name:0:COUNT}`.',
  ],
});

/** A lone byte, as in `$'\xff'`, is no character. */
const hasWideText = oncePerScript(({ source }) => /[^\0-\x7f]|\\u[\da-f]/i.test(source));

/** What a conversion does differently with one value. */
function changeOf({ letter }: Conversion, value: string, script: Script): Change | undefined {
  if (letter === 'q') {
    if (/(^|[=:])~/.test(value)) return PRINTED['printf-quote-tilde'];
    return /[^\0-\x7f]/.test(value) && hasWideText(script) ? PRINTED['printf-quote-wide'] : undefined;
  }
  if (letter === 'c') return value === '' ? PRINTED['printf-empty-character'] : undefined;
  if (!/[diouxXeEfFgG]/.test(letter)) return undefined;
  if (/^['"][^\0-\x7f]/.test(value)) return PRINTED['printf-character-code'];
  if (value.includes('\0') || !/^\s*[-+]?0*(x0*)?[1-9]/.test(value)) return undefined;
  if (/[efg]/i.test(letter))
    return /^\s*[-+]?(0x[\da-f.p+-]+|\d+\.?\d*(e[-+]?\d+)?)$/i.test(value)
      ? undefined
      : PRINTED['printf-partial-number'];
  if (/^\s*[-+]?(0x[\da-f]+|\d+)$/i.test(value)) return undefined;
  return PRINTED[/[di]/.test(letter) ? 'printf-partial-integer' : 'printf-partial-number'];
}

function checkPrintf(call: Call, site: Site, report: Report, script: Script): void {
  const [format, ...values] = call.operands;
  if (!format) return;
  if (format.text === '' && findOption(call, 'v')) report(PRINTED['printf-empty-format'], format);
  const conversions = readFormat(format.text);
  for (const { length, letter, size } of conversions) {
    if (length === 'l' && /[sc]/.test(letter)) report(PRINTED['printf-wide-length'], format);
    if (letter === 'b' && size.endsWith('.')) report(PRINTED['printf-bare-precision'], format);
  }
  const byPosition = new Map(conversions.map((conversion) => [conversion.position, conversion]));
  const perRound = (conversions.at(-1)?.position ?? 0) + 1;
  values.forEach((argument, index) => {
    const conversion = byPosition.get(index % perRound);
    if (!conversion || conversion.letter === 's') return;
    for (const value of script.values.of(argument.word, site)) {
      const change = changeOf(conversion, value, script);
      if (change) report(change, argument);
    }
  });
}

const CONTROL = /[\x01-\x1f\x7f]/;

/** The variables that `read -d` fills, where a newline is an ordinary character. */
const readAcrossLines = oncePerScript(
  (script) =>
    new Set(
      script.callsTo('read').flatMap(({ call }) => {
        if (call && findOption(call, 'd')?.value?.text !== '') return [];
        return call?.operands.length ? call.operands.map(({ text }) => text) : 'REPLY';
      }),
    ),
);

const onlyMarked = oncePerScript(
  (script) =>
    new Set(
      ['export', 'readonly'].flatMap((name) =>
        script.callsTo(name).flatMap(({ call }) => call?.operands.map(({ text }) => text) ?? []),
      ),
    ),
);

function changeInDeclaration({ text: name }: Argument, site: Site, script: Script): Change | undefined {
  const declaration = script.declarationOf(name, site);
  const isBare = declaration?.bare || (/^[a-z]\w*$/.test(name) && onlyMarked(script).has(name));
  if (isBare && !script.assigned.has(name)) return PRINTED['declare-print-unset'];
  if (script.arrays.has(name) || /^BASH_|^(PIPESTATUS|FUNCNAME|DIRSTACK|\0)$/.test(name))
    return PRINTED['declare-print-array'];
  const holdsControl =
    readAcrossLines(script).has(name) ||
    script.values.ofVariable(name, site).some((value) => CONTROL.test(value));
  return holdsControl ? PRINTED['declare-print-control'] : undefined;
}

function isReprinted(node: SyntaxNode): boolean {
  if (node.type === 'CommandExpansion') return /^\$\((\s|.*(\S[;|]\S|\s\s|\n|\s\)$))/s.test(node.text);
  return node.type === 'HereDoc' || (node.type === 'Redirect' && node.operator === '&>');
}

const reprintedFunctions = oncePerScript(
  (script) =>
    new Set(script.sites.flatMap(({ node, scope }) => (scope && isReprinted(node) ? scope.name.value : []))),
);

function checkListing(call: Call, letters: string, report: Report, script: Script): void {
  const isDeclare = call.name === 'declare' || call.name === 'typeset';
  if (call.name === 'local' && letters === '') report(PRINTED['local-list'], call.at);
  else if (isDeclare && letters === 'p') report(PRINTED['declare-print-all'], call.at);
  else if (
    letters.includes('a') ||
    ((call.name === 'readonly' || /r/.test(letters)) && script.arrays.size > 0)
  )
    report(PRINTED['declare-print-array'], call.at);
}

export const checkPrinted: Rule = (site, report, script) => {
  const call = script.callAt(site);
  if (!call || site.node.type !== 'Command') return;
  if (call.name === 'printf') checkPrintf(call, site, report, script);
  if (!/^(declare|typeset|local|readonly|type)$/.test(call.name) || discards(site.node, 1)) return;
  const letters = call.options.map(({ letter }) => letter).join('');
  if (call.name === 'type' ? /^a?$/.test(letters) : /^p?fp?$/.test(letters)) {
    for (const operand of call.operands)
      if (reprintedFunctions(script).has(operand.text)) report(PRINTED['function-text'], operand);
  } else if (call.name === 'type' || /f/i.test(letters)) return;
  else if (call.operands.length === 0) checkListing(call, letters, report, script);
  else if (letters.includes('p') && call.name !== 'readonly') {
    for (const operand of call.operands) {
      const change = changeInDeclaration(operand, site, script);
      if (change) report(change, operand);
    }
  }
};
