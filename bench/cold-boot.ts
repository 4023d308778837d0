import { bootMachine, getBootKit } from '../images/boot.ts';
import type { KernelKind } from '../images/kernel/kernel.ts';
import { ask } from '../images/snapshot.ts';
import { readCatalog } from '../src/sandbox/guest/catalog.ts';
import { readGuestFile } from '../src/sandbox/guest/files.ts';
import { nodePlatform } from '../src/sandbox/node/platform.ts';
import { findShell } from '../src/sandbox/runs/request.ts';

/** From the BIOS to bash's first output, in Node. Compiling the agent is the build's work, and is left out. */
export async function coldBootMs(kernel: KernelKind): Promise<number> {
  const { site } = nodePlatform();
  const { manifest } = await readCatalog(site);
  const kit = await getBootKit(kernel);
  const read = (name: string) => readGuestFile(site, name);
  const image = { wasm: await read(manifest.startup[0]), index: await read(manifest.startup[1]) };
  const marks = new Map([['start', performance.now()]]);
  const since = (line: string): number => performance.now() - (marks.get(line) ?? Number.NaN);
  const machine = await bootMachine(kit, image, read, (line) => marks.set(line, performance.now()));
  await ask(machine, findShell(manifest.shells), 'echo hello');
  machine.end({ outcome: 'stopped' });
  return since('start') - since('Compiling the agent') + since('Starting the agent');
}
