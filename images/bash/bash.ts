// The default bash of a release, compiled from Debian's source to suit the emulator.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cached, hashOf, readFolder } from '../cache.ts';
import { demandCompiler } from '../compiler.ts';
import { getPackages, getSourcePackage } from '../debian/download.ts';
import { BASH_SOURCE, BASH_SYSROOT } from '../packages.ts';
import { step } from '../progress.ts';
import { runProgram } from '../run-program.ts';

export interface CompiledBash {
  program: Uint8Array;
  /** Of Debian's source package. */
  version: string;
}

export async function getCompiledBash(): Promise<CompiledBash> {
  const source = await getSourcePackage(BASH_SOURCE);
  const sysroot = await getPackages(BASH_SYSROOT);
  const recipe = [...(await readFolder(import.meta.dirname))].filter(([name]) => !name.endsWith('.ts'));
  const key = hashOf(source.version, ...sysroot.map(({ version }) => version), ...recipe.flat());
  const folder = await cached('bash', key, async (draft) => {
    demandCompiler('bash');
    const script = join(import.meta.dirname, 'compile.sh');
    await step('Compiling bash, which takes some minutes once', (report) =>
      runProgram(['bash', script, source.folder, draft, ...sysroot.map(({ tarPath }) => tarPath)], report),
    );
  });
  return { program: await readFile(join(folder, 'bash')), version: source.version };
}
