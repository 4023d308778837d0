import { defineChanges, defineNamed, ONLY_WHERE_KNOWN, type Report, type Rule } from '../rule.ts';
import type { Site } from '../tree/sites.ts';
import type { VariableUse } from '../tree/variables.ts';
import { isNewer, parseVersion } from '../versions.ts';

/** Bash sets these, so reading one needs it. */
export const PROVIDED_VARIABLES = defineNamed('variable', (name) => `\`$${name}\``, {
  BASHPID: ['4.0', 'Use `$(exec sh -c \'echo "$PPID"\')`, or `$$` outside a subshell.'],
  BASH_ALIASES: ['4.0', 'Use `alias`.'],
  BASH_CMDS: ['4.0', 'Use `hash -t`.'],
  COMP_KEY: ['4.0', 'Give it a default: `${COMP_KEY-}`.'],
  COMP_TYPE: ['4.0', 'Give it a default: `${COMP_TYPE-}`.'],
  READLINE_LINE: ['4.0', ONLY_WHERE_KNOWN],
  READLINE_POINT: ['4.0', ONLY_WHERE_KNOWN],
  BASHOPTS: ['4.1', 'Use `shopt -q NAME` or `shopt -p`.'],
  BASH_ARGV0: ['5.0', 'Use `$0`.'],
  EPOCHREALTIME: ['5.0', 'Use `$(date +%s.%N)` where `date` knows `%N`, else whole seconds.'],
  EPOCHSECONDS: ['5.0', 'Use `$(date +%s)`.'],
  READLINE_MARK: ['5.1', ONLY_WHERE_KNOWN],
  SRANDOM: ['5.1', 'Use `$(od -An -N4 -tu4 /dev/urandom)`.'],
  READLINE_ARGUMENT: ['5.2', ONLY_WHERE_KNOWN],
  BASH_MONOSECONDS: ['5.3', 'Use `$SECONDS`.'],
  BASH_TRAPSIG: ['5.3', "Set a trap for each signal and pass its name: `trap 'handle INT' INT`."],
});

/** Bash obeys these, so setting one needs it. */
export const OBEYED_VARIABLES = defineNamed('setting', (name) => `Setting \`${name}\``, {
  BASH_ALIASES: ['4.0', 'Use `alias`.'],
  BASH_CMDS: ['4.0', 'Use `hash -p`.'],
  PROMPT_DIRTRIM: ['4.0', 'Shorten `$PWD` yourself, in `PROMPT_COMMAND`.'],
  READLINE_LINE: ['4.0', ONLY_WHERE_KNOWN],
  READLINE_POINT: ['4.0', ONLY_WHERE_KNOWN],
  BASH_XTRACEFD: ['4.1', 'Redirect stderr, where the trace goes.'],
  FUNCNEST: ['4.2', 'Compare `${#FUNCNAME[@]}` with your limit.'],
  BASH_COMPAT: ['4.3', 'Use `shopt -s compatNN`.'],
  CHILD_MAX: ['4.3', 'Wait for each child soon after it ends.'],
  BASH_LOADABLES_PATH: ['4.4', 'Give `enable -f` a full path.'],
  EXECIGNORE: ['4.4', 'Leave the folder out of `PATH`.'],
  PS0: ['4.4', 'Use a `DEBUG` trap.'],
  BASH_ARGV0: ['5.0', "Start a new shell with the name: `bash -c 'source ./script' NAME`."],
  BASH_REMATCH: ['5.1', 'Copy it to an array of your own.'],
  READLINE_MARK: ['5.1', ONLY_WHERE_KNOWN],
  GLOBSORT: ['5.3', 'Sort the names with `sort`.'],
});

export const VALUES = defineChanges({
  'unlimited-history': ['4.3', 'A negative `HISTSIZE` or `HISTFILESIZE`', 'Use a large number.'],
  'prompt-command-array': [
    '5.1',
    '`PROMPT_COMMAND` as an array',
    'Join the commands with `;` in one string.',
  ],
  'arithmetic-seed': ['5.1', 'An expression assigned to `RANDOM` or `SECONDS`', 'Put it in `$(( ))`.'],
  'time-precision': ['5.3', 'More than three decimals in `TIMEFORMAT`', 'Use at most three, as in `%3R`.'],
});

/** `${EPOCHSECONDS:-$(date +%s)}` is written to work where the variable is missing. */
function hasFallback({ node }: Site, { at }: VariableUse): boolean {
  const operation = node === at && node.type === 'ParameterExpansion' ? node.operation : undefined;
  return operation?.type === 'Default' && /[-=]$/.test(operation.operator);
}

function checkWrite({ name, index, value, at }: VariableUse, report: Report): void {
  const text = typeof value === 'string' ? value : '';
  const setting = OBEYED_VARIABLES.get(name);
  // Older bash gives the default too.
  const isDefault = value === '' || (name === 'GLOBSORT' && /^\+?name$/.test(text));
  if (setting && (!isDefault || PROVIDED_VARIABLES.has(name))) {
    const level = name === 'BASH_COMPAT' ? parseVersion(text.replace(/^(\d)(\d)$/, '$1.$2')) : undefined;
    const isLaterLevel = level && isNewer(level, setting.version);
    report(isLaterLevel ? { ...setting, version: level, text: `Compatibility level ${level}` } : setting, at);
  }
  if (/^HIST(FILE)?SIZE$/.test(name) && /^-\d/.test(text)) report(VALUES['unlimited-history'], at);
  if (/^(RANDOM|SECONDS)$/.test(name) && /^[a-z_]|[\w\0][-+*/%]/i.test(text))
    report(VALUES['arithmetic-seed'], at);
  if (name === 'TIMEFORMAT' && /%[4-6]l?[RUS]/.test(text.replaceAll('%%', '')))
    report(VALUES['time-precision'], at);
  if (name === 'PROMPT_COMMAND' && (typeof value === 'object' || (index ?? '0') !== '0')) {
    report(VALUES['prompt-command-array'], at);
  }
}

export const checkVariables: Rule = (site, report, script) => {
  for (const use of script.usesAt(site)) {
    if (use.access === 'write' && !hasFallback(site, use)) checkWrite(use, report);
    const provided = use.access === 'read' && PROVIDED_VARIABLES.get(use.name);
    if (provided && !script.assigned.has(use.name) && !hasFallback(site, use)) report(provided, use.at);
  }
};
