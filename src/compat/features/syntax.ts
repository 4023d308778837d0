import { defineChanges, type Report, type Rule } from '../rule.ts';
import { findEarlyPattern } from '../tree/extglob.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { sketch, UNKNOWN } from '../tree/words.ts';
import type { Span } from '../types.ts';

export const SYNTAX = defineChanges({
  'pipe-stderr': ['4.0', '`|&`', 'Write `2>&1 |`.', 'unparsable'],
  'append-both': ['4.0', '`&>>`', 'Write `>>file 2>&1`.', 'unparsable'],
  'case-fall-through': [
    '4.0',
    '`;&`',
    'Put the shared commands in a function, and call it from both items.',
    'unparsable',
  ],
  'case-continue': ['4.0', '`;;&`', 'Use one `case` or `if` for each pattern.', 'unparsable'],
  coproc: ['4.0', '`coproc`', 'Run the command in the background, between two pipes made with `mkfifo`.'],
  'coproc-compound': [
    '4.0',
    '`coproc` with a compound command',
    'Run it in the background, between two pipes made with `mkfifo`.',
    'unparsable',
  ],
  'not-found-handler': [
    '4.0',
    '`command_not_found_handle`',
    'Test for the command first, with `command -v`.',
  ],
  'named-descriptor': ['4.1', 'A `{name}` redirection', 'Pick a number yourself, as in `exec 9>file`.'],
  'named-descriptor-compound': [
    '4.1',
    'A `{name}` redirection of a compound command',
    'Pick a number yourself, as in `done 9<file`.',
    'unparsable',
  ],
  'implicit-extglob': [
    '4.1',
    'An extended pattern in `[[ ]]` without `extglob`',
    'Put `shopt -s extglob` on an earlier line.',
    'unparsable',
  ],
  'repeated-prefix': [
    '4.2',
    'A repeated `!` or `time`',
    'Group the inner part, as in `! { ! command; }`.',
    'unparsable',
  ],
  'bare-negation': ['4.2', '`!` with no command', 'Write `false`.', 'unparsable'],
  'time-end-of-options': ['4.2', '`time -p --`', 'Leave out the `--`.'],
  'descriptor-element': [
    '4.3',
    'An `{array[index]}` redirection',
    'Redirect through a plain variable, and copy it to or from the array.',
  ],
  'time-null-command': ['4.4', '`time ;`', 'Use `times`.', 'unparsable'],
  'coproc-expanded-name': [
    '5.0',
    'An expansion in the name of a `coproc`',
    'Use a fixed name, or build the command for `eval`.',
  ],
});

/** The parser gives an operator no position, but it is the first such text after the command before it. */
function operatorAfter(before: Span, operator: string, { code }: Site): Span {
  const pos = code.text.indexOf(operator, before.end);
  return { pos, end: pos + operator.length };
}

function checkPipeline(node: NodeOf<'Pipeline'>, site: Site, report: Report): void {
  node.commands.forEach((command, index) => {
    if (node.operators[index] !== '|&') return;
    report(SYNTAX['pipe-stderr'], operatorAfter(command, '|&', site));
  });
  const types = node.prefixes.map(({ type }) => type);
  const repeated = node.prefixes.find(({ type }, index) => types.indexOf(type) < index);
  if (repeated) report(SYNTAX['repeated-prefix'], repeated);
  if (node.commands.length === 0 && !types.includes('Time')) report(SYNTAX['bare-negation'], node);
  const isBareTime = node.commands.length === 0 && types.includes('Time');
  if (isBareTime && /^[ \t]*;/.test(site.code.text.slice(node.end, node.end + 8))) {
    report(SYNTAX['time-null-command'], node);
  }
}

function checkCoproc(node: NodeOf<'Coproc'>, report: Report): void {
  const keyword = { pos: node.pos, end: node.pos + 'coproc'.length };
  report(SYNTAX[node.body.type === 'Command' ? 'coproc' : 'coproc-compound'], keyword);
  if (node.name && sketch(node.name).includes(UNKNOWN)) report(SYNTAX['coproc-expanded-name'], node.name);
}

export const checkSyntax: Rule = (site, report, script) => {
  const { node } = site;
  switch (node.type) {
    case 'Pipeline':
      checkPipeline(node, site, report);
      break;
    case 'Time':
      if (node.endOfOptions) report(SYNTAX['time-end-of-options'], node);
      break;
    case 'Redirect': {
      const pos = node.descriptor?.end ?? node.pos;
      if (node.operator === '&>>') report(SYNTAX['append-both'], { pos, end: pos + node.operator.length });
      break;
    }
    case 'FileDescriptorVariable': {
      const isOnCompound = site.parent?.parent?.node.type === 'Redirected';
      if (isOnCompound) report(SYNTAX['named-descriptor-compound'], node);
      if (node.name.includes('[')) report(SYNTAX['descriptor-element'], node);
      else if (!isOnCompound) report(SYNTAX['named-descriptor'], node);
      break;
    }
    case 'CaseItem':
      if (node.terminator === ';&' || node.terminator === ';;&') {
        const at = { pos: node.end - node.terminator.length, end: node.end };
        report(SYNTAX[node.terminator === ';&' ? 'case-fall-through' : 'case-continue'], at);
      }
      break;
    case 'Coproc':
      checkCoproc(node, report);
      break;
    case 'Function':
      if (node.name.value === 'command_not_found_handle') report(SYNTAX['not-found-handler'], node.name);
      break;
    case 'ExtendedGlob':
      if (findEarlyPattern(site, script) === 'test') report(SYNTAX['implicit-extglob'], node);
      break;
  }
};
