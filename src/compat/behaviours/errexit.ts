import { defineChanges, type Report, type Rule } from '../rule.ts';
import { findOption } from '../tree/call.ts';
import { isInPipeline, isTested } from '../tree/flow.ts';
import { isSource } from '../tree/quoted-code.ts';
import { addTo, oncePerScript, type Script } from '../tree/script.ts';
import { ancestors, type NodeOf, type Site } from '../tree/sites.ts';
import { sketch, UNKNOWN } from '../tree/words.ts';
import { hasTrap } from './traps.ts';

const SAY_WHICH = 'Add `|| exit` or `|| true`.';

export const ERREXIT = defineChanges({
  'errexit-subshell': [
    '4.0',
    'From 4.0 on, `set -e` and the `ERR` trap act when a `( ... )` fails.',
    SAY_WHICH,
  ],
  'errexit-pipeline': [
    '4.0',
    'From 4.0 on, `set -e` and the `ERR` trap act on a failed pipeline that ends in a loop or a group.',
    SAY_WHICH,
  ],
  'errexit-command': [
    '4.0',
    'Before 4.0, `set -e` and the `ERR` trap act on a failure after `command`, even in a condition.',
    'Leave out `command`, or put it in a subshell: `(command ...)`.',
  ],
  'errexit-source': [
    '4.0',
    'Before 4.0, `set -e` stays on inside a file that is sourced in a condition.',
    'Put `set +e` before it and `set -e` after it.',
  ],
  'errexit-tested-substitution': [
    '4.0',
    'From 4.0 on, `set -e` does nothing inside a `$( )` whose status is tested.',
    'Join the commands with `&&`.',
  ],
  'errexit-test': [
    '4.1',
    'From 4.1 on, `set -e` and the `ERR` trap act when `(( ))` gives 0 or `[[ ]]` is false.',
    'Count with `i=$((i + 1))`; after a test, add `|| exit` or `|| true`.',
  ],
  'errexit-redirection': [
    '5.1',
    'From 5.1 on, `set -e` and the `ERR` trap act when the redirection of a loop or a group fails.',
    SAY_WHICH,
  ],
});

/** Commands that are there to fail, or to answer a question. */
const OFTEN_FAILS = /^(false|exit|return|test|\[|grep|cmp|diff|let)$/;
const NEVER_FAILS = /^(:|true|echo|printf|pwd|set|shopt|trap|umask|export|local|declare|unset|sleep)$/;

/** Whether a failure here is left to `set -e`. The last command of a function is taken to be its answer. */
function isUnchecked(site: Site): boolean {
  if (isTested(site) || isInPipeline(site)) return false;
  const above = [...ancestors(site)];
  const index = above.findIndex(({ node }) => node.type === 'Statement');
  const [statement, list, owner, outer] = above.slice(index);
  if (statement?.node.type !== 'Statement' || statement.node.background) return false;
  if (list?.node.type !== 'CompoundList' || !owner) return true;
  const isLast = list.node.commands.at(-1) === statement.node;
  return !(isLast && (outer?.node.type === 'Function' || owner.node.type === 'Subshell'));
}

/** `((x = 1))` and `((n += 1))` are never 0 in practice, nor is `((n++))` if `n` starts above 0. */
function mayGiveZero(body: string, script: Script): boolean {
  const counter = /^\s*(\w+)\+\+\s*$/.exec(body)?.[1];
  if (counter) return !countsFromOne(script).has(counter);
  return !/^\s*(\+\+\w+|\w+\s*\+?=\s*[1-9]\d*|[1-9]\d*)\s*$/.test(body);
}

const countsFromOne = oncePerScript((script) => {
  const names = [...script.assigned].filter(([, writes]) => {
    const starts = writes.filter(({ site }) => site.node.type !== 'ArithmeticWord');
    return (
      starts.length > 0 &&
      starts.every(({ use }) => typeof use.value === 'string' && /^[1-9]\d*$/.test(use.value))
    );
  });
  return new Set(names.map(([name]) => name));
});

/** Whether `[[ ]]` compares two texts that the script shows to be the same. */
function holds({ expression }: NodeOf<'TestCommand'>, site: Site, script: Script): boolean {
  if (expression.type !== 'TestBinary' || !/^(==?|-eq)$/.test(expression.operator)) return false;
  const values = new Set([expression.left, expression.right].flatMap((word) => script.values.of(word, site)));
  return values.size === 1 && ![...values].join('').includes(UNKNOWN);
}

/** Without `set -e`, only the last command of a subshell can make it fail. */
function mayFail(site: Site, script: Script): boolean {
  const all = script.within(site);
  const last = all.findLastIndex(({ parent }) => parent?.parent === site);
  return all.slice(script.options.isOn('errexit', site) ? 0 : last).some(({ node, call }) => {
    if (!call) return /^(TestCommand|ArithmeticCommand|Negation)$/.test(node.type);
    const isSafe = /^(exit|cd)$/.test(call.name) && /^(0|\/|\/tmp)$/.test(call.args[0]?.text ?? '');
    return !NEVER_FAILS.test(call.name) && !isSafe;
  });
}

function showsFailure(site: Site, script: Script): boolean {
  return script
    .within(site)
    .some(
      (inner) =>
        (OFTEN_FAILS.test(inner.call?.name ?? '') ||
          /^(TestCommand|ArithmeticCommand)$/.test(inner.node.type)) &&
        (!isTested(inner) || inner.parent?.node.type === 'AndOr'),
    );
}

const testedFunctions = oncePerScript(
  (script) => new Set([...script.functions].filter((name) => script.callsTo(name).some(isTested))),
);

/** `set -e` does nothing inside these. */
const alwaysTestedFunctions = oncePerScript(
  (script) => new Set([...testedFunctions(script)].filter((name) => script.callsTo(name).every(isTested))),
);

/** For each plain file name, the words that hold it. */
const mentions = oncePerScript((script) => {
  const words = new Map<string, Site[]>();
  for (const site of script.sites) if (site.node.type === 'Word') addTo(words, sketch(site.node), site);
  return words;
});

/** A file that the script names only here, and so neither makes nor tests. */
function checkRedirections({ redirects }: NodeOf<'Redirected'>, report: Report, script: Script): void {
  for (const redirect of redirects) {
    if (redirect.type !== 'Redirect' || !/^(<|>>?)$/.test(redirect.operator)) continue;
    const path = sketch(redirect.target);
    if (path.includes(UNKNOWN) || /^\/(dev|etc|proc|tmp)\//.test(path)) continue;
    if ((redirect.operator === '<' || path[0] === '/') && mentions(script).get(path)?.length === 1)
      report(ERREXIT['errexit-redirection'], redirect);
  }
}

function checkCommand(node: NodeOf<'Command'>, site: Site, report: Report, script: Script): void {
  const { call, scope } = site;
  if (!call || isInPipeline(site)) return;
  const isWrapped = node.name?.value === 'command' && call.name[0] !== '-' && !NEVER_FAILS.test(call.name);
  if (!isWrapped && !isSource(call)) return;
  if (isWrapped && node.name && (isTested(site) || testedFunctions(script).has(scope?.name.value ?? '')))
    report(ERREXIT['errexit-command'], node.name);
  else if (isSource(call) && isTested(site) && script.options.isOn('errexit', site))
    report(ERREXIT['errexit-source'], call.at);
}

function checkSet(site: Site, report: Report): void {
  const option = site.call?.name === 'set' && findOption(site.call, 'e');
  const substitution = site.parent?.parent?.parent;
  if (option && substitution?.node.type === 'CommandExpansion' && isTested(substitution))
    report(ERREXIT['errexit-tested-substitution'], option.at);
}

export const checkErrexit: Rule = (site, report, script) => {
  const { node } = site;
  checkSet(site, report);
  const isTrapped =
    hasTrap(script, 'ERR') &&
    site.code.runner !== 'trap' &&
    (!site.scope || script.options.isOn('errtrace', site));
  if (!isTrapped && !script.options.isOn('errexit', site)) return;
  if (node.type === 'Command') checkCommand(node, site, report, script);
  else if (node.type === 'Subshell') {
    if (isUnchecked(site) && site.parent?.node.type !== 'Function' && mayFail(site, script))
      report(ERREXIT['errexit-subshell'], { pos: node.pos, end: node.pos + 1 });
  } else if (node.type === 'TestCommand' || node.type === 'ArithmeticCommand') {
    const canFail = node.type === 'TestCommand' ? !holds(node, site, script) : mayGiveZero(node.body, script);
    if (canFail && isUnchecked(site) && !alwaysTestedFunctions(script).has(site.scope?.name.value ?? ''))
      report(ERREXIT['errexit-test'], node);
  } else if (node.type === 'Redirected') {
    if (node.command.type !== 'Subshell' && isUnchecked(site)) checkRedirections(node, report, script);
  } else if (node.type === 'Pipeline' && node.commands.length > 1) {
    const last = script.within(site).find((inner) => inner.node === node.commands.at(-1));
    if (!last || last.node.type === 'Command' || isTested(last) || !isUnchecked(site)) return;
    if (showsFailure(script.options.isOn('pipefail', site) ? site : last, script))
      report(ERREXIT['errexit-pipeline'], { pos: last.node.pos, end: last.node.pos + 1 });
  }
};
