import type { ParseError } from 'unbash';
import { TRANSFORMS } from './features/expansions.ts';
import { ancestors, type NodeOf, placeInFile, type Site } from './tree/sites.ts';
import type { Span, SyntaxFinding } from './types.ts';

export interface SyntaxProblem extends Pick<SyntaxFinding, 'kind' | 'message'> {
  at: Span;
}

/** After the first few, errors are mostly echoes of the earlier ones. */
const MAX_PROBLEMS = 20;

/** Long enough for any keyword or operator, and for showing where a word starts. */
const MAX_MARKED_LENGTH = 40;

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

function isBadSubstitution({ parameter, operation }: NodeOf<'ParameterExpansion'>): boolean {
  if (operation?.type === 'Transform') return !TRANSFORMS.has(operation.operand.text);
  return parameter === '' || (operation?.type === 'Unknown' && operation.operator[0] !== '~');
}

function* problemsAt(site: Site, sites: readonly Site[]): Generator<SyntaxProblem> {
  const { node } = site;
  if (site.code.isPartial) return;
  if (node.type === 'Script' && node.errors) {
    const kind = isParsedLate(site) ? 'warning' : 'error';
    for (const error of node.errors) {
      yield { kind, message: toSentence(error.message), at: placeOf(error, site, sites) };
    }
  } else if (node.type === 'ParameterExpansion' && node.text.endsWith('}') && isBadSubstitution(node)) {
    yield { kind: 'warning', message: 'Bad substitution: bash cannot expand this.', at: node };
  } else if (node.type === 'HereDoc' && node.delimiter && !node.closing) {
    const message = `No line that is exactly \`${node.delimiter.value}\` ends this here-document.`;
    yield { kind: 'warning', message, at: node.delimiter };
  }
}

export function findSyntaxProblems(sites: readonly Site[]): SyntaxProblem[] {
  const problems: SyntaxProblem[] = [];
  let seen = 0;
  for (const site of sites) {
    for (const problem of problemsAt(site, sites)) {
      const at = placeInFile(site, problem.at);
      if (!problems.some((other) => other.at.pos === at.pos)) problems.push({ ...problem, at });
      if (++seen === MAX_PROBLEMS) return problems;
    }
  }
  return problems;
}
