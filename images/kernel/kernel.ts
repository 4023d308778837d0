import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Manifest } from '../../src/sandbox/guest/manifest.ts';
import { cached, hashOf } from '../cache.ts';
import { demandCompiler } from '../compiler.ts';
import { getPackages, type Package } from '../debian/download.ts';
import { contentOf, unpack } from '../debian/unpack.ts';
import { DEBIAN_KERNEL, KERNEL_SOURCE } from '../packages.ts';
import { step } from '../progress.ts';
import { runProgram } from '../run-program.ts';

export type KernelKind = Manifest['kernel'];

export interface Kernel {
  image: Uint8Array;
  /** In the order they must be loaded. */
  modules: Uint8Array[];
  arguments: string[];
  packages: Package[];
}

const MODULES = [
  ...['virtio', 'virtio_ring', 'virtio_pci_modern_dev', 'virtio_pci_legacy_dev', 'virtio_pci'],
  ...['netfs', 'fscache', '9pnet', '9pnet_virtio', '9p', 'overlay'],
];

async function getDebianKernel(): Promise<Kernel> {
  const packages = (await getPackages(DEBIAN_KERNEL)).filter(({ name }) => /^linux-image-\d/.test(name));
  const tree = await unpack(packages);
  const modules = MODULES.map((name) => contentOf(tree, new RegExp(`/${name}\\.ko$`)));
  // Its long boot leaves megabytes of litter in the pages that cannot be zeroed before the snapshot.
  return { image: contentOf(tree, /^boot\/vmlinuz-/), modules, arguments: ['init_on_free=1'], packages };
}

/** It holds `bzImage`, and `symbols` as `nm` lists them. */
export async function getSlimKernelFolder(): Promise<string> {
  const recipe = ['compile.sh', 'slim.config', 'function-order.txt'].map((name) =>
    join(import.meta.dirname, name),
  );
  const [script = '', ...inputs] = recipe;
  const [{ version, tarPath }] = (await getPackages(KERNEL_SOURCE)) as [Package];
  const key = hashOf(version, ...(await Promise.all(recipe.map((path) => readFile(path)))));
  return cached('kernel', key, async (draft) => {
    demandCompiler('the slim kernel');
    await step('Compiling the slim kernel, which takes some minutes once', (report) =>
      runProgram(['bash', script, tarPath, ...inputs, draft], report),
    );
  });
}

async function getSlimKernel(): Promise<Kernel> {
  const image = await readFile(join(await getSlimKernelFolder(), 'bzImage'));
  // The test leaves all free memory zeroed. Otherwise the packed kernel would stay there, and in the snapshot.
  return { image, modules: [], arguments: ['memtest=1'], packages: await getPackages(KERNEL_SOURCE) };
}

export function getKernel(kind: KernelKind): Promise<Kernel> {
  return kind === 'slim' ? getSlimKernel() : getDebianKernel();
}
