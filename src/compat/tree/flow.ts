import type { Pipeline } from 'unbash';
import { DECLARERS } from './call.ts';
import type { Script } from './script.ts';
import { ancestors, type Site } from './sites.ts';

export const LOOPS = new Set(['For', 'ArithmeticFor', 'While', 'Select']);

const OWN_SHELL = new Set(['Subshell', 'CommandExpansion', 'ProcessSubstitution']);

export function isNegated({ prefixes }: Pipeline): boolean {
  return prefixes.filter(({ type }) => type === 'Negation').length % 2 === 1;
}

export function isInPipeline({ parent }: Site): boolean {
  return parent?.node.type === 'Pipeline' && parent.node.commands.length > 1;
}

/** Whether `if`, `while`, `!`, `&&` or `||` tests the command, or one around it in the same shell and function. */
export function isTested(site: Site): boolean {
  let child = site.node;
  for (const { node } of ancestors(site)) {
    if (node.type === 'Function' || OWN_SHELL.has(node.type)) return false;
    if (node.type === 'Pipeline' && isNegated(node)) return true;
    if (node.type === 'AndOr' && node.commands.at(-1) !== child) return true;
    if ('clause' in node && node.clause === child) return true;
    child = node;
  }
  return false;
}

/** Whether the command after this one reads `$?`. */
export function isStatusRead(site: Site, script: Script): boolean {
  const next = script.after(site.parent?.node.type === 'Statement' ? site.parent : site);
  const { pos = 0, end = 0 } = next?.node ?? {};
  return next?.code.text.slice(pos, Math.min(end, pos + 80)).includes('$?') ?? false;
}

/** Whether anything depends on a command's failing. */
export function isStatusUsed(site: Site, script: Script): boolean {
  return (
    isTested(site) ||
    isStatusRead(site, script) ||
    script.options.isOn('errexit', site) ||
    !script.after(site)
  );
}

export type Fork = 'subshell' | 'substitution' | 'process substitution' | 'pipeline' | 'background';

/** What a site is the start of, if bash runs it in a process of its own. */
export function forkAt(site: Site): Fork | undefined {
  const { node } = site;
  if (node.type === 'Subshell') return 'subshell';
  if (node.type === 'CommandExpansion') return 'substitution';
  if (node.type === 'ProcessSubstitution') return 'process substitution';
  if (node.type === 'Statement' && node.background) return 'background';
  return isInPipeline(site) ? 'pipeline' : undefined;
}

/** The innermost fork that holds a site, within its function. */
export function forkAround(site: Site): { fork: Fork; start: Site } | undefined {
  for (const start of [site, ...ancestors(site)]) {
    if (start.node.type === 'Function') break;
    const fork = forkAt(start);
    if (fork) return { fork, start };
  }
  return undefined;
}

/** Whether an expansion stands in double quotes or a here-document, perhaps inside other expansions. */
export function isQuoted(site: Site): boolean {
  for (const { node } of ancestors(site)) {
    if (node.type === 'DoubleQuoted' || node.type === 'HereDocBody') return true;
    if (node.type === 'Script' || node.type === 'Statement') break;
  }
  return false;
}

const EXPANDS_TO_WORDS = new Set(['Command', 'For', 'Select', 'ArrayValue']);

/** Whether a word may become several, by braces, splitting or globs. */
export function makesWords({ node, parent }: Site): boolean {
  return node.type === 'Word' && EXPANDS_TO_WORDS.has(parent?.node.type ?? '');
}

/** The word that a part belongs to, through double quotes. */
export function wordOf({ parent }: Site): Site | undefined {
  return parent?.node.type === 'DoubleQuoted' ? parent.parent : parent;
}

/** Whether an assignment is an argument of `declare` or its kin. */
export function isDeclared({ node, parent }: Site): boolean {
  const call = parent?.call;
  return node.type === 'Assignment' && !!call && DECLARERS.has(call.name) && node.pos > call.at.pos;
}
