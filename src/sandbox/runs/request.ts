// Checks what callers pass, since they may have no types, and puts it in the form that a box takes.
import { toBytes } from '../../base/bytes.ts';
import { MOUNT_LIMIT, PROJECT_LIMIT } from '../../files/limits.ts';
import type { FileTree, Mounts } from '../../files/types.ts';
import { checkPath, type Entry, isContent, toEntries } from '../entries.ts';
import { SandboxUsageError } from '../errors.ts';
import type { GuestShell } from '../guest/manifest.ts';
import { DEFAULT_TIMEOUT_MS } from '../limits.ts';
import type { MountEntries } from '../machine/box.ts';
import type { JobSpec } from '../machine/job.ts';
import { HOME, LIBRARY_FOLDER } from '../paths.ts';
import { BASH_VERSIONS, DEFAULT_SHELL, isBash } from '../shells.ts';
import type { RunOptions } from '../types.ts';

/** Linux's limits on one argument, and on all of them with the environment. */
const MAX_ARGUMENT_BYTES = 128 * 1024 - 1;
const MAX_ARGUMENTS_BYTES = 1024 * 1024;

export interface ScriptRequest extends Pick<RunOptions, 'stdin' | 'signal' | 'onOutput'> {
  entry: string;
  /** Run in place of a file, with `entry` as its `$0`. */
  code?: string;
  args: readonly string[];
  env: Readonly<Record<string, string>>;
  timeoutMs: number;
}

function demand(condition: boolean, message: string): void {
  if (!condition) throw new SandboxUsageError(message);
}

export function findShell(shells: readonly GuestShell[], id: string = DEFAULT_SHELL): GuestShell {
  const shell = shells.find((candidate) => candidate.id === id);
  if (shell) return shell;
  const installed = `Installed: ${shells.map((each) => each.id).join(', ')}.`;
  throw new SandboxUsageError(
    BASH_VERSIONS.some((version) => version === id)
      ? `Bash ${id} is not installed. "bashlab shells add" adds it. ${installed}`
      : `There is no shell ${JSON.stringify(id)}. ${installed}`,
  );
}

export function checkMounts(mounts: Mounts = {}): MountEntries {
  return new Map(
    Object.entries(mounts).map(([name, tree]) => {
      checkPath(name);
      demand(!name.includes('/'), `A mount's name cannot have a slash, as "${name}" has.`);
      return [name, toEntries(tree, MOUNT_LIMIT, `The mount "${name}"`)];
    }),
  );
}

export function checkFolder(folder: FileTree): Entry[] {
  return toEntries(folder, MOUNT_LIMIT, 'The folder');
}

export function checkFiles({ script, entry = 'main.sh', files }: RunOptions): Entry[] {
  demand(isContent(script), '"script" must be a string or a Uint8Array.');
  const listed = files?.[entry];
  const modes = typeof listed === 'object' && listed && 'content' in listed ? listed : undefined;
  return toEntries({ ...files, [entry]: { ...modes, content: script } }, PROJECT_LIMIT, 'The project');
}

export function checkScript(options: Omit<RunOptions, 'script'>): ScriptRequest {
  demand(typeof options === 'object' && options !== null, 'A run needs options, such as { script }.');
  const {
    entry = 'main.sh',
    args = [],
    env = {},
    timeoutMs = DEFAULT_TIMEOUT_MS,
    stdin,
    signal,
    onOutput,
  } = options;
  checkPath(entry);
  demand(Array.isArray(args), '"args" must be an array of strings.');
  demand(typeof timeoutMs === 'number' && timeoutMs > 0, '"timeoutMs" must be a number above 0.');
  demand(
    stdin === undefined || isContent(stdin) || Symbol.asyncIterator in Object(stdin),
    '"stdin" must be a string, a Uint8Array or an async iterable.',
  );
  for (const name of Object.keys(env)) {
    demand(/^[^=\0]+$/.test(name), `${JSON.stringify(name)} cannot be the name of an environment variable.`);
  }
  let totalBytes = 0;
  for (const [name, value] of [...args.map((arg) => ['', arg] as const), ...Object.entries(env)]) {
    const what = name ? `The variable ${name}` : 'An argument';
    demand(typeof value === 'string' && !value.includes('\0'), `${what} must be a string with no NUL in it.`);
    const bytes = toBytes(name ? `${name}=${value}` : value).length;
    demand(bytes <= MAX_ARGUMENT_BYTES, `${what} is longer than Linux's limit of 128 kB.`);
    totalBytes += bytes + 5;
  }
  demand(
    totalBytes <= MAX_ARGUMENTS_BYTES,
    'The arguments and environment are larger than the limit of 1 MB.',
  );
  return { entry, args: [...args], env: { ...env }, timeoutMs, stdin, signal, onOutput };
}

/** How `bash ARGS` starts from a login: by its plain name, with the environment of a user on Debian. */
export function invoke(
  shell: GuestShell,
  args: readonly string[],
  env: Readonly<Record<string, string>>,
): Pick<JobSpec, 'program' | 'argv' | 'env'> {
  return {
    program: isBash(shell) ? '/usr/bin/bash' : shell.path,
    argv: [shell.name, ...args],
    env: {
      HOME,
      USER: 'user',
      LOGNAME: 'user',
      SHELL: '/bin/bash',
      LANG: 'C.UTF-8',
      // Also on pipes, as in `script | cat` at a prompt. Without it `tput` fails, and ends a script under `set -e`.
      TERM: 'xterm-256color',
      PATH: `/usr/local/bin:/usr/bin:/bin:/usr/sbin:${LIBRARY_FOLDER}`,
      ...env,
    },
  };
}

/** The shell's arguments for a script. A name that starts with a dash must not be taken for an option. */
export function scriptArguments({ entry, code, args }: ScriptRequest): string[] {
  if (code !== undefined) return ['-c', code, entry, ...args];
  return [/^[-+]/.test(entry) ? `./${entry}` : entry, ...args];
}
