import { BUILTINS } from '../builtins.ts';
import { NEW_BUILTINS } from '../features/builtins.ts';
import { defineChanges, type Rule } from '../rule.ts';
import { type Call, discards } from '../tree/call.ts';
import { isInPipeline, isTested } from '../tree/flow.ts';
import type { Script } from '../tree/script.ts';
import type { Site } from '../tree/sites.ts';

export const LISTINGS = defineChanges({
  'builtin-listing': [
    '4.0',
    'What this says of bash itself, and how, differs between versions.',
    'Ask for one entry by its name, and do not parse the text.',
  ],
});

/** For each builtin, the options with which it lists what bash has, when it is given no name. */
const LISTING_OPTIONS = new Map([
  ['compgen', /^([bk]|A(builtin|keyword|shopt|helptopic|enabled))$/],
  ['enable', /^[ap]*$/],
  ['hash', /^l$/],
  ['help', /^s?$/],
  ['kill', /^l$/],
  ['shopt', /^[psu]*$/],
  ['trap', /^l$/],
  ['ulimit', /a/],
]);

function lists({ name, options, operands }: Call, site: Site): boolean {
  const names = operands.map(({ text }) => text);
  if (name === 'type')
    return names.some((other) => NEW_BUILTINS.has(other) || other === 'coproc') && !isTested(site);
  const letters = options.map(({ letter, value }) => letter + (value?.text ?? '')).join('');
  if (names.length === 0) return LISTING_OPTIONS.get(name)?.test(letters) ?? false;
  return name === 'help' && letters === '' && names.some((topic) => BUILTINS.has(topic));
}

/** A listing that is searched or thrown away gives the same answer everywhere. */
function isShown(site: Site, script: Script): boolean {
  const reader = isInPipeline(site) ? script.after(site)?.call?.name : undefined;
  return site.node.type === 'Command' && !discards(site.node, 1) && !reader?.endsWith('grep');
}

export const checkListings: Rule = (site, report, script) => {
  const call = script.callAt(site);
  if (call && lists(call, site) && isShown(site, script)) report(LISTINGS['builtin-listing'], call.at);
};
