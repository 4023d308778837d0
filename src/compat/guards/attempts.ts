import type { SyntaxNode } from 'unbash';
import { discards } from '../tree/call.ts';
import { isNegated } from '../tree/flow.ts';
import type { Script } from '../tree/script.ts';
import { ancestors, type Site } from '../tree/sites.ts';
import type { Change } from '../types.ts';
import { commandsOf, onlyPrints, refuses } from './branches.ts';

/** A command that tries a feature, and lets older bash go on. */
export interface Attempt {
  node: SyntaxNode;
  /** Older bash has another way, or needs none. Otherwise it goes on without the feature. */
  hasFallback: boolean;
}

/** Without one of these a command fails and bash goes on. Others stop the script, or give a wrong result. */
const FAILS_SOFTLY = /^(builtin:|option:|shopt:|completion:|printf-|read-|test-|local-dash)/;

/** A script does the same work with or without what these set. */
const ONLY_TUNES = /^(shopt|compopt|complete|bind|ulimit)$/;

/** A subshell or `eval` with more commands than this does the work itself, and is no mere trial. */
const MAX_TRIAL_COMMANDS = 3;

function silencedAround(site: Site, change: Change): Site | undefined {
  let survives = FAILS_SOFTLY.test(change.id) && !change.unparsable && site.node.type === 'Command';
  for (const above of [site, ...ancestors(site)]) {
    const { node, code } = above;
    if (node.type === 'Function') return undefined;
    if ('commands' in node && node.commands.length > MAX_TRIAL_COMMANDS) return undefined;
    if ((node.type === 'Subshell' && !change.unparsable) || (node.type === 'Script' && code.runner))
      survives = true;
    else if (node.type === 'Command' || node.type === 'Redirected') {
      if (survives && discards(node, 2)) return above;
      if (above === site) survives = false;
    }
  }
  return undefined;
}

interface Branches {
  hasSuccess: boolean;
  failure: SyntaxNode | undefined;
}

function branchesAfter(command: Site): Branches | undefined {
  const pipeline = command.parent?.node;
  const isInverted = pipeline?.type === 'Pipeline' && isNegated(pipeline);
  const tested = isInverted && command.parent ? command.parent : command;
  const [parent, list, compound] = ancestors(tested);
  if (parent?.node.type === 'AndOr') {
    const { commands, operators } = parent.node;
    const index = commands.findIndex(({ pos }) => pos === tested.node.pos);
    const next = operators.indexOf(isInverted ? '&&' : '||', index);
    if (index < operators.length)
      return { hasSuccess: next !== index, failure: next < 0 ? undefined : commands[next + 1] };
  }
  const branch = compound?.node;
  if ((branch?.type !== 'If' && branch?.type !== 'Elif') || branch.clause !== list?.node) return undefined;
  const otherwise = branch.type === 'If' ? (branch.elif[0] ?? branch.else) : undefined;
  return { hasSuccess: true, failure: isInverted ? branch.then : otherwise };
}

/** `[[ -v cache[$key] ]] && use && return 0` is a short cut, which older bash never takes. */
function isShortCut(site: Site): boolean {
  const above = [...ancestors(site)];
  const index = above.findIndex(({ node }) => !node.type.startsWith('Test'));
  const [chain, statement, list] = above.slice(index, index + 3).map(({ node }) => node);
  if (chain?.type !== 'AndOr' || chain.commands.length < 3 || chain.operators.includes('||')) return false;
  const last = chain.commands.at(-1);
  const succeeds = last?.type === 'Command' && last.name?.text === 'return' && last.args[0]?.text === '0';
  return (
    succeeds &&
    list?.type === 'CompoundList' &&
    list.commands.at(-2) !== statement &&
    list.commands.at(-1) !== statement
  );
}

/** Reads `mapfile ... 2>/dev/null || other`, and the same in an `if`. */
export function findAttempt(site: Site, change: Change, script: Script): Attempt | undefined {
  if (change.id === 'test-element-set' && isShortCut(site)) return { node: site.node, hasFallback: false };
  const command = silencedAround(site, change);
  if (!command) return undefined;
  const { node } = command;
  const tunes = ONLY_TUNES.test(command.call?.name ?? '');
  const branches = branchesAfter(command);
  if (!branches)
    return tunes && !script.options.isOn('errexit', command) ? { node, hasFallback: false } : undefined;
  const { hasSuccess, failure } = branches;
  if (refuses(failure, script)) return undefined;
  const doesNothing = commandsOf(failure).every(
    (other) => other.type === 'Command' && /^(true|:)$/.test(other.name?.text ?? ''),
  );
  return { node, hasFallback: doesNothing ? tunes || hasSuccess : !onlyPrints(failure) };
}
