import { demandFetched, SandboxUsageError } from '../sandbox/errors.ts';
import { DEFAULT_SHELL, isBash } from '../sandbox/shells.ts';
import type { Recording, RunOptions, Sandbox } from '../sandbox/types.ts';
import { MAX_RECORDING_BYTES, MAX_STEPS } from './limits.ts';
import { replay } from './record/replay.ts';
import type { Trace } from './types.ts';

/** A captured run, as `sandbox.run` makes it, with a record of each step. */
export async function traceRun(sandbox: Sandbox, options: Omit<RunOptions, 'recording'>): Promise<Trace> {
  const id = options?.shell ?? DEFAULT_SHELL;
  const shell = sandbox.shells.find((each) => each.id === id);
  if (shell && !isBash(shell)) throw new SandboxUsageError(`Only bash can be traced, and ${id} is not bash.`);

  let recording: Recording = { records: new Uint8Array(), writes: [] };
  const result = await sandbox.run({
    ...options,
    recording: {
      maxSteps: MAX_STEPS,
      maxBytes: MAX_RECORDING_BYTES,
      onRecorded(recorded) {
        recording = recorded;
      },
    },
  });
  // The sandbox has refused an unknown shell by now, and in better words.
  if (!shell) throw new SandboxUsageError(`There is no shell ${JSON.stringify(id)}.`);

  const { isTraceable, ...recorded } = replay(recording, result, options);
  // A shell that is linked statically loads no probe, and so leaves no record at all.
  if (isTraceable === false || (isTraceable === undefined && result.outcome === 'exited')) {
    demandFetched(result);
    throw new SandboxUsageError(
      `This build of bash ${id} cannot be traced: it is linked statically, or does not export the symbols that tracing needs. Debian's builds can be.`,
    );
  }
  return { ...result, shell, ...recorded };
}
