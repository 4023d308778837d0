// Builds the guest, or finds it in the cache.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { toText } from '../src/base/bytes.ts';
import { EMULATOR_VERSION } from '../src/sandbox/guest/catalog.ts';
import type { Manifest } from '../src/sandbox/guest/manifest.ts';
import { findShell } from '../src/sandbox/runs/request.ts';
import { bashPath, DEFAULT_SHELL } from '../src/sandbox/shells.ts';
import { type CompiledBash, getCompiledBash } from './bash/bash.ts';
import { type BootKit, bootMachine, getBootKit } from './boot.ts';
import { cached } from './cache.ts';
import type { Package } from './debian/download.ts';
import type { SystemTree } from './debian/unpack.ts';
import type { KernelKind } from './kernel/kernel.ts';
import { describePackages, markCompiled, renderNotices } from './licences.ts';
import { GuestFiles, packSystem, zstd } from './pack.ts';
import { step } from './progress.ts';
import { hashRecipe } from './recipe.ts';
import { type BashBuild, getBashBuilds, identifyShells, sayLeftOut, UnfitBashError } from './shells.ts';
import { takeSnapshot } from './snapshot.ts';
import { assembleSystem } from './system.ts';
import { getUserland, type Userland } from './userland.ts';
import { withoutCustomSections } from './wasm.ts';

const SNAPSHOT_LEVEL = 19;
const v86Folder = dirname(createRequire(import.meta.url).resolve('v86'));

async function listPackages(
  packages: readonly Package[],
  system: SystemTree,
  compiled?: CompiledBash,
): Promise<string> {
  const copyright = await readFile(join(v86Folder, '../LICENSE'), 'utf8');
  const emulator = { name: 'v86', version: EMULATOR_VERSION, origin: 'v86, npm', copyright };
  const common = [...system].flatMap(([path, file]): [string, string][] => {
    const name = /^usr\/share\/common-licenses\/(.+)/.exec(path)?.[1];
    return name && file.kind === 'file' ? [[name, toText(file.content)]] : [];
  });
  const notices = await describePackages(packages);
  return renderNotices(
    [...(compiled ? markCompiled(notices, compiled.version) : notices), emulator],
    new Map(common),
  );
}

interface Parts {
  kernel: KernelKind;
  userland: Userland;
  builds: BashBuild[];
  /** Takes the place of Debian's default bash. */
  compiled?: CompiledBash;
  kit: BootKit;
}

async function assemble({ kernel, userland, builds, compiled, kit }: Parts, folder: string): Promise<void> {
  const { packages, tree, isExtra } = userland;
  const programs = new Map(builds.map(({ id, program }) => [bashPath(id), program]));
  if (compiled)
    for (const path of ['/usr/bin/bash', bashPath(DEFAULT_SHELL)]) programs.set(path, compiled.program);
  const system = await assembleSystem(tree, programs);

  const files = new GuestFiles();
  const fileIndex = await step('Compressing the file system', (report) =>
    packSystem(system, { files, isExtra, report }),
  );
  const index = gzipSync(JSON.stringify(fileIndex), { level: 9 });
  const wasm = gzipSync(withoutCustomSections(await readFile(join(v86Folder, 'v86.wasm'))), { level: 9 });
  const readBlob = async (name: string): Promise<Uint8Array> =>
    files.get(name) ?? Promise.reject(new Error(name));

  const machine = await step('Booting Linux', (report) =>
    bootMachine(kit, { wasm, index }, readBlob, report),
  );
  const { shells, snapshot } = await step('Checking the shells and taking the snapshot', async () => {
    const shells = await identifyShells(machine, builds, packages);
    return { shells, snapshot: await takeSnapshot(machine, findShell(shells)) };
  }).finally(() => machine.end({ outcome: 'stopped' }));
  const state = await step('Compressing the snapshot', () => zstd(snapshot.state, SNAPSHOT_LEVEL));

  const manifest: Manifest = {
    format: 1,
    emulator: EMULATOR_VERSION,
    kernel,
    shells,
    startup: [await files.add(wasm), await files.add(index), await files.add(state)],
    handles: snapshot.handles,
    spareBoxes: snapshot.spareBoxes,
    extras: [...files.extras],
    files: Object.fromEntries(Array.from(files, ([name, bytes]) => [name, bytes.length])),
  };
  const allPackages = [...packages, ...builds.flatMap((each) => each.packages), ...kit.packages];
  await mkdir(join(folder, 'files'));
  for (const [name, bytes] of files) await writeFile(join(folder, 'files', name), bytes);
  await writeFile(join(folder, 'packages.html'), await listPackages(allPackages, system, compiled));
  await writeFile(join(folder, 'manifest.json'), JSON.stringify(manifest));
}

/** Only the guest can tell whether a bash runs there. One that does not must leave no file, so all is made again. */
async function assembleWithFitShells(parts: Parts, folder: string): Promise<void> {
  try {
    await assemble(parts, folder);
  } catch (error) {
    if (!(error instanceof UnfitBashError && error.build.isOptional)) throw error;
    sayLeftOut(error.build.id, error.message);
    const builds = parts.builds.filter((each) => each !== error.build);
    await assembleWithFitShells({ ...parts, builds }, folder);
  }
}

async function build(kernel: KernelKind, folder: string): Promise<void> {
  const userland = await getUserland();
  const builds = await getBashBuilds();
  const compiled = kernel === 'slim' ? await getCompiledBash() : undefined;
  await assembleWithFitShells({ kernel, userland, builds, compiled, kit: await getBootKit(kernel) }, folder);
}

/** The folder that a site serves as `guest/`. */
export async function getGuest(kernel: KernelKind): Promise<string> {
  return cached(`guest-${kernel}`, await hashRecipe(), (folder) => build(kernel, folder));
}
