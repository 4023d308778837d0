import type { Script } from './script.ts';
import { ancestors, type Site } from './sites.ts';

/** Where an extended pattern stands, which decides when bash needs `extglob` for it. */
export type PatternPlace = 'test' | 'substitution' | 'command';

/** Bash does not parse patterns in these, or only when it runs them. */
const UNPARSED = new Set(['ParameterExpansion', 'HereDocBody', 'ArithmeticExpansion', 'ArithmeticCommand']);

function placeOf(site: Site): PatternPlace | undefined {
  const [word, owner] = ancestors(site);
  const test = owner?.node;
  // `!(command)` is a negated subshell, and `[[ !(word) ]]` a negated test.
  if (test?.type === 'Command' && test.name === word?.node) return undefined;
  const isPattern = test?.type === 'TestBinary' && test.right === word?.node && test.operator !== '=~';
  if (test?.type.startsWith('Test')) return isPattern ? 'test' : undefined;
  for (const { node } of ancestors(site)) {
    if (UNPARSED.has(node.type) || node.type === 'ExtendedGlob') return undefined;
    if (node.type === 'CommandExpansion' || node.type === 'ProcessSubstitution')
      return node.text[0] === '`' ? undefined : 'substitution';
  }
  return 'command';
}

/** The place of an extended pattern that bash parses while `extglob` is still off. */
export function findEarlyPattern(site: Site, script: Script): PatternPlace | undefined {
  if (site.node.type !== 'ExtendedGlob') return undefined;
  return script.options.isOn('extglob', script.parsedWith(site)) ? undefined : placeOf(site);
}
