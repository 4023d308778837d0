import { defineNamed, ONLY_WHERE_KNOWN, type Rule } from '../rule.ts';

const READ_LOOP = 'Use `while IFS= read -r line; do lines+=("$line"); done`.';

export const NEW_BUILTINS = defineNamed('builtin', (name) => `\`${name}\``, {
  compopt: ['4.0', 'Give the option to `complete -o`.'],
  mapfile: ['4.0', READ_LOOP],
  readarray: ['4.0', READ_LOOP],
});

/** `typeset` and `local` share the options of `declare`, `readarray` those of `mapfile`, and so on. */
const SHARES_OPTIONS_OF = new Map([
  ['typeset', 'declare'],
  ['local', 'declare'],
  ['readarray', 'mapfile'],
  ['compopt', 'complete'],
  ['compgen', 'complete'],
  ['.', 'source'],
]);

const TWO_ARRAYS = 'Keep keys and values in two indexed arrays, or use `map` from the std library.';
const USE_TR = 'Convert each value with `tr`.';
const OTHER_LIMIT = 'If the script can do without this limit, set it after a test of `BASH_VERSINFO`.';

export const BUILTIN_OPTIONS = defineNamed('option', (name) => `\`${name}\``, {
  'declare -A': ['4.0', TWO_ARRAYS],
  'declare -c': ['4.0', USE_TR],
  'declare -l': ['4.0', USE_TR],
  'declare -u': ['4.0', USE_TR],
  'export -A': ['4.0', TWO_ARRAYS],
  'help -d': ['4.0', 'Use `help -s`.'],
  'help -m': ['4.0', 'Use plain `help`.'],
  'read -i': ['4.0', 'Show the default in the prompt, and apply it with `${reply:-default}`.'],
  'readonly -A': ['4.0', TWO_ARRAYS],
  'ulimit -b': ['4.0', OTHER_LIMIT],
  'ulimit -T': ['4.0', OTHER_LIMIT],
  'complete -E': ['4.0', ONLY_WHERE_KNOWN],
  'complete -D': ['4.1', 'Name each command.'],
  'read -N': ['4.1', "Use `IFS= read -r -d '' -n COUNT`."],
  // Announced for 4.2, which refuses it.
  'cd -e': ['4.3', 'Run `pwd -P` afterwards, and test its status.'],
  'declare -g': ['4.2', 'Assign without `declare`, or declare the variable outside the function.'],
  'bind -X': ['4.3', ONLY_WHERE_KNOWN],
  'cd -@': ['4.3', ONLY_WHERE_KNOWN],
  'declare -n': ['4.3', 'Read with `${!name}` and write with `printf -v "$name"`.'],
  'unset -n': ['4.3', 'Use `${!name}` instead of a name reference, and plain `unset`.'],
  'wait -n': ['4.3', 'Wait for each process id in turn, or poll with `kill -0`.'],
  'mapfile -d': ['4.4', 'Use `while IFS= read -r -d DELIMITER item; do items+=("$item"); done`.'],
  'ulimit -k': ['4.4', OTHER_LIMIT],
  'ulimit -P': ['4.4', OTHER_LIMIT],
  'complete -I': ['5.0', ONLY_WHERE_KNOWN],
  'wait -f': ['5.0', 'Repeat `wait` while `kill -0` finds the process.'],
  'declare -I': ['5.1', 'Copy the value: `local name=$name`.'],
  'ulimit -R': ['5.1', OTHER_LIMIT],
  'wait -p': ['5.1', 'Keep each `$!`, and wait for them one at a time.'],
  'compgen -V': ['5.3', 'Read its output: `while IFS= read -r word; do ...; done < <(compgen ...)`.'],
  'read -E': ['5.3', 'Use `read -e`, which completes file names only.'],
  'source -p': ['5.3', 'Give the path of the file.'],
  'trap -P': ['5.3', 'Take the action from `trap -p SIGNAL`.'],
});

export const COMPLETION_OPTIONS = defineNamed('completion', (name) => `\`-o ${name}\``, {
  noquote: ['4.3', ONLY_WHERE_KNOWN],
  nosort: ['4.4', ONLY_WHERE_KNOWN],
  fullquote: ['5.3', 'Quote each completion with `printf %q`.'],
});

export const checkBuiltins: Rule = (site, report, script) => {
  const call = script.callAt(site);
  if (!call) return;
  const builtin = NEW_BUILTINS.get(call.name);
  if (builtin) report(builtin, call.at);
  const family = SHARES_OPTIONS_OF.get(call.name) ?? call.name;
  for (const { letter, off, value, at } of call.options) {
    const option =
      BUILTIN_OPTIONS.get(`${call.name} -${letter}`) ?? BUILTIN_OPTIONS.get(`${family} -${letter}`);
    if (option) report({ ...option, text: `\`${call.name} ${off ? '+' : '-'}${letter}\`` }, at);
    if (family !== 'complete' || letter !== 'o' || !value) continue;
    for (const name of [value.text, ...script.values.of(value.word, site)]) {
      const completion = COMPLETION_OPTIONS.get(name);
      if (completion) report(completion, value);
    }
  }
};
