import { defineChanges, type Report, type Rule } from '../rule.ts';
import type { Call } from '../tree/call.ts';
import { forkAround, forkAt, LOOPS } from '../tree/flow.ts';
import { oncePerScript, type Script } from '../tree/script.ts';
import { ancestors, type Site } from '../tree/sites.ts';
import { unboundReads } from './unset.ts';

const OWN_SUBSHELL = 'Put the commands in `( ... )`.';

export const TRAPS = defineChanges({
  'trap-line': [
    '4.0',
    'Before 4.0, `$LINENO` in a trap is often not the line of the command: inside a block or function, or on exit.',
    'Treat the number as a hint, and print `$BASH_COMMAND` too.',
  ],
  'trap-list-in-subshell': [
    '4.2',
    "Before 4.2, `trap` in a pipeline or in `( ... )` does not list the script's traps.",
    'Write `$(trap -p)`.',
  ],
  'exit-trap-hides-error': [
    '4.1',
    'Before 4.1, a script with `set -e` and an `EXIT` trap exits with 0 when it stops at an unset variable.',
    'Set a flag on the last line, and let the trap `exit 1` without it.',
  ],
  'exit-trap-in-group': [
    '4.3',
    'Before 4.3, an `EXIT` trap that is set in `<( )`, or in a group in a pipeline or the background, never runs.',
    OWN_SUBSHELL,
  ],
  'exit-trap-redirected': [
    '4.4',
    'Before 4.4, when `set -e` stops the script in a redirected function, the `EXIT` trap is redirected too.',
    'Keep a copy with `exec 3>&1`, and let the trap write to `>&3`.',
  ],
  'return-in-trap': [
    '4.4',
    "From 4.4 on, a bare `return` in a trap gives the status from before the trap; before, of the trap's last command.",
    'Give the status.',
  ],
  'child-trap': [
    '5.0',
    'Before 5.0, a `CHLD` trap runs only with job control.',
    'Turn it on with `set -m`, or use `wait`.',
  ],
  'wait-for-substitutions': [
    '5.0',
    'From 5.0 to 5.2, a bare `wait` also waits for a process substitution, so it hangs after `exec > >(...)`.',
    'Keep each `$!`, and give them to `wait`.',
  ],
  'exit-trap-in-function': [
    '5.1',
    'Before 5.1, an `EXIT` trap that a function sets in a pipeline or the background never runs.',
    OWN_SUBSHELL,
  ],
  'exit-trap-local': [
    '5.2',
    "From 5.2 on, when `set -e` stops the script in a function, the `EXIT` trap no longer sees that function's local variables.",
    'Make the variable global.',
  ],
  'extdebug-traces': [
    '4.4',
    'From 4.4 on, `shopt -s extdebug` also lets functions and subshells inherit the `DEBUG` trap.',
    'Add `set -T`.',
  ],
});

function signalsOf({ operands, options }: Call): string[] {
  if (options.length > 0 || /^-?$/.test(operands[0]?.text ?? '')) return [];
  return operands
    .slice(1)
    .map(({ text }) => (text === '0' ? 'EXIT' : text.toUpperCase().replace(/^SIG/, '')));
}

const trapped = oncePerScript(
  (script) => new Set(script.callsTo('trap').flatMap(({ call }) => (call ? signalsOf(call) : []))),
);

export function hasTrap(script: Script, signal: string): boolean {
  return trapped(script).has(signal);
}

const setsTrapsOnlyOutsideForks = oncePerScript((script) => {
  const setters = script.callsTo('trap').filter(({ call }) => call && signalsOf(call).length > 0);
  return setters.length > 0 && !setters.some(forkAround);
});

/** The names that some function makes local, and that the top level never assigns. */
const onlyLocals = oncePerScript(
  (script) =>
    new Set(
      [...script.assigned].flatMap(([name, writes]) =>
        writes.every(({ site }) => script.isLocal(name, site)) ? name : [],
      ),
    ),
);

const printsOnExit = oncePerScript((script) =>
  script
    .callsTo('trap')
    .some(
      ({ call }) =>
        call && signalsOf(call).includes('EXIT') && /echo|printf/.test(call.operands[0]?.text ?? ''),
    ),
);

/** Whether some command stands in a block or a followed function, on a later line than that starts on. */
const hasLongBlocks = oncePerScript((script) =>
  script.sites.some(({ node, code }) => {
    const isBlock = LOOPS.has(node.type) || node.type === 'If' || node.type === 'Case';
    const isFollowed = node.type === 'Function' && script.options.isEverOn('errtrace');
    return (isBlock || isFollowed) && code.text.slice(node.pos, node.end).includes('\n');
  }),
);

const forkedFunctions = oncePerScript((script) => {
  const isForked = (site: Site) => forkAt(site) ?? (site.parent && forkAt(site.parent));
  return new Set(
    [...script.functions].filter((name) =>
      script.callsTo(name).some((site) => /^(pipeline|background)$/.test(isForked(site) ?? '')),
    ),
  );
});

const holdsSubstitutionOpen = oncePerScript((script) =>
  script
    .callsTo('exec')
    .some(
      ({ node }) =>
        node.type === 'Command' &&
        node.redirects.some(
          (redirect) => redirect.type === 'Redirect' && redirect.target?.text.startsWith('>('),
        ),
    ),
);

function checkExitTrap(call: Call, site: Site, report: Report, script: Script): void {
  const [action] = call.operands;
  const names = [...(action?.text.matchAll(/\$\{?(\w+)/g) ?? [])];
  if (
    action &&
    script.options.isOn('errexit', site) &&
    names.some(([, name = '']) => onlyLocals(script).has(name))
  )
    report(TRAPS['exit-trap-local'], action);
  const around = forkAround(site);
  if (!around) {
    if (forkedFunctions(script).has(site.scope?.name.value ?? ''))
      report(TRAPS['exit-trap-in-function'], call.at);
    else if (script.options.isEverOn('errexit') && unboundReads(script).size > 0)
      report(TRAPS['exit-trap-hides-error'], call.at);
    return;
  }
  const { node } = around.start;
  const { type } = node.type === 'Statement' ? node.command : node;
  if (type === 'BraceGroup' || type === 'ProcessSubstitution') report(TRAPS['exit-trap-in-group'], call.at);
}

function checkTrap(call: Call, site: Site, report: Report, script: Script): void {
  const [action] = call.operands;
  const isListing = call.options.length === 0 ? !action : call.options[0]?.letter === 'p';
  const isForked = /^(pipeline|subshell|background)$/.test(forkAround(site)?.fork ?? '');
  if (
    isListing &&
    isForked &&
    setsTrapsOnlyOutsideForks(script) &&
    !/^(DEBUG|ERR|RETURN)$/.test(action?.text ?? '')
  )
    report(TRAPS['trap-list-in-subshell'], call.at);
  const signals = signalsOf(call);
  if (signals.includes('EXIT')) checkExitTrap(call, site, report, script);
  if (signals.includes('DEBUG') && script.options.isOn('extdebug', site) && script.functions.size > 0)
    report(TRAPS['extdebug-traces'], call.at);
  if (signals.includes('CHLD') && !script.options.isEverOn('monitor')) report(TRAPS['child-trap'], call.at);
  const isOff = (signal: string) =>
    signal === 'ERR' ? hasLongBlocks(script) : !/^(DEBUG|RETURN)$/.test(signal);
  if (action && /\$\{?LINENO/.test(action.text) && signals.some(isOff)) report(TRAPS['trap-line'], action);
}

export const checkTraps: Rule = (site, report, script) => {
  const { node, call } = site;
  if (!call || node.type !== 'Command') return;
  if (call.name === 'trap') checkTrap(call, site, report, script);
  else if (call.name === 'wait' && call.args.length === 0 && holdsSubstitutionOpen(script))
    report(TRAPS['wait-for-substitutions'], call.at);
  else if (call.name === 'return' && call.args.length === 0 && site.code.runner === 'trap' && !site.scope) {
    const [statement, list] = ancestors(site);
    if (list?.node.type === 'Script' && list.node.commands[0] !== statement?.node)
      report(TRAPS['return-in-trap'], call.at);
  } else if (
    script.functions.has(call.name) &&
    script.options.isOn('errexit', site) &&
    printsOnExit(script)
  ) {
    const redirect = node.redirects.find(({ operator, descriptor }) => operator.includes('>') && !descriptor);
    if (redirect && site.parent?.node.type === 'Statement') report(TRAPS['exit-trap-redirected'], redirect);
  }
};
