export interface Manual {
  usage: string;
  /** Markdown. */
  summary: string;
}

function manuals(
  rows: Record<string, readonly [usage: string, summary: string]>,
): ReadonlyMap<string, Manual> {
  return new Map(
    Object.entries(rows).map(([name, [usage, summary]]) => [
      name,
      { usage: `${name} ${usage}`.trim(), summary },
    ]),
  );
}

const SOURCE = [
  '[-p PATH] FILE [ARG...]',
  'Runs a file in this shell, so its functions and variables stay. Arguments become `$1`, `$2`... while it runs.',
] as const;
const DECLARE = [
  '[-aAfFgiIlnprtux] [NAME[=VALUE]...]',
  'Makes variables, local ones inside a function, and sets attributes: `-a` array, `-A` associative array, `-i` integer, `-n` reference, `-r` read-only, `-x` exported, `-g` global. `-p` prints them as code.',
] as const;
const MAPFILE = [
  '[-t] [-d DELIMITER] [-n COUNT] [-s SKIP] [-O START] [-u FD] [ARRAY]',
  'Reads lines from stdin into an array. `-t` drops the line ends.',
] as const;
const TEST =
  'Succeeds if a condition holds: `-e` exists, `-f` file, `-d` folder, `-z` empty, `-n` not empty, `=` and `!=` for text, `-eq`, `-lt` and so on for numbers. Quote every expansion.';

export const BUILTINS = manuals({
  '.': SOURCE,
  ':': ['[ARG...]', 'Succeeds, and does nothing but expand its arguments.'],
  '[': ['CONDITION ]', TEST],
  alias: [
    '[NAME[=TEXT]...]',
    'Makes or lists abbreviations for commands. A script ignores them unless `expand_aliases` is on.',
  ],
  bg: ['[JOB...]', 'Lets a stopped job go on in the background.'],
  bind: [
    '[-lpsvPSVX] [-m KEYMAP] [-x KEYS:COMMAND] [KEYS:FUNCTION]',
    'Shows or changes what keys do at the prompt.',
  ],
  break: ['[LEVELS]', 'Leaves the innermost loop, or that many loops.'],
  builtin: ['NAME [ARG...]', 'Runs a builtin even if a function has its name.'],
  caller: [
    '[DEPTH]',
    'Prints the line and file from which this function was called, or one further up the stack.',
  ],
  cd: ['[-L|-P] [FOLDER]', 'Changes the working folder. `cd -` goes back; `-P` resolves symbolic links.'],
  command: [
    '[-pvV] NAME [ARG...]',
    'Runs a builtin or program, passing over functions. `-v` only tells what the name means, and fails if nothing.',
  ],
  compgen: [
    '[-V ARRAY] [-A ACTION] [-W WORDS] [PREFIX]',
    'Lists completions, such as the names of functions (`-A function`) or variables (`-v`).',
  ],
  complete: [
    '[-pr] [-o OPTION] [-W WORDS] [-F FUNCTION] NAME...',
    'Says how Tab completes the arguments of a command.',
  ],
  compopt: ['[-o|+o OPTION] [NAME...]', 'Changes the options of a completion, by default the one under way.'],
  continue: ['[LEVELS]', 'Starts the next turn of the innermost loop, or of one further out.'],
  declare: DECLARE,
  dirs: ['[-clpv] [+N|-N]', 'Shows the folders that `pushd` has stacked.'],
  disown: ['[-ahr] [JOB...]', 'Forgets a job, so that it gets no SIGHUP when the shell ends.'],
  echo: [
    '[-neE] [TEXT...]',
    'Prints its arguments and a newline. `-n` leaves the newline out and `-e` reads escapes. For arbitrary data, `printf` is safer.',
  ],
  enable: ['[-adnps] [-f FILE] [NAME...]', 'Turns builtins on or off, or loads one from a shared library.'],
  eval: ['[TEXT...]', 'Joins its arguments and runs them as code. Quote any data in them with `printf %q`.'],
  exec: [
    '[-cl] [-a NAME] [COMMAND [ARG...]]',
    'Replaces the shell with a program. With only redirections, applies them to the shell itself.',
  ],
  exit: ['[STATUS]', 'Ends the shell, by default with the status of the last command.'],
  export: [
    '[-fnp] [NAME[=VALUE]...]',
    'Passes variables, or with `-f` functions, to the programs that this shell starts. Arrays cannot be passed.',
  ],
  false: ['', 'Fails, with status 1.'],
  fc: ['[-lnrs] [-e EDITOR] [FIRST] [LAST]', 'Lists, edits or repeats commands from the history.'],
  fg: ['[JOB]', 'Brings a job to the foreground.'],
  getopts: [
    'LETTERS NAME [ARG...]',
    'Puts the next short option in `NAME` and its value in `OPTARG`. A letter followed by `:` takes a value.',
  ],
  hash: ['[-dlrt] [-p PATH] [NAME...]', 'Shows or resets where the shell remembers programs to be.'],
  help: ['[-dms] [PATTERN...]', 'Explains a builtin or keyword.'],
  history: ['[-c] [-d OFFSET] [-anrw [FILE]] [COUNT]', 'Shows or edits the list of earlier commands.'],
  jobs: ['[-lnprs] [JOB...]', 'Lists background jobs. `-p` prints only their process ids.'],
  kill: [
    '[-s SIGNAL|-SIGNAL] PID|JOB...',
    'Sends a signal, by default TERM. `-0` only tests that the process exists; `-l` lists signals.',
  ],
  let: ['EXPRESSION...', 'Does integer arithmetic. It fails when the last result is 0.'],
  local: [
    '[OPTION...] NAME[=VALUE]...',
    'Makes variables that only this function and those it calls can see. It takes the options of `declare`, and hides the status of a `$(...)` in a value.',
  ],
  logout: ['[STATUS]', 'Ends a login shell.'],
  mapfile: MAPFILE,
  popd: ['[-n] [+N|-N]', 'Returns to the folder that the last `pushd` left.'],
  printf: [
    '[-v NAME] FORMAT [ARG...]',
    'Prints arguments by a format, which is reused until they run out: `%s` text, `%d` integer, `%q` quoted as code, `%b` with escapes. `-v` assigns instead of printing.',
  ],
  pushd: ['[-n] [FOLDER|+N|-N]', 'Changes folder, and remembers the old one for `popd`.'],
  pwd: ['[-LP]', 'Prints the working folder. `-P` resolves symbolic links.'],
  read: [
    '[-ers] [-a ARRAY] [-d DELIMITER] [-n COUNT] [-p PROMPT] [-t SECONDS] [-u FD] [NAME...]',
    'Reads a line and splits it at `IFS` into variables. `IFS= read -r line` keeps the line as it is. It fails at the end of the input.',
  ],
  readarray: MAPFILE,
  readonly: ['[-aAfp] [NAME[=VALUE]...]', 'Forbids any later change to variables or functions.'],
  return: ['[STATUS]', 'Leaves a function or a sourced file, with a status from 0 to 255.'],
  set: [
    '[-efuxC] [-o OPTION] [--] [ARG...]',
    'Turns options on (`-`) or off (`+`): `-e` stop at a failure, `-u` stop at an unset variable, `-x` trace, `-o pipefail`. Other arguments become `$1`, `$2`...',
  ],
  shift: ['[COUNT]', 'Drops the first argument, or that many, and renumbers the rest.'],
  shopt: [
    '[-pqsu] [OPTION...]',
    'Sets (`-s`), unsets (`-u`) or tests (`-q`) options such as `nullglob`, `extglob` and `globstar`.',
  ],
  source: SOURCE,
  suspend: ['[-f]', 'Stops this shell until it gets SIGCONT.'],
  test: ['CONDITION', TEST],
  times: ['', 'Prints the processor time used by the shell, then by its children.'],
  trap: [
    '[-lpP] [CODE] [SIGNAL...]',
    'Runs code on a signal, or on `EXIT`, `ERR`, `DEBUG` or `RETURN`. Empty code ignores the signal; `-` restores it.',
  ],
  true: ['', 'Succeeds.'],
  type: ['[-afptP] NAME...', 'Tells whether a name is an alias, keyword, function, builtin or program.'],
  typeset: DECLARE,
  ulimit: [
    '[-HS] [-acdfnstuv] [LIMIT]',
    'Shows or sets resource limits, such as open files (`-n`), for this shell and its children.',
  ],
  umask: ['[-pS] [MODE]', 'Shows or sets the permissions that new files do not get.'],
  unalias: ['[-a] NAME...', 'Removes aliases.'],
  unset: [
    '[-fnv] NAME...',
    "Removes variables, functions (`-f`) or array elements. Quote an element: `unset 'a[1]'`.",
  ],
  wait: [
    '[-fn] [-p NAME] [PID|JOB...]',
    'Waits for background jobs, and has the status of the last one named. `-n` waits for whichever ends first.',
  ],
});

export const KEYWORDS = manuals({
  '[[': [
    'CONDITION ]]',
    'Tests a condition without splitting words. `==` matches a pattern and `=~` a regular expression; quote the right side to match it as text.',
  ],
  case: ['WORD in PATTERN) COMMANDS ;; ... esac', 'Runs the commands of the first pattern that matches.'],
  coproc: [
    '[NAME] COMMAND',
    'Starts a background command. Read from it at `${NAME[0]}` and write to it at `${NAME[1]}`.',
  ],
  for: [
    'NAME in WORD...; do COMMANDS; done',
    'Repeats for each word. `for ((START; TEST; STEP))` counts instead.',
  ],
  function: ['NAME { COMMANDS; }', 'Defines a function, as `NAME() { ...; }` does.'],
  if: [
    'COMMAND; then COMMANDS; [elif ...;] [else COMMANDS;] fi',
    'Chooses a branch by the status of a command.',
  ],
  select: [
    'NAME in WORD...; do COMMANDS; done',
    'Shows a numbered menu, and repeats for each choice until `break`.',
  ],
  time: ['[-p] PIPELINE', 'Reports on stderr how long a pipeline took.'],
  until: ['COMMAND; do COMMANDS; done', 'Repeats as long as a command fails.'],
  while: ['COMMAND; do COMMANDS; done', 'Repeats as long as a command succeeds.'],
});
