import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findOnPath } from '../../scripts/find-on-path.ts';
import type { Manifest } from '../../src/sandbox/guest/manifest.ts';
import { cached, hashOf } from '../cache.ts';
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
const COMPILE_TOOLS = ['make', 'gcc', 'flex', 'bison', 'bc', 'xz'];

async function getDebianKernel(): Promise<Kernel> {
  const packages = (await getPackages(DEBIAN_KERNEL)).filter(({ name }) => /^linux-image-\d/.test(name));
  const tree = await unpack(packages);
  const modules = MODULES.map((name) => contentOf(tree, new RegExp(`/${name}\\.ko$`)));
  // Its long boot leaves megabytes of litter in the pages that cannot be zeroed before the snapshot.
  return { image: contentOf(tree, /^boot\/vmlinuz-/), modules, arguments: ['init_on_free=1'], packages };
}

async function getSlimKernel(): Promise<Kernel> {
  const [script = '', config = ''] = ['compile.sh', 'slim.config'].map((name) =>
    fileURLToPath(new URL(name, import.meta.url)),
  );
  const packages = await getPackages(KERNEL_SOURCE);
  const [{ version, tarPath }] = packages as [Package];
  const key = hashOf(version, await readFile(script), await readFile(config));
  const folder = await cached('kernel', key, async (draft) => {
    const missing = COMPILE_TOOLS.filter((tool) => !findOnPath(tool));
    if (missing.length > 0 || process.platform !== 'linux' || !['x64', 'ia32'].includes(process.arch)) {
      throw new Error(
        `Compiling the slim kernel needs Linux on x86 with ${COMPILE_TOOLS.join(', ')}. On Debian: apt-get install build-essential flex bison bc xz-utils`,
      );
    }
    await step('Compiling the slim kernel, which takes some minutes once', (report) =>
      runProgram(['bash', script, tarPath, config, draft], report),
    );
  });
  return { image: await readFile(join(folder, 'bzImage')), modules: [], arguments: [], packages };
}

export function getKernel(kind: KernelKind): Promise<Kernel> {
  return kind === 'slim' ? getSlimKernel() : getDebianKernel();
}
