// Gets a set of packages from the cache, from the mirror, or from Debian's archive once the mirror has dropped it.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../src/base/errors.ts';
import { confirm } from '../../src/base/node/confirm.ts';
import { PackagesGoneError, UnknownKeyError } from '../../src/debian/errors.ts';
import { fieldOf } from '../../src/debian/package-list.ts';
import { debianArchive, debianMirror, hostOf } from '../../src/debian/repositories.ts';
import { cached, hashOf } from '../cache.ts';
import type { PackageSet } from '../packages.ts';
import { type Report, step } from '../progress.ts';
import { findAptMirror } from './host.ts';
import { downloadWithApt } from './with-apt.ts';
import { downloadWithNode } from './with-node.ts';

/** The packages cannot be had, and trying again soon would not help. */
export class UnavailableError extends Error {}

export interface Package {
  name: string;
  version: string;
  suite: string;
  source: string;
  /** Its description, in Debian's control format. */
  control: string;
  /** The package's files, as a tar archive on disk. */
  tarPath: string;
}

/** One answer serves all the steps that use a suite. */
const answers = new Map<string, boolean | undefined>();

async function mayUseArchive(suite: string): Promise<boolean> {
  const setting = process.env.BASHLAB_USE_ARCHIVE;
  if (setting === 'yes' || setting === 'no') return setting === 'yes';
  if (setting) throw new Error(`BASHLAB_USE_ARCHIVE is "yes" or "no", not "${setting}".`);
  if (!answers.has(suite)) {
    const question = `The mirror no longer has ${suite}'s packages. Get them from Debian's archive at ${hostOf(debianArchive())}?`;
    answers.set(suite, await confirm(question));
  }
  return answers.get(suite) ?? false;
}

function fromMirror(set: PackageSet, folder: string, report: Report): Promise<void> {
  const aptMirror = findAptMirror();
  if (aptMirror) return downloadWithApt(aptMirror, set, folder, report);
  return downloadWithNode(debianMirror(), set, folder, report);
}

/** apt is no use here, since it refuses the expired keys of old releases. */
function fromArchive(set: PackageSet, folder: string, report: Report): Promise<void> {
  return downloadWithNode(debianArchive(), set, folder, report);
}

/**
 * The folder of the cache that holds the set. A package is `NAME.tar` (its files) and `NAME.control` (its description)
 * there. The files of a source package keep their names.
 */
async function obtain(set: PackageSet): Promise<string> {
  const { suite, names } = set;
  const packages = names.length > 2 ? `${names.length} packages` : names.join(' and ');
  const what = `${set.isSource ? 'the source of ' : ''}${packages} from ${suite}`;
  const get = (title: string, download: typeof fromMirror): Promise<string> =>
    cached(`packages-${suite}`, hashOf(JSON.stringify(set)), (draft) =>
      step(title, (report) => download(set, draft, report)),
    );
  const failure = (cause: unknown, advice: string): Error => {
    const isLasting = cause instanceof PackagesGoneError || cause instanceof UnknownKeyError;
    const message = `Could not download ${what}. ${advice}\n${messageOf(cause)}`;
    return new (isLasting ? UnavailableError : Error)(message, { cause });
  };

  try {
    return await get(`Downloading ${what}`, fromMirror);
  } catch (cause) {
    const advice = 'DEBIAN_MIRROR can name another mirror';
    if (!(cause instanceof PackagesGoneError)) throw failure(cause, `${advice}.`);
    if (!(await mayUseArchive(suite)))
      throw failure(cause, `${advice}, and BASHLAB_USE_ARCHIVE=yes allows Debian's archive of old releases.`);
  }
  return get(`Downloading ${what}, in Debian's archive`, fromArchive).catch((cause: unknown) => {
    throw failure(cause, 'The mirror no longer has it. DEBIAN_ARCHIVE can name another copy of the archive.');
  });
}

export async function getPackages(set: PackageSet): Promise<Package[]> {
  const folder = await obtain(set);
  const files = (await readdir(folder)).filter((file) => file.endsWith('.control')).sort();
  return Promise.all(
    files.map(async (file) => {
      const control = await readFile(join(folder, file), 'utf8');
      const name = file.replace(/\.control$/, '');
      return {
        name,
        version: fieldOf(control, 'Version') ?? '',
        suite: set.suite,
        source: fieldOf(control, 'Source') ?? name,
        control,
        tarPath: join(folder, `${name}.tar`),
      };
    }),
  );
}

/** The one source package of a set: its version, and the folder that holds its archives. */
export async function getSourcePackage(set: PackageSet): Promise<{ version: string; folder: string }> {
  const folder = await obtain(set);
  const description = (await readdir(folder)).find((file) => file.endsWith('.dsc'));
  const version = description && fieldOf(await readFile(join(folder, description), 'utf8'), 'Version');
  if (!version) throw new Error(`${folder} holds no source package. Delete it and build again.`);
  return { version, folder };
}
