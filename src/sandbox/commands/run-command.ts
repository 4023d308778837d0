import { messageOf } from '../../base/errors.ts';
import type { GuestShell } from '../guest/manifest.ts';
import type { Box, MountEntries } from '../machine/box.ts';
import { EndedError, ignoreEnded } from '../machine/ending.ts';
import { Group } from '../machine/job.ts';
import type { Machine } from '../machine/machine.ts';
import { HOME } from '../paths.ts';
import { capture, toResult } from '../runs/capture.ts';
import { unfinished } from '../runs/supervise.ts';
import type { CommandResult, RunResult } from '../types.ts';
import { aliasesFor } from './aliases.ts';
import { collectChanges, type FolderListing, listFolder } from './changes.ts';
import { runOnTerminal } from './on-terminal.ts';
import { type CommandRequest, LAUNCHER_NAME } from './request.ts';

interface CommandRun extends CommandRequest {
  shell: GuestShell;
  mounts: MountEntries;
}

/** What a shell exits with when it cannot execute a program, or cannot find it. */
const START_FAILURES = [126, 127];

/** Resolves to the folder's listing, if its changes are wanted. */
async function prepare(box: Box, run: CommandRun): Promise<FolderListing | undefined> {
  const { shell, mounts, folder } = run;
  await Promise.all([
    box.chooseShell(shell),
    box.setMounts(mounts),
    folder && box.mountFolder(`${HOME}/${folder.name}`, folder.entries),
    // A path that cannot be made, such as one under /proc, fails later as a bad interpreter.
    ...aliasesFor(shell, folder?.entries ?? []).map((entry) => box.create('', entry).catch(() => {})),
  ]);
  return folder && run.collectChanges ? listFolder(box, folder.name) : undefined;
}

function failedToStart({ exitCode, stdout, stderr }: RunResult): boolean {
  return START_FAILURES.includes(exitCode) && stdout === '' && stderr.startsWith(`${LAUNCHER_NAME}:`);
}

async function runInBox(box: Box, run: CommandRun): Promise<CommandResult> {
  let before: FolderListing | undefined;
  try {
    before = await prepare(box, run);
  } catch (error) {
    const notice = `The run could not be set up. ${messageOf(error)}`;
    return toResult(unfinished(error instanceof EndedError ? error.ending : { outcome: 'crashed', notice }));
  }
  const result = await (run.terminal
    ? runOnTerminal(box, run.shell, run, run.terminal)
    : capture(box, run.shell, run, Group.run, Promise.resolve()));
  const changes =
    run.folder && before && result.outcome !== 'stopped'
      ? await collectChanges(box, run.folder, before).catch(ignoreEnded)
      : undefined;
  return { ...result, ...(changes && { changes }), ...(failedToStart(result) && { didNotStart: true }) };
}

/** A command in a box of its own. */
export async function runCommand(machine: Machine, run: CommandRun): Promise<CommandResult> {
  const box = machine.takeBox();
  try {
    return await runInBox(box, run);
  } finally {
    box.close();
    machine.prepareBoxes();
  }
}
