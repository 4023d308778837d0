// Downloads i386 packages with a private apt state, so it needs no root and changes nothing on the machine.
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf } from '../../src/base/errors.ts';
import { PackagesGoneError, UnknownKeyError } from '../../src/debian/errors.ts';
import { SYSTEM_KEYRING } from '../../src/debian/keys.ts';
import { cacheFolder } from '../cache.ts';
import type { PackageSet } from '../packages.ts';
import type { Report } from '../progress.ts';
import { runProgram, saveOutput } from '../run-program.ts';

/** apt ends with the same status for every failure, so only its words tell them apart. */
const GONE =
  /(does not have|no longer has) a Release file|Unable to locate package|no installation candidate|Can't select candidate|held broken packages|Unable to satisfy dependencies|\s(404|410) {2}|File not found/;
const UNKNOWN_KEY = /NO_PUBKEY|Missing key/;

/** Writes apt's settings into `work`, and resolves to the command that uses them. */
async function setUpApt(mirror: string, set: PackageSet, work: string): Promise<string[]> {
  // The lists outlast the step, since several steps use each suite.
  const lists = join(cacheFolder, `apt-${set.suite}`, set.isSource ? 'source-lists' : 'lists');
  const empty = join(work, 'empty');
  for (const folder of [join(lists, 'partial'), join(work, 'partial'), empty])
    await mkdir(folder, { recursive: true });

  const keyring = resolve(process.env.DEBIAN_KEYRING || SYSTEM_KEYRING);
  const installed = (set.dependenciesExcept ?? []).map(
    (name) => `Package: ${name}\nStatus: install ok installed\nArchitecture: i386\nVersion: 99:1\n\n`,
  );
  // The machine's own hooks, which tidy its own caches, must not run.
  const noHooks = ['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'].map(
    (hook) => `#clear APT::Update::${hook};\n`,
  );
  await writeFile(
    join(work, 'sources.list'),
    `${set.isSource ? 'deb-src' : 'deb'} [arch=i386 signed-by=${keyring}] ${mirror} ${set.suite} main\n`,
  );
  await writeFile(join(work, 'status'), installed.join(''));
  await writeFile(join(work, 'no-hooks.conf'), noHooks.join(''));

  const options = {
    'APT::Architecture': 'i386',
    'APT::Architectures': 'i386',
    'APT::Install-Recommends': 'false',
    // As root, apt would download as a user who cannot write to the cache.
    'APT::Sandbox::User': 'root',
    'Debug::NoLocking': 'true',
    'Acquire::Languages': 'none',
    'Acquire::Retries': '2',
    'Dir::State': work,
    'Dir::State::status': join(work, 'status'),
    'Dir::State::lists': lists,
    'Dir::Cache': work,
    'Dir::Cache::archives': work,
    'Dir::Etc::sourcelist': join(work, 'sources.list'),
    'Dir::Etc::sourceparts': empty,
    'Dir::Etc::preferences': join(work, 'none'),
    'Dir::Etc::preferencesparts': empty,
  };
  const flags = Object.entries(options).flatMap(([name, value]) => ['-o', `${name}=${value}`]);
  return ['apt-get', '-q', '-y', '-c', join(work, 'no-hooks.conf'), ...flags];
}

function classify(cause: unknown): unknown {
  const message = messageOf(cause);
  if (UNKNOWN_KEY.test(message)) return new UnknownKeyError(message, { cause });
  return GONE.test(message) ? new PackagesGoneError(message, { cause }) : cause;
}

function fetchCommand({ isSource, dependenciesExcept }: PackageSet): string[] {
  if (isSource) return ['--download-only', '--only-source', 'source'];
  return dependenciesExcept ? ['--download-only', 'install'] : ['download'];
}

/** Fills `folder` as `obtain` in download.ts describes. */
export async function downloadWithApt(
  mirror: string,
  set: PackageSet,
  folder: string,
  report: Report,
): Promise<void> {
  const work = join(folder, 'apt');
  const apt = await setUpApt(mirror, set, work);
  try {
    await runProgram([...apt, '--error-on=any', 'update'], report);
    await runProgram([...apt, ...fetchCommand(set), ...set.names], report, work);
  } catch (error) {
    throw classify(error);
  }
  const files = await readdir(work);
  for (const source of files.filter((name) => /\.(dsc|tar\.\w+)$/.test(name)))
    await rename(join(work, source), join(folder, source));
  for (const deb of files.filter((name) => name.endsWith('.deb'))) {
    const stem = join(folder, deb.replace(/_.*/, ''));
    await saveOutput(['dpkg-deb', '--fsys-tarfile', join(work, deb)], `${stem}.tar`);
    await saveOutput(['dpkg-deb', '--info', join(work, deb), 'control'], `${stem}.control`);
  }
  await rm(work, { recursive: true });
}
