import { setTimeout as sleep } from 'node:timers/promises';
import type { Snapshot } from '../src/sandbox/emulator/api.ts';
import { toEntry } from '../src/sandbox/entries.ts';
import type { GuestShell } from '../src/sandbox/guest/manifest.ts';
import type { Machine } from '../src/sandbox/machine/machine.ts';
import { Command } from '../src/sandbox/protocol.ts';
import { runClean } from '../src/sandbox/runs/capture.ts';
import { checkScript } from '../src/sandbox/runs/request.ts';

/** Time for the kernel to free, in the background, what the last boxes held. */
const SETTLE_MS = 1000;

/** The shell ended by itself with an error, as opposed to a machine that hung or crashed. */
export class ShellFailedError extends Error {}

export async function ask(machine: Machine, shell: GuestShell, script: string): Promise<string> {
  const request = checkScript({ timeoutMs: 120_000 });
  const result = await runClean(machine, {
    ...request,
    shell,
    files: [toEntry('main.sh', script)],
    mounts: new Map(),
  });
  if (result.exitCode === 0) return result.stdout.trim();
  const message = `${shell.id} does not work in the guest: ${result.stderr.trim() || result.notice || result.exitCode}`;
  throw result.outcome === 'exited' ? new ShellFailedError(message) : new Error(message);
}

export async function takeSnapshot(
  machine: Machine,
  shell: GuestShell,
): Promise<Snapshot & { spareBoxes: number[] }> {
  await sleep(SETTLE_MS);
  await machine.agent.request(Command.dropCaches);
  // Fills the kernel's cache of names with what a run looks up.
  await ask(machine, shell, ':');
  const spares = machine.prepareBoxes();
  await Promise.all(spares.map((box) => box.isIntact()));
  await sleep(SETTLE_MS);
  await machine.agent.request(Command.zeroFreeMemory);
  return { ...(await machine.save()), spareBoxes: spares.map((box) => box.number) };
}
