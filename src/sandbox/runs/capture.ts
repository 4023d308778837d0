import { concatBytes, toText } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import type { Entry } from '../entries.ts';
import type { GuestShell } from '../guest/manifest.ts';
import { OUTPUT_LIMIT_BYTES } from '../limits.ts';
import type { Box, MountEntries } from '../machine/box.ts';
import { ignoreEnded } from '../machine/ending.ts';
import { Group } from '../machine/job.ts';
import type { Machine } from '../machine/machine.ts';
import { HOME } from '../paths.ts';
import type { OutputStream, RecordingRequest, RunResult, RunStatus } from '../types.ts';
import { Recorder } from './recorder.ts';
import { invoke, type ScriptRequest, scriptArguments } from './request.ts';
import { type Linger, Supervisor } from './supervise.ts';

const LINGER: Linger = {
  idleMs: 1500,
  totalMs: 10_000,
  notice: 'A background job still had the output open after the script ended, and was not waited for.',
};

export interface CleanRun extends ScriptRequest {
  shell: GuestShell;
  files: readonly Entry[];
  folder?: readonly Entry[];
  mounts: MountEntries;
  /** There for a traced run. */
  recording?: RecordingRequest;
}

export function toResult(status: RunStatus, stdout: Uint8Array[] = [], stderr: Uint8Array[] = []): RunResult {
  const stdoutBytes = concatBytes(stdout);
  const stderrBytes = concatBytes(stderr);
  return { stdout: toText(stdoutBytes), stderr: toText(stderrBytes), ...status, stdoutBytes, stderrBytes };
}

/**
 * Runs a script with its two streams kept apart. `preparation` is what was asked of the box just before:
 * the guest takes requests in order, so waiting for it here would only add a round trip.
 */
export async function capture(
  box: Box,
  shell: GuestShell,
  request: ScriptRequest,
  group: number,
  preparation: Promise<unknown>,
  recorder?: Recorder,
): Promise<RunResult> {
  const supervisor = new Supervisor();
  const chunks: Record<OutputStream, Uint8Array[]> = { stdout: [], stderr: [] };
  const room = { stdout: OUTPUT_LIMIT_BYTES, stderr: OUTPUT_LIMIT_BYTES };
  preparation.catch(ignoreEnded).catch((error: unknown) => {
    supervisor.interrupt({ outcome: 'crashed', notice: `The run could not be set up. ${messageOf(error)}` });
  });
  const job = box.spawn({
    ...invoke(shell, scriptArguments(request), request.env),
    group,
    hasStdin: true,
    isUnthrottled: recorder !== undefined,
    onOutput(stream, bytes, stamp) {
      const kept = bytes.subarray(0, room[stream]);
      if (kept.length < bytes.length) {
        const notice = `The script was stopped at the limit of ${OUTPUT_LIMIT_BYTES / 2 ** 20} MB on ${stream}.`;
        supervisor.interrupt({ outcome: 'output-limit', notice });
      }
      if (kept.length === 0) return;
      room[stream] -= kept.length;
      chunks[stream].push(kept);
      recorder?.noteOutput(stream, kept.length, stamp);
      request.onOutput?.(stream, kept);
    },
  });
  const status = await supervisor.watch(box.machine, job, request, LINGER);
  job.release();
  await recorder?.finish(status.outcome === 'exited');
  return toResult(status, chunks.stdout, chunks.stderr);
}

/** A captured run in a box of its own. */
export async function runClean(machine: Machine, run: CleanRun): Promise<RunResult> {
  const box = machine.takeBox();
  try {
    const recorder = run.recording && new Recorder(box, run.recording);
    const preparation = Promise.all([
      recorder?.started,
      box.chooseShell(run.shell),
      box.setMounts(run.mounts),
      run.folder && box.mountFolder(HOME, run.folder),
      ...run.files.map((entry) => box.create(HOME, entry)),
    ]);
    return await capture(box, run.shell, run, Group.run, preparation, recorder);
  } finally {
    box.close();
    machine.prepareBoxes();
  }
}
