import { defineChanges, type Report, type Rule } from '../rule.ts';
import { forkAround, isDeclared, isQuoted, makesWords } from '../tree/flow.ts';
import { isSource } from '../tree/quoted-code.ts';
import { oncePerScript, type Script } from '../tree/script.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { sketch, UNKNOWN } from '../tree/words.ts';
import type { Span } from '../types.ts';
import { exposesBraces, isBalanced } from './old-scanners.ts';

const OPEN_PATTERNS = 'Open each pattern too: `(pattern)`.';
const MOVE_OUT = 'Move the commands into a function, and call that here.';

export const SUBSTITUTIONS = defineChanges({
  'case-in-substitution': ['4.0', 'A case pattern with no `(` inside `$( )`', OPEN_PATTERNS],
  'unpaired-in-substitution': [
    '4.0',
    'An unpaired quote or parenthesis in a here-document, comment or pattern inside `$( )`',
    MOVE_OUT,
  ],
  'braces-in-process-substitution': ['4.0', 'Brace expansion inside `<( )`', MOVE_OUT],
  'source-pipe': ['4.0', 'Sourcing a pipe', 'Write `eval "$(command)"`.'],
  'case-in-process-substitution': ['4.3', 'A case pattern with no `(` inside `<( )`', OPEN_PATTERNS],
  'unpaired-in-process-substitution': [
    '4.3',
    'An unpaired quote or parenthesis in a here-document, comment or pattern inside `<( )`',
    MOVE_OUT,
  ],
  'braces-in-nested-quotes': [
    '4.3',
    'Text such as `{a,b}` in double quotes inside `"$( )"`',
    'Assign it to a variable first: `text=$(...)`.',
  ],
  'brace-in-default': ['4.4', 'A `}` inside `${name:-$( )}`', 'Put the whole expansion in double quotes.'],
});

function unopenedPatternIn(site: Site, script: Script): Span | undefined {
  for (const { node, code } of script.within(site)) {
    if (node.type === 'CaseItem' && code === site.code && node.pos === node.pattern[0]?.pos)
      return node.pattern[0];
  }
  return undefined;
}

type Substitution = NodeOf<'CommandExpansion' | 'ProcessSubstitution'>;

function checkEnd(node: Substitution, site: Site, report: Report, script: Script): void {
  const isCommand = node.type === 'CommandExpansion';
  if (node.script?.errors || !node.text.endsWith(')') || isBalanced(node.text.slice(1), '(', isCommand))
    return;
  const pattern = unopenedPatternIn(site, script);
  const id = `${pattern ? 'case' : 'unpaired'}-in-${isCommand ? '' : 'process-'}substitution` as const;
  const unparsable = isCommand && !isQuoted(site);
  report({ ...SUBSTITUTIONS[id], unparsable }, pattern ?? { pos: node.pos, end: node.pos + 2 });
}

/** In double quotes, bash 3.2 does not know the comments of a substitution. */
function checkQuotes({ text, parts }: NodeOf<'DoubleQuoted'>, report: Report): void {
  const inner = parts.find((part) => part.type === 'CommandExpansion' && part.text.startsWith('$('));
  if (inner?.type !== 'CommandExpansion' || inner.script?.errors || !text.endsWith('"')) return;
  if (isBalanced(text, '"', false)) return;
  const at = { pos: inner.pos, end: inner.pos + 2 };
  report({ ...SUBSTITUTIONS['unpaired-in-substitution'], unparsable: true }, at);
}

function checkBraces({ parts = [] }: NodeOf<'Word'>, site: Site, report: Report): void {
  const { parent } = site;
  if (!makesWords(site) && parent?.node.type !== 'Redirect' && !(parent && isDeclared(parent))) return;
  for (const part of parts) {
    if (part.type === 'ProcessSubstitution' && exposesBraces(part.text))
      report(SUBSTITUTIONS['braces-in-process-substitution'], part);
    else if (part.type === 'DoubleQuoted' && part.text.includes('$(') && exposesBraces(part.text))
      report(SUBSTITUTIONS['braces-in-nested-quotes'], part);
  }
}

const fifos = oncePerScript((script) => {
  const names = script.callsTo('mkfifo').flatMap(({ call }) => call?.operands.map(({ text }) => text) ?? []);
  return new Set(names.filter((name) => !name.includes(UNKNOWN)));
});

function checkSource(site: Site, report: Report, script: Script): void {
  const call = script.callAt(site);
  const file = call && isSource(call) ? call.operands[0] : undefined;
  if (!file || site.node.type !== 'Command') return;
  const input = site.node.redirects.findLast(({ operator }) => operator[0] === '<');
  const around = forkAround(site);
  const isFed = input
    ? input.type === 'Redirect' && input.target?.text.startsWith('<(')
    : around?.fork === 'pipeline' && script.before(around.start) !== undefined;
  const isFifo = fifos(script).has(sketch(file.word).replace(/^\.\//, ''));
  if (
    file.word.text.startsWith('<(') ||
    isFifo ||
    (isFed && /^\/dev\/(stdin|fd\/0)$/.test(sketch(file.word)))
  )
    report(SUBSTITUTIONS['source-pipe'], file);
}

export const checkSubstitutions: Rule = (site, report, script) => {
  const { node } = site;
  if (node.type === 'ProcessSubstitution') checkEnd(node, site, report, script);
  else if (node.type === 'CommandExpansion' && node.text.startsWith('$(')) {
    checkEnd(node, site, report, script);
    const isInDefault = site.parent?.parent?.node.type === 'Default' && !isQuoted(site);
    if (isInDefault && node.text.replace(/\\.|'[^']*'|"[^"]*"|\$\{[^{}]*\}/gs, '').includes('}'))
      report(SUBSTITUTIONS['brace-in-default'], node);
  } else if (node.type === 'DoubleQuoted') checkQuotes(node, report);
  else if (node.type === 'Word' && node.text.includes('{')) checkBraces(node, site, report);
  else checkSource(site, report, script);
};
