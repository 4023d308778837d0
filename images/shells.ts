import type { GuestShell } from '../src/sandbox/guest/manifest.ts';
import type { Machine } from '../src/sandbox/machine/machine.ts';
import { ASK_BASH_VERSION, bashPath, idOfBash } from '../src/sandbox/shells.ts';
import { getPackages, type Package, SuiteGoneError } from './debian/download.ts';
import { contentOf, unpack } from './debian/unpack.ts';
import { BASH_BUILDS, OTHER_SHELLS } from './packages.ts';
import { ask } from './snapshot.ts';

export interface BashBuild {
  id: string;
  program: Uint8Array;
  packages: Package[];
}

export async function getBashBuilds(): Promise<BashBuild[]> {
  const builds: BashBuild[] = [];
  for (const { id, suite, leavesMirror } of BASH_BUILDS) {
    try {
      const packages = await getPackages({ suite, names: ['bash'] });
      builds.push({ id, packages, program: contentOf(await unpack(packages), 'usr/bin/bash') });
    } catch (error) {
      if (!(leavesMirror && error instanceof SuiteGoneError)) throw error;
      console.error(
        `The mirror no longer has ${suite}, so the guest is built without bash ${id}. To get it from Debian's archive: npx bashlab shells add ${id}`,
      );
    }
  }
  return builds;
}

/** Starts each shell in the guest, and takes its word for its version. */
export async function identifyShells(
  machine: Machine,
  builds: readonly BashBuild[],
  packages: readonly Package[],
): Promise<GuestShell[]> {
  const shells: GuestShell[] = [];
  for (const { id } of builds) {
    const shell = { id, name: 'bash', version: '', path: bashPath(id) };
    const version = await ask(machine, shell, ASK_BASH_VERSION);
    if (idOfBash(version) !== id) {
      throw new Error(
        `The package meant to be bash ${id} is bash ${version}. Correct its suite in images/packages.ts.`,
      );
    }
    shells.push({ ...shell, version });
  }
  for (const { id, path, askVersion, package: packageName } of OTHER_SHELLS) {
    const shell = { id, name: id, version: '', path };
    const answer = await ask(machine, shell, askVersion ?? ':');
    const described = answer || packages.find(({ name }) => name === packageName)?.version;
    const version = described?.match(/\bR\d+|\d+(\.\d+)+/)?.[0];
    if (!version) throw new Error(`${id} gave no version: "${answer}".`);
    shells.push({ ...shell, version });
  }
  return shells;
}
