import { defineChanges, type Report, type Rule } from '../rule.ts';
import { forkAround } from '../tree/flow.ts';
import type { Script } from '../tree/script.ts';
import { ancestors, type NodeOf, type Site } from '../tree/sites.ts';

export const PROCESSES = defineChanges({
  'status-in-pipeline': [
    '4.2',
    'Before 4.2, `$?` is 0 in the later commands of a pipeline.',
    'Keep it in a variable before the pipeline.',
  ],
  'line-in-for': [
    '4.3',
    'Before 4.3, `$LINENO` in the words of a `for` is the line on which the loop ends.',
    'Keep it in a variable before the loop.',
  ],
  'subshell-count': [
    '4.4',
    'From 4.4 on, `BASH_SUBSHELL` also counts `<( )` and a simple command in the background.',
    'Put the commands in `( ... )`, which always counts.',
  ],
  'continued-here-document': [
    '5.0',
    'Before 5.0, inside `$( )`, a backslash at the end of a line joins lines even in a quoted here-document.',
    "Read it with `IFS= read -r -d '' text <<'END'`.",
  ],
  'shell-level': [
    '5.0',
    'From 5.0 on, a bash that a subshell starts as its last command gets a `SHLVL` that is one lower.',
    'Count the levels in a variable of your own.',
  ],
  'line-in-substitution': [
    '5.2',
    'The value of `$LINENO` inside a `$( )` of several lines changed in 5.2.',
    'Keep it in a variable before the substitution.',
  ],
  'last-argument-after-pipeline': [
    '5.0',
    'From 5.0 on, a pipeline leaves `$_` as it was; before, it empties it.',
    'Keep the argument in a variable.',
  ],
  'argument-stack': [
    '5.0',
    'From 5.0 on, `BASH_ARGC` and `BASH_ARGV` also hold the arguments of the level at which `extdebug` was turned on.',
    'Count from the start of the array, not from its end.',
  ],
});

function substitutionAround(site: Site): NodeOf<'CommandExpansion'> | undefined {
  for (const { node } of ancestors(site))
    if (node.type === 'CommandExpansion' && node.text[0] === '$') return node;
  return undefined;
}

function checkVariable(name: string, site: Site, report: Report): void {
  const { node, code } = site;
  if (name === 'LINENO') {
    if (substitutionAround(site)?.text.includes('\n')) report(PROCESSES['line-in-substitution'], node);
    const loop = site.parent?.parent?.node;
    if (loop?.type === 'For' && code.text.indexOf('\n', node.end) < loop.end - 1)
      report(PROCESSES['line-in-for'], node);
    return;
  }
  const { fork, start } = forkAround(site) ?? {};
  if (name === 'BASH_SUBSHELL') {
    const isSimple = start?.node.type === 'Statement' && start.node.command.type === 'Command';
    if (fork === 'process substitution' || isSimple) report(PROCESSES['subshell-count'], node);
  } else if (name === 'SHLVL') {
    if (code.runner === 'shell' && (fork === 'subshell' || fork === 'substitution'))
      report(PROCESSES['shell-level'], node);
  } else if (start?.node.type === 'Command' && start.parent?.node.type === 'Pipeline') {
    if (start.parent.node.commands[0] !== start.node) report(PROCESSES['status-in-pipeline'], node);
  }
}

function followsPipeline(site: Site, script: Script): boolean {
  const statement = [...ancestors(site)].find(({ node }) => node.type === 'Statement');
  const before = statement && script.before(statement)?.node;
  return (
    before?.type === 'Statement' && before.command.type === 'Pipeline' && before.command.commands.length > 1
  );
}

export const checkProcesses: Rule = (site, report, script) => {
  const { node } = site;
  if (
    node.type === 'HereDoc' &&
    node.delimiter?.quoted &&
    node.body.text.includes('\\\n') &&
    substitutionAround(site)
  )
    report(PROCESSES['continued-here-document'], node.delimiter);
  for (const { name, access, index } of script.usesAt(site)) {
    if (name === 'BASH_ARGC' && /^[@*]$/.test(index ?? '') && script.options.isOn('extdebug', site))
      report(PROCESSES['argument-stack'], node);
    if (name === '_' && access === 'read' && followsPipeline(site, script))
      report(PROCESSES['last-argument-after-pipeline'], node);
    if (access === 'read' && /^(LINENO|BASH_SUBSHELL|SHLVL|\?)$/.test(name))
      checkVariable(name, site, report);
  }
};
