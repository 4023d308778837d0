import { defineNamed, ONLY_WHERE_KNOWN, type Rule } from '../rule.ts';
import { findOption } from '../tree/call.ts';

const OPTIONAL = 'If the script can do without it, add `2>/dev/null || true`.';
const ALREADY_SO = 'Older bash needs no such option, so add `2>/dev/null || true`.';
const EXPAND_ONCE = 'Check keys before they reach arithmetic, `unset` or `test -v`.';

export const SHELL_OPTIONS = defineNamed('shopt', (name) => `\`shopt ${name}\``, {
  autocd: ['4.0', OPTIONAL],
  checkjobs: ['4.0', OPTIONAL],
  compat32: ['4.0', ALREADY_SO],
  dirspell: ['4.0', OPTIONAL],
  globstar: ['4.0', 'Use `find`.'],
  compat40: ['4.1', ALREADY_SO],
  compat41: ['4.2', ALREADY_SO],
  lastpipe: ['4.2', 'Read from a process substitution: `while ...; done < <(command)`.'],
  compat42: ['4.3', ALREADY_SO],
  complete_fullquote: ['4.3', OPTIONAL],
  direxpand: ['4.3', OPTIONAL],
  globasciiranges: ['4.3', 'Set `LC_COLLATE=C`, or use classes such as `[[:upper:]]`.'],
  compat43: ['4.4', ALREADY_SO],
  inherit_errexit: ['4.4', 'Start each substitution with `set -e`: `$(set -e; ...)`.'],
  assoc_expand_once: ['5.0', EXPAND_ONCE],
  compat44: ['5.0', ALREADY_SO],
  localvar_inherit: ['5.0', 'Copy the value: `local name=$name`.'],
  localvar_unset: ['5.0', 'Assign an empty value instead of unsetting.'],
  progcomp_alias: ['5.0', OPTIONAL],
  syslog_history: ['5.0', ONLY_WHERE_KNOWN],
  globskipdots: ['5.2', 'Write `.[!.]* ..?*` to leave out `.` and `..`.'],
  noexpand_translation: ['5.2', OPTIONAL],
  patsub_replacement: ['5.2', 'To turn it off, add `2>/dev/null || true`: before 5.2, `&` is never special.'],
  varredir_close: ['5.2', 'Close the descriptor yourself: `exec {fd}>&-`.'],
  array_expand_once: ['5.3', `Use \`assoc_expand_once\` from 5.0 on. ${EXPAND_ONCE}`],
  bash_source_fullpath: [
    '5.3',
    'Resolve the folder yourself: `$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)`.',
  ],
});

export const checkShellOptions: Rule = (site, report, script) => {
  const call = script.callAt(site);
  if (call?.name !== 'shopt' || findOption(call, 'o')) return;
  for (const operand of call.operands) {
    for (const name of script.values.of(operand.word, site)) {
      const option = SHELL_OPTIONS.get(name);
      if (option) report(option, operand);
    }
  }
};
