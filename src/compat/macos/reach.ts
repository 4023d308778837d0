import type { SyntaxNode } from 'unbash';
import { combine, not, type Verdict } from '../guards/conditions.ts';
import type { Lines } from '../lines.ts';
import { addTo, type Script } from '../tree/script.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { sketch, UNKNOWN } from '../tree/words.ts';
import { Conditions, nameSaysMacos, namesMacos } from './conditions.ts';

const GUARD_COMMENT = /#[ \t]*bashlab:[ \t]*not-macos\b/;

/** Whether a branch leaves the code around it. `exit 1` turns macOS away, so the script does not work there. */
function leaves(node: SyntaxNode | undefined, isInFunction: boolean): boolean {
  if (node?.type === 'CompoundList') return leaves(node.commands.at(-1)?.command, isInFunction);
  if (node?.type === 'BraceGroup') return leaves(node.body, isInFunction);
  if (node?.type !== 'Command') return false;
  const [name, status] = [node.name?.text ?? '', node.args[0]?.text ?? ''];
  if (name === 'exec') return status !== '';
  if (name === 'exit' || (name === 'return' && !isInFunction)) return !/^[1-9]/.test(status);
  return /^(return|continue|break|skip)$/.test(name);
}

/** Marks the branches that macOS does not take. */
class Branches {
  readonly skipped = new Set<SyntaxNode>();
  readonly #conditions: Conditions;

  constructor(conditions: Conditions) {
    this.#conditions = conditions;
  }

  /** Returns the branch that macOS is sure to take, if there is one. */
  mark(node: SyntaxNode): SyntaxNode | undefined {
    if (node.type === 'AndOr') return this.#list(node);
    if (node.type === 'Case') return this.#case(node);
    if (node.type !== 'If') return undefined;
    const branches = [node, ...node.elif].map(({ clause, then }) => ({
      parts: [clause, then],
      verdict: this.#conditions.verdict(clause),
    }));
    return this.#choose([...branches, { parts: node.else ? [node.else] : [], verdict: true }]);
  }

  #choose(branches: readonly { parts: readonly SyntaxNode[]; verdict: Verdict }[]): SyntaxNode | undefined {
    const taken = branches.findIndex(({ verdict }) => verdict === true);
    branches.forEach(({ parts, verdict }, index) => {
      const isLater = taken >= 0 && index > taken;
      for (const part of isLater ? parts : verdict === false ? parts.slice(-1) : []) this.skipped.add(part);
    });
    const isSure = branches.findIndex(({ verdict }) => verdict !== false) === taken;
    return isSure ? branches[taken]?.parts.at(-1) : undefined;
  }

  #case({ word, items }: NodeOf<'Case'>): SyntaxNode | undefined {
    const patterns = items.map(({ pattern }) =>
      pattern.map(({ text }) => text.replace(/\[(\w)\w\]/g, '$1')).join('|'),
    );
    const verdicts = patterns.map(namesMacos);
    if (!sketch(word).includes(UNKNOWN) || verdicts.every((verdict) => verdict === undefined))
      return undefined;
    // Where the word surely names a system, a pattern that is not for macOS is for some other.
    const isSystem = /uname|OSTYPE|kernel|\b_*os\b|platform/i.test(word.text);
    return this.#choose(
      items.map(({ body }, index) => {
        const pattern = patterns[index] ?? '';
        const isOther = isSystem && /^[^?$]*[a-z]{3}/i.test(pattern) && !/bsd|unix|posix/i.test(pattern);
        return {
          parts: [body],
          verdict: pattern === '*' || (verdicts[index] ?? (isOther ? false : undefined)),
        };
      }),
    );
  }

  #list({ commands, operators }: NodeOf<'AndOr'>): SyntaxNode | undefined {
    let soFar: Verdict;
    let runs: Verdict;
    commands.forEach((command, index) => {
      const operator = operators[index - 1];
      runs = operator === '||' ? not(soFar) : soFar;
      if (runs === false) this.skipped.add(command);
      const verdict = this.#conditions.verdict(command);
      soFar = operator ? combine(soFar, operator, verdict) : verdict;
    });
    return runs ? commands.at(-1) : undefined;
  }
}

/** The functions that are called from no place that macOS gets to. One that is never called may be a library's. */
function findUnusedFunctions(
  { sites }: Script,
  functions: ReadonlyMap<string, NodeOf<'Function'>>,
  isReached: readonly boolean[],
): Set<string> {
  const callees = new Map<string | undefined, string[]>();
  const called = new Set<string>();
  for (const { call, scope, index } of sites) {
    if (!call || !functions.has(call.name) || call.name === scope?.name.value) continue;
    called.add(call.name);
    if (isReached[index]) addTo(callees, scope?.name.value, call.name);
  }
  const entries = [...functions.keys()].filter((name) => !called.has(name) && nameSaysMacos(name) !== false);
  const used = new Set([undefined, ...entries]);
  for (const caller of used) for (const name of callees.get(caller) ?? []) used.add(name);
  return new Set([...functions.keys()].filter((name) => !used.has(name)));
}

/** Whether macOS can get to a place. `failing` are the nodes that hold a command that fails there. */
export function findMacosReach(
  script: Script,
  lines: Lines,
  failing: ReadonlySet<SyntaxNode>,
): (site: Site) => boolean {
  const functions = new Map<string, NodeOf<'Function'>>();
  for (const { node } of script.sites) if (node.type === 'Function') functions.set(node.name.value, node);
  const branches = new Branches(new Conditions(failing, functions));
  const guarded = new Set<number>();
  script.source.split('\n').forEach((text, index) => {
    if (GUARD_COMMENT.test(text)) guarded.add(index + (/^\s*#/.test(text) ? 2 : 1));
  });

  const isReached: boolean[] = [];
  /** The lists of commands that macOS has left early. */
  const left = new Set<Site | undefined>();
  for (const site of script.sites) {
    const { node, parent, scope } = site;
    const isGuarded = node.type === 'Statement' && !site.pinned && guarded.has(lines.lineAt(node.pos));
    const isParentReached = !parent || (isReached[parent.index] === true && !left.has(parent));
    isReached.push(isParentReached && !isGuarded && !branches.skipped.has(node));
    if (leaves(branches.mark(node), scope !== undefined) && parent?.node.type === 'Statement')
      left.add(parent.parent);
  }
  const unused = findUnusedFunctions(script, functions, isReached);
  return ({ index, scope }) => isReached[index] === true && !(scope && unused.has(scope.name.value));
}
