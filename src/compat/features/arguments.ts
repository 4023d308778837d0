import { BUILTINS } from '../builtins.ts';
import { defineChanges, defineNamed, ONLY_WHERE_KNOWN, type Report, type Rule } from '../rule.ts';
import { type Call, findOption } from '../tree/call.ts';
import type { Script } from '../tree/script.ts';
import { UNKNOWN } from '../tree/words.ts';

/** Old builtins and old options that learned to take something new. */
export const ARGUMENTS = defineChanges({
  'read-fractional-timeout': ['4.0', 'A fraction in `read -t`', 'Use whole seconds.'],
  'read-poll': ['4.0', '`read -t 0`', 'Use a timeout of one second, which reads the input too.'],
  'local-dash': [
    '4.4',
    '`local -`',
    'Save `$-` and restore the options before returning, or use a subshell.',
  ],
  'builtin-help': ['4.4', '`--help` on a builtin', 'Use `help NAME`.'],
  'wait-substitution': [
    '4.4',
    'Waiting for a process substitution',
    'Run the command with `&`, joined by a pipe made with `mkfifo`.',
  ],
  'kill-list': ['4.4', '`kill -L`', 'Use `kill -l`.'],
  'kill-attached-signal': ['5.0', 'A signal joined to `kill -s` or `-n`', 'Put a space before the signal.'],
  'history-delete-range': [
    '5.0',
    'A negative offset or a range in `history -d`',
    'Delete one entry at a time, by its number.',
  ],
  'umask-special-bits': ['5.0', 'A `umask` above 777', 'Use the last three digits.'],
  'local-print': ['5.1', '`local -p`', 'Use `declare -p NAME`.'],
  'wait-next-of': [
    '5.1',
    '`wait -n` with a list of jobs',
    'Poll the list with `kill -0`, then wait for the one that ended.',
  ],
  'wait-id-without-next': [
    '5.2',
    '`wait -p` without `-n`',
    'Add `-n`, which works from 5.1 on, or keep `$!` yourself.',
  ],
  'umask-full-modes': [
    '5.3',
    '`X`, `s`, `t` or a copied class in `umask`',
    'Spell out `r`, `w` and `x`, or use octal.',
  ],
  'bind-print-named': ['5.3', '`bind -p` or `-P` with command names', 'Use `bind -q NAME`.'],
  'bind-spaced-command': ['5.3', '`bind -x` without a colon', 'Write `"keys": command`.'],
});

export const READLINE_COMMANDS = defineNamed('readline', (name) => `The readline command \`${name}\``, {
  'dabbrev-expand': ['4.0', ONLY_WHERE_KNOWN],
  'shell-backward-kill-word': ['4.0', 'Use `backward-kill-word`.'],
  'shell-backward-word': ['4.0', 'Use `backward-word`.'],
  'shell-forward-word': ['4.0', 'Use `forward-word`.'],
  'shell-kill-word': ['4.0', 'Use `kill-word`.'],
  'shell-transpose-words': ['5.1', 'Use `transpose-words`.'],
  'spell-correct-word': ['5.2', ONLY_WHERE_KNOWN],
  'vi-edit-and-execute-command': ['5.2', 'Use `edit-and-execute-command`.'],
  'bash-vi-complete': ['5.3', 'Use `vi-complete`.'],
});

/** To these, `--help` is an ordinary argument. */
const WITHOUT_HELP = new Set([':', '[', 'echo', 'false', 'test', 'true']);

/** `kill -stop` names a signal; `kill -sstop` is `-s stop`. */
const SIGNAL_STARTING_WITH_S = /^-s(ig\w+|egv|top|tkflt|ys)$/i;

function checkRead(call: Call, report: Report): void {
  const timeout = findOption(call, 't')?.value;
  if (timeout && /^[\d\0]*\.[\d\0]+$/.test(timeout.text))
    report(ARGUMENTS['read-fractional-timeout'], timeout);
  if (timeout?.text === '0') report(ARGUMENTS['read-poll'], timeout);
}

function checkLocal(call: Call, report: Report): void {
  const dash = call.operands.find(({ text }) => text === '-');
  if (dash) report(ARGUMENTS['local-dash'], dash);
  const print = findOption(call, 'p');
  if (print) report(ARGUMENTS['local-print'], print.at);
}

function checkWait(call: Call, report: Report, script: Script): void {
  const [next, id] = [findOption(call, 'n'), findOption(call, 'p')];
  const [job] = call.operands;
  if (next && job) report(ARGUMENTS['wait-next-of'], job);
  if (script.onlyJobsAreSubstitutions && job && /^"?\$!"?$/.test(job.word.text))
    report(ARGUMENTS['wait-substitution'], job);
  // 5.1 accepts this, and leaves the variable unset.
  if (id && !next && job) report(ARGUMENTS['wait-id-without-next'], id.at);
}

function checkKill({ args: [first] }: Call, report: Report): void {
  if (first?.text === '-L') report(ARGUMENTS['kill-list'], first);
  else if (first && /^-(s[a-zA-Z]|n\d)/.test(first.text) && !SIGNAL_STARTING_WITH_S.test(first.text)) {
    report(ARGUMENTS['kill-attached-signal'], first);
  }
}

function checkHistory(call: Call, report: Report): void {
  const offset = findOption(call, 'd')?.value;
  if (offset?.text.includes('-')) report(ARGUMENTS['history-delete-range'], offset);
}

function checkUmask({ operands: [mode] }: Call, report: Report): void {
  if (!mode) return;
  if (/^0*[1-7][0-7]{3}$/.test(mode.text)) report(ARGUMENTS['umask-special-bits'], mode);
  if (/[-+=][rwx]*[Xstugo]/.test(mode.text)) report(ARGUMENTS['umask-full-modes'], mode);
}

function checkBind(call: Call, report: Report): void {
  const shellCommand = findOption(call, 'x')?.value;
  if (shellCommand && /^\s*"(\\.|[^"\\])*"\s+"/.test(shellCommand.text)) {
    report(ARGUMENTS['bind-spaced-command'], shellCommand);
  }
  const prints = findOption(call, 'p') ?? findOption(call, 'P');
  for (const operand of call.operands) {
    if (prints && /^[a-z-]+$/.test(operand.text)) report(ARGUMENTS['bind-print-named'], operand);
    const command = READLINE_COMMANDS.get(operand.text.slice(operand.text.lastIndexOf(':') + 1).trim());
    if (command && !operand.text.includes(UNKNOWN)) report(command, operand);
  }
}

const CHECKS = new Map<string, (call: Call, report: Report, script: Script) => void>([
  ['bind', checkBind],
  ['history', checkHistory],
  ['kill', checkKill],
  ['local', checkLocal],
  ['read', checkRead],
  ['umask', checkUmask],
  ['wait', checkWait],
]);

export const checkArguments: Rule = (site, report, script) => {
  const call = script.callAt(site);
  if (!call) return;
  const [first] = call.args;
  if (first?.text === '--help' && BUILTINS.has(call.name) && !WITHOUT_HELP.has(call.name)) {
    report(ARGUMENTS['builtin-help'], first);
  }
  CHECKS.get(call.name)?.(call, report, script);
};
