import type { GuestShell } from '../src/sandbox/guest/manifest.ts';
import type { Machine } from '../src/sandbox/machine/machine.ts';
import { ASK_BASH_VERSION, bashPath, idOfBash } from '../src/sandbox/shells.ts';
import { getPackages, type Package, UnavailableError } from './debian/download.ts';
import { contentOf, unpack } from './debian/unpack.ts';
import { BASH_BUILDS, OTHER_SHELLS } from './packages.ts';
import { ask, ShellFailedError } from './snapshot.ts';

export interface BashBuild {
  id: string;
  isOptional: boolean;
  program: Uint8Array;
  packages: Package[];
}

/** A bash that does not start in the guest, or is not the version that its id claims. */
export class UnfitBashError extends Error {
  readonly build: BashBuild;

  constructor(build: BashBuild, message: string) {
    super(message);
    this.build = build;
  }
}

export function sayLeftOut(id: string, reason: string): void {
  console.error(`The guest is built without bash ${id}. ${reason}`);
}

export async function getBashBuilds(): Promise<BashBuild[]> {
  const builds: BashBuild[] = [];
  for (const { id, suite, isOptional } of BASH_BUILDS) {
    try {
      const packages = await getPackages({ suite, names: ['bash'] });
      builds.push({ id, isOptional, packages, program: contentOf(await unpack(packages), 'usr/bin/bash') });
    } catch (error) {
      if (!(isOptional && error instanceof UnavailableError)) throw error;
      sayLeftOut(id, error.message);
    }
  }
  return builds;
}

async function identifyBash(machine: Machine, build: BashBuild): Promise<GuestShell> {
  const { id } = build;
  const shell = { id, name: 'bash', version: '', path: bashPath(id) };
  const version = await ask(machine, shell, ASK_BASH_VERSION).catch((error: unknown) => {
    throw error instanceof ShellFailedError ? new UnfitBashError(build, error.message) : error;
  });
  if (idOfBash(version) === id) return { ...shell, version };
  throw new UnfitBashError(
    build,
    `The package meant to be bash ${id} is bash ${version}. Its suite is named in images/packages.ts.`,
  );
}

/** Starts each shell in the guest, and takes its word for its version. */
export async function identifyShells(
  machine: Machine,
  builds: readonly BashBuild[],
  packages: readonly Package[],
): Promise<GuestShell[]> {
  const shells: GuestShell[] = [];
  for (const build of builds) shells.push(await identifyBash(machine, build));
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
