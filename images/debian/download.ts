import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../src/base/errors.ts';
import { cached, cacheFolder, hashOf } from '../cache.ts';
import type { PackageSet } from '../packages.ts';
import { step } from '../progress.ts';
import { ProgramError, runProgram } from '../run-program.ts';
import { findAptHost } from './host.ts';

const SUITE_IS_GONE = 44;

export class SuiteGoneError extends Error {}

export interface Package {
  name: string;
  version: string;
  suite: string;
  source: string;
  /** The package's files, as a tar archive on disk. */
  tarPath: string;
}

async function download({ suite, names, dependenciesExcept }: PackageSet, folder: string): Promise<void> {
  const { mirror, prefix, translate } = findAptHost();
  const script = await readFile(new URL('download.sh', import.meta.url), 'utf8');
  const folders = [join(cacheFolder, `apt-${suite}`), folder].map(translate);
  const mode = dependenciesExcept ? 'with-dependencies' : 'alone';
  const packages = [...names, ...(dependenciesExcept ?? []).map((name) => `-${name}`)];
  const what = `${names.length > 2 ? `${names.length} packages` : names.join(' and ')} from ${suite}`;
  try {
    const command = [
      ...prefix,
      'bash',
      '-c',
      script,
      'download.sh',
      mirror,
      suite,
      ...folders,
      mode,
      ...packages,
    ];
    await step(`Downloading ${what}`, (report) => runProgram(command, report));
  } catch (cause) {
    const isGone = cause instanceof ProgramError && cause.status === SUITE_IS_GONE;
    const message = `Could not download ${what}. DEBIAN_MIRROR can name another mirror.\n${messageOf(cause)}`;
    throw new (isGone ? SuiteGoneError : Error)(message, { cause });
  }
}

export async function getPackages(set: PackageSet): Promise<Package[]> {
  const folder = await cached(`packages-${set.suite}`, hashOf(JSON.stringify(set)), (draft) =>
    download(set, draft),
  );
  const names = (await readdir(folder)).filter((file) => file.endsWith('.control')).sort();
  return Promise.all(
    names.map(async (file) => {
      const control = await readFile(join(folder, file), 'utf8');
      const field = (key: string): string | undefined => new RegExp(`^${key}: (.*)`, 'm').exec(control)?.[1];
      const name = file.replace(/\.control$/, '');
      const tarPath = join(folder, `${name}.tar`);
      return {
        name,
        version: field('Version') ?? '',
        suite: set.suite,
        source: field('Source') ?? name,
        tarPath,
      };
    }),
  );
}
