// Runs a session's commands in one shell, with a mark in the output wherever a prompt would be.
import { quote } from 'shlex';
import type { PreparedRun } from '../project/index.ts';
import type { Shell } from '../sandbox/index.ts';
import { isBash } from '../sandbox/shells.ts';
import type { Chain } from './block.ts';
import { preludeOf } from './prelude.ts';
import type { SessionCommand } from './session.ts';

/** It deletes itself, so that `ls` shows only what the session made. */
const DRIVER = '.session.sh';

export interface CommandResult {
  /** stdout and stderr, in the order they were written. */
  output: string;
  /** Undefined while it runs, and if the shell ended with it. */
  status?: number;
}

export interface SessionRun {
  options: PreparedRun;
  /** Divides the run's stdout, or as much as has come, among the commands that have started. */
  split(stdout: string): CommandResult[];
}

/**
 * Bash is interactive, as it was for the author: errors name no line and do not end it, and aliases work.
 * PROMPT_COMMAND prints the mark, since it alone leaves `$?`, `$_` and PIPESTATUS as they were.
 * It also hands over one command at a time, so that a command that reads its input cannot eat the next.
 */
function bashDriver(commands: string[], mark: string, hasInput: boolean): string {
  const typed = commands.map((code) =>
    quote(hasInput && /^\s*[^\s#]/.test(code) ? `{ ${code}\n} <&18` : code),
  );
  return `[[ $- == *i* ]] ||
  exec -a bash "$BASH" --norc --noediting -is -- "$@" 18<&0 <<<'. ./${DRIVER}' 2>/dev/null
exec 2>&1 19>&1
rm ${DRIVER}; unset HISTFILE; history -c
__bashlab_commands=(${typed.join(' ')}) __bashlab_next=0
__bashlab_prompt() {
  local status=$?
  PS1= PS2=
  builtin printf '${mark}' $status >&19
  ((__bashlab_next < \${#__bashlab_commands[@]})) || exit $status
  exec <<<"\${__bashlab_commands[__bashlab_next++]}"
}
PROMPT_COMMAND='{ __bashlab_prompt; } 2>/dev/null'
`;
}

/** Other shells have no PROMPT_COMMAND, so they run the commands as a script. */
function posixDriver(commands: string[], mark: string): string {
  const prompt = '{ __bashlab_prompt && :; } 2>/dev/null\n';
  return `exec 2>&1 9>&1; rm ${DRIVER}
__bashlab_prompt() { set -- $?; printf '${mark}' $1 >&9; return $1; }
${prompt}${commands.map((code) => `eval ${quote(code)}\n${prompt}`).join('')}`;
}

/** `run` is what would run the chain's last block as a script. */
export function prepareSession(
  commands: readonly SessionCommand[],
  { chain, run, shell }: { chain: Chain; run: PreparedRun; shell: Shell },
): SessionRun {
  const name = Math.random().toString(36).slice(2);
  const mark = `\\036${name}%s\\036`;
  const codes = [preludeOf(chain).prefix, ...commands.map(({ code }) => code)];
  const script = isBash(shell) ? bashDriver(codes, mark, run.stdin !== '') : posixDriver(codes, mark);
  const files = Object.fromEntries(Object.entries(run.files ?? {}).filter(([path]) => path !== run.entry));

  function split(stdout: string): CommandResult[] {
    // The parts are what the start printed and its status, the same for the prelude, and then for each command.
    const parts = stdout.split(new RegExp(`\x1e${name}(\\d+)\x1e`));
    const early = (parts[0] ?? '') + (parts[2] ?? '');
    return commands.flatMap((_, index) => {
      const [output, status] = parts.slice(4 + 2 * index, 6 + 2 * index);
      if (output === undefined && (index > 0 || early === '')) return [];
      return {
        output: (index === 0 ? early : '') + (output ?? ''),
        status: status === undefined ? undefined : Number(status),
      };
    });
  }
  return { options: { ...run, shell: shell.id, entry: DRIVER, script, files }, split };
}
