import type { ParseError } from 'unbash';
import { TRANSFORMS } from './features/expansions.ts';
import type { Reach } from './guards/reach.ts';
import { findEarlyPattern } from './tree/extglob.ts';
import type { Script } from './tree/script.ts';
import { ancestors, type NodeOf, placeInFile, type Site } from './tree/sites.ts';
import type { Span, SyntaxFinding } from './types.ts';

export interface SyntaxProblem extends Pick<SyntaxFinding, 'kind' | 'message'> {
  at: Span;
}

/** After the first few, errors are mostly echoes of the earlier ones. */
const MAX_PROBLEMS = 20;

/** Long enough for any keyword or operator, and for showing where a word starts. */
const MAX_MARKED_LENGTH = 40;

const NO_EXTGLOB =
  'This pattern needs `shopt -s extglob` on an earlier line, outside the function or block that holds it.';

const CLOSED_BY = /^expected '(fi|done|esac|\}|\)|\]\])' to close/;
const OPENERS = new Map([
  ['fi', ['If']],
  ['done', ['For', 'ArithmeticFor', 'While', 'Select']],
  ['esac', ['Case']],
  ['}', ['BraceGroup']],
  [')', ['Subshell']],
  [']]', ['TestCommand']],
]);

/** The token at an offset, or at the end of the text the last one before it. */
function tokenAt(source: string, offset: number): Span {
  const length = /^\S+/.exec(source.slice(offset, offset + MAX_MARKED_LENGTH))?.[0].length;
  if (length) return { pos: offset, end: offset + length };
  const before = source.slice(0, offset).trimEnd();
  const last = /\S*$/.exec(before.slice(-MAX_MARKED_LENGTH))?.[0] ?? '';
  return { pos: before.length - last.length, end: before.length };
}

/** A missing `fi` is noticed at the end of the text, but is best shown at its `if`. */
function placeOf({ message, pos }: ParseError, { code }: Site, sites: readonly Site[]): Span {
  const source = code.text;
  const types = OPENERS.get(CLOSED_BY.exec(message)?.[1] ?? '');
  if (!types || source.slice(pos).trim() !== '') return tokenAt(source, pos);
  // The parser leaves a construct that never ends with no length.
  const open = sites.findLast(
    (site) => site.code === code && types.includes(site.node.type) && site.node.end === site.node.pos,
  );
  return tokenAt(source, open?.node.pos ?? pos);
}

function toSentence(message: string): string {
  if (message.startsWith('maximum ')) return 'This is nested too deeply to check.';
  const text = message.replace('extended glob', 'parenthesis').replace(/'([^']+)'/g, '`$1`');
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

/** Bash parses backticks, here-documents and code in quotes only when it gets to them. */
function isParsedLate(site: Site): boolean {
  if (site.pinned) return true;
  for (const { node } of ancestors(site)) {
    if (node.type === 'HereDocBody' || (node.type === 'CommandExpansion' && node.text[0] === '`'))
      return true;
  }
  return false;
}

function isBadSubstitution({ parameter, operation, text }: NodeOf<'ParameterExpansion'>): boolean {
  // The parser takes the `!` of `${!:-none}` for a prefix.
  if (/^\$\{!:?[-+]/.test(text)) return false;
  if (operation?.type === 'Transform') return !TRANSFORMS.has(operation.operand.text);
  return parameter === '' || (operation?.type === 'Unknown' && operation.operator[0] !== '~');
}

function lacksExtglob(site: Site, script: Script): boolean {
  const place = findEarlyPattern(site, script);
  return place === 'command' || (place === 'substitution' && !script.options.isOn('extglob', site));
}

/** The first error of the parser itself, whatever the options and aliases. */
export function findParseError(sites: readonly Site[]): SyntaxProblem | undefined {
  for (const site of sites) {
    const error = site.node.type === 'Script' && !isParsedLate(site) ? site.node.errors?.[0] : undefined;
    if (error) return { kind: 'error', message: toSentence(error.message), at: placeOf(error, site, sites) };
  }
  return undefined;
}

/** A file that sources another, or a library with no `#!`, may get `extglob` from elsewhere. */
function mayInheritExtglob(site: Site, script: Script): boolean {
  const sources = script.callsTo('source').length + script.callsTo('.').length > 0;
  return sources || (site.scope !== undefined && !script.source.startsWith('#!'));
}

function* problemsAt(site: Site, script: Script, isReached: boolean): Generator<SyntaxProblem> {
  const { node } = site;
  if (site.code.isPartial) return;
  if (node.type === 'Script' && node.errors) {
    const kind = isParsedLate(site) ? 'warning' : 'error';
    if (kind === 'warning' && !isReached) return;
    for (const error of node.errors) {
      yield { kind, message: toSentence(error.message), at: placeOf(error, site, script.sites) };
    }
  } else if (node.type === 'ParameterExpansion' && node.text.endsWith('}') && isBadSubstitution(node)) {
    if (isReached) yield { kind: 'warning', message: 'Bad substitution: bash cannot expand this.', at: node };
  } else if (node.type === 'ExtendedGlob' && lacksExtglob(site, script)) {
    const kind = isParsedLate(site) || mayInheritExtglob(site, script) ? 'warning' : 'error';
    if (kind === 'error' || isReached) yield { kind, message: NO_EXTGLOB, at: node };
  } else if (node.type === 'HereDoc' && node.delimiter && !node.closing) {
    const message = `No line that is exactly \`${node.delimiter.value}\` ends this here-document.`;
    yield { kind: 'warning', message, at: node.delimiter };
  }
}

export function findSyntaxProblems(script: Script, reachOf: (site: Site) => Reach): SyntaxProblem[] {
  const problems: SyntaxProblem[] = [];
  let seen = 0;
  // An alias may stand for a keyword or for half a command, which the parser cannot know.
  const hasAliases = script.options.isEverOn('expand_aliases') && script.callsTo('alias').length > 0;
  for (const site of script.sites) {
    for (const found of problemsAt(site, script, reachOf(site).length > 0)) {
      const problem: SyntaxProblem = hasAliases ? { ...found, kind: 'warning' } : found;
      const at = placeInFile(site, problem.at);
      if (!problems.some((other) => other.at.pos === at.pos)) problems.push({ ...problem, at });
      if (++seen === MAX_PROBLEMS) return problems;
    }
  }
  return problems;
}
