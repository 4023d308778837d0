import { toBytes } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { isContent } from '../entries.ts';
import type { GuestShell } from '../guest/manifest.ts';
import type { Box } from '../machine/box.ts';
import { Group, Input } from '../machine/job.ts';
import { toResult } from '../runs/capture.ts';
import { invoke, type ScriptRequest, scriptArguments } from '../runs/request.ts';
import { type Linger, Supervisor } from '../runs/supervise.ts';
import { checkSize } from '../terminal/terminal.ts';
import type { CommandTerminal, RunResult } from '../types.ts';

/** Only long enough for the last words. A terminal that closes does not wait for background jobs. */
const LINGER: Linger = { idleMs: 100, totalMs: 1000 };

/** Runs a command on a pty, with `stdin` as the keyboard. */
export async function runOnTerminal(
  box: Box,
  shell: GuestShell,
  { stdin, ...request }: ScriptRequest,
  terminal: CommandTerminal,
): Promise<RunResult> {
  const supervisor = new Supervisor();
  const job = box.spawn({
    ...invoke(shell, scriptArguments(request), request.env),
    group: Group.run,
    terminal: checkSize(terminal),
    hasStdin: false,
    onOutput: (_, bytes) => request.onOutput?.('stdout', bytes),
  });
  terminal.followSize?.((size) => job.resize(checkSize(size)));
  const type = async (): Promise<void> => {
    for await (const keys of isContent(stdin) ? [stdin] : (stdin ?? [])) {
      if (!(await job.write(Input.keyboard, toBytes(keys)))) return;
    }
  };
  type().catch((error: unknown) => {
    supervisor.interrupt({ outcome: 'stopped', notice: `Reading the keyboard failed: ${messageOf(error)}` });
  });
  const status = await supervisor.watch(box.machine, job, request, LINGER);
  job.release();
  return toResult(status);
}
