import { defineChanges, defineNamed, type Report, type Rule } from '../rule.ts';
import type { Script } from '../tree/script.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { UNKNOWN } from '../tree/words.ts';

export const EXPANSIONS = defineChanges({
  'case-modification': [
    '4.0',
    'Changing case with `^`, `,` or `~`',
    "Pipe through `tr`, as in `tr '[:lower:]' '[:upper:]'`.",
  ],
  'brace-step': ['4.0', 'A step in a brace range', 'Use `for ((i = FIRST; i <= LAST; i += STEP))`.'],
  'brace-padding': ['4.0', 'Zero padding in a brace range', "Pad with `printf '%02d'`."],
  'negative-length': [
    '4.2',
    'A negative substring length',
    'Count from the length, as in `${s:0:${#s}-1}`, or use `${s%?}`.',
  ],
  'unicode-escape': [
    '4.2',
    'A `\\u` or `\\U` escape',
    'Write the character itself, or its UTF-8 bytes as `\\xNN`.',
  ],
  'nofork-substitution': ['5.3', '`${ command; }`', 'Use `$(command)`, which runs in a subshell.'],
  'reply-substitution': ['5.3', '`${| command; }`', 'Run the command first, then use `$REPLY`.'],
});

const LOOP_OVER_KEYS = 'Loop over `"${!array[@]}"`.';

export const TRANSFORMS = defineNamed('transform', (letter) => `\`\${name@${letter}}\``, {
  Q: ['4.4', 'Use `printf %q`.'],
  E: ['4.4', 'Use `printf %b`.'],
  P: ['4.4', 'Build the text from `$USER`, `$HOSTNAME`, `$PWD` and the like.'],
  A: ['4.4', 'Use `declare -p name`.'],
  a: ['4.4', 'Read the attributes from `declare -p name`.'],
  U: ['5.1', 'Use `${name^^}` from 4.0 on, else `tr`.'],
  u: ['5.1', 'Use `${name^}` from 4.0 on, else `tr`.'],
  L: ['5.1', 'Use `${name,,}` from 4.0 on, else `tr`.'],
  K: ['5.1', LOOP_OVER_KEYS],
  k: ['5.2', LOOP_OVER_KEYS],
});

export function hasUnicodeEscape(text: string): boolean {
  return /\\[uU][\da-fA-F\0]/.test(text.replaceAll('\\\\', ''));
}

function checkParameter(
  node: NodeOf<'ParameterExpansion'>,
  site: Site,
  report: Report,
  script: Script,
): void {
  const { operation } = node;
  if (
    operation?.type === 'CaseModification' ||
    (operation?.type === 'Unknown' && operation.operator[0] === '~')
  ) {
    report(EXPANSIONS['case-modification'], node);
  } else if (operation?.type === 'Transform') {
    const transform = TRANSFORMS.get(operation.operand.text);
    if (transform) report(transform, node);
  } else if (
    operation?.type === 'Slice' &&
    operation.length &&
    script.values.isNegative(operation.length.text, site)
  ) {
    // For a list it is an error in every version.
    if (!/^[@*]$/.test(node.index?.text ?? node.parameter)) report(EXPANSIONS['negative-length'], node);
  }
}

/** Elsewhere, as in an assignment, a pattern or a here-string, braces are plain text. */
const EXPANDS_BRACES = new Set(['Command', 'For', 'Select', 'ArrayValue', 'Redirect']);

function checkBraces(node: NodeOf<'BraceExpansion'>, site: Site, report: Report): void {
  if (!EXPANDS_BRACES.has(site.parent?.parent?.node.type ?? '')) return;
  const unquoted = node.parts?.map((part) => (part.type === 'Literal' ? part.text : UNKNOWN)).join('');
  const text = unquoted === undefined ? node.text : `{${unquoted}}`;
  const ranges = /(?<!\\)\{(?:([-+]?\d+)\.\.([-+]?\d+)|[a-z]\.\.[a-z])(\.\.[-+]?\d+)?\}/gi;
  for (const [, first = '', last = '', step] of text.matchAll(ranges)) {
    if (step) report(EXPANSIONS['brace-step'], node);
    if ([first, last].some((bound) => /^-?0\d/.test(bound))) report(EXPANSIONS['brace-padding'], node);
  }
}

export const checkExpansions: Rule = (site, report, script) => {
  const { node } = site;
  if (node.type === 'ParameterExpansion') checkParameter(node, site, report, script);
  else if (node.type === 'BraceExpansion') checkBraces(node, site, report);
  else if (node.type === 'AnsiCQuoted' && hasUnicodeEscape(node.text))
    report(EXPANSIONS['unicode-escape'], node);
  else if (node.type === 'CommandExpansion' && node.text.startsWith('${')) {
    report(EXPANSIONS[node.text[2] === '|' ? 'reply-substitution' : 'nofork-substitution'], node);
  }
};
