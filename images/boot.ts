// A cold boot, which only the builder and the benchmark do.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../src/base/errors.ts';
import { settlesWithin } from '../src/base/promises.ts';
import type { BootFiles, Graft, MachineImage } from '../src/sandbox/emulator/api.ts';
import type { Entry } from '../src/sandbox/entries.ts';
import { Machine } from '../src/sandbox/machine/machine.ts';
import { startWorker } from '../src/sandbox/node/start-worker.ts';
import { readFolder } from './cache.ts';
import { getPackages, type Package } from './debian/download.ts';
import { contentOf, unpack } from './debian/unpack.ts';
import { makeInitramfs } from './initramfs.ts';
import { getKernel, type KernelKind } from './kernel/kernel.ts';
import { BOOT, TOOLCHAIN } from './packages.ts';
import { linkMergedFolders } from './system.ts';

const BOOT_PATIENCE_MS = 10 * 60_000;

export interface BootKit {
  files: BootFiles;
  toolchain: Graft;
  /** Those of which something is left in a snapshot. */
  packages: Package[];
}

async function graftToolchain(): Promise<Graft> {
  const tree = await unpack(await getPackages(TOOLCHAIN));
  linkMergedFolders(tree);
  tree.set('out', { kind: 'directory', mode: 0o755 });
  for (const program of ['agent', 'probe']) {
    for (const [name, content] of await readFolder(fileURLToPath(new URL(program, import.meta.url)))) {
      tree.set(`${program}/${name}`, { kind: 'file', mode: 0o644, content });
    }
  }
  const entries = Array.from(tree, ([path, file]): Entry => {
    if (file.kind === 'file') return { path, ...file, executable: (file.mode & 0o100) !== 0 };
    return file.kind === 'symlink' ? { path, ...file } : { path, kind: 'directory' };
  });
  return { path: 'toolchain', entries, owner: 'root' };
}

export async function getBootKit(kind: KernelKind): Promise<BootKit> {
  const kernel = await getKernel(kind);
  const packages = await getPackages(BOOT);
  const tree = await unpack(packages);
  const init = await readFile(new URL('init.sh', import.meta.url));
  return {
    files: {
      bios: contentOf(tree, 'usr/share/seabios/bios.bin'),
      videoBios: contentOf(tree, 'usr/share/seabios/vgabios-stdvga.bin'),
      kernel: kernel.image,
      kernelArguments: kernel.arguments,
      initramfs: makeInitramfs(init, contentOf(tree, 'usr/bin/busybox'), kernel.modules),
    },
    toolchain: await graftToolchain(),
    packages: [...kernel.packages, ...packages],
  };
}

export async function bootMachine(
  kit: BootKit,
  { wasm, index }: Pick<MachineImage, 'wasm' | 'index'>,
  readGuestFile: (name: string) => Promise<Uint8Array>,
  onKernelLine: (line: string) => void = () => {},
): Promise<Machine> {
  const log: string[] = [];
  const machine = new Machine({
    worker: startWorker(),
    readFile: readGuestFile,
    onKernelLine(line) {
      log.push(line);
      onKernelLine(line);
    },
  });
  const started = machine.start({ wasm, index, grafts: [kit.toolchain], programs: [], origin: kit.files });
  try {
    if (!(await settlesWithin(started, BOOT_PATIENCE_MS)))
      machine.end({ outcome: 'crashed', notice: 'It hung.' });
    await started;
    return machine;
  } catch (cause) {
    throw new Error(`${messageOf(cause)} Its console said:\n${log.slice(-30).join('\n')}`, { cause });
  }
}
