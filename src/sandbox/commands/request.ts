import { isMountName } from '../../files/paths.ts';
import type { Entry } from '../entries.ts';
import { SandboxUsageError } from '../errors.ts';
import { HOME } from '../paths.ts';
import { checkFolder, checkScript, type ScriptRequest } from '../runs/request.ts';
import type { CommandOptions, CommandTerminal } from '../types.ts';

/** The shell under test starts the command, so that it also runs a script that has no `#!` line. */
const LAUNCHER = 'cd "$1" && shift && "$@"';
/** The launcher's `$0`, with which its own errors begin. */
export const LAUNCHER_NAME = 'bashlab';

export interface CommandRequest extends ScriptRequest {
  folder?: { name: string; entries: readonly Entry[] };
  collectChanges: boolean;
  terminal?: CommandTerminal;
}

export function checkCommand(options: CommandOptions): CommandRequest {
  const { command, folder, folderName: name = 'project', collectChanges = false, terminal } = options ?? {};
  if (!Array.isArray(command) || !command[0]) {
    throw new SandboxUsageError(`"command" must be a program and its arguments, such as ['bats', 'test'].`);
  }
  if (typeof name !== 'string' || !isMountName(name)) {
    throw new SandboxUsageError(`${JSON.stringify(name)} cannot be the name of a folder.`);
  }
  const args = [folder ? `${HOME}/${name}` : HOME, ...command];
  return {
    ...checkScript({ ...options, entry: LAUNCHER_NAME, args }),
    code: LAUNCHER,
    folder: folder && { name, entries: checkFolder(folder) },
    collectChanges,
    terminal,
  };
}
