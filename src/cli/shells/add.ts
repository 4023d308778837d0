import { existsSync } from 'node:fs';
import { formatBytes } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { listShells } from '../../sandbox/node/index.ts';
import { idOfBash } from '../../sandbox/shells.ts';
import { ARCHIVED_SUITES, listVersions } from '../../site/old-bash.ts';
import { missingVersions, UnreachableError } from './archive.ts';
import { Installer } from './installer.ts';

export interface AddOptions {
  allBash?: boolean;
  keyring?: string;
  /** A site's folder, to add to its guest and not to the package's own. */
  baseUrl?: string;
}

function isVersion(source: string): boolean {
  return /^\d+\.\d+$/.test(source) && !existsSync(source);
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function addVersion(installer: Installer, id: string, keyring?: string): Promise<string> {
  const suite = ARCHIVED_SUITES.get(id);
  if (suite) console.error(`Downloading bash ${id} from Debian ${suite}…`);
  const onProgress = (loadedBytes: number) => showProgress(`  ${formatBytes(loadedBytes)}`);
  return installer.addFromArchive(id, { keyring, onProgress }).finally(() => showProgress(''));
}

/** One failure does not keep the other shells from being added. */
export async function addShells(
  sources: readonly string[],
  { allBash, keyring, baseUrl }: AddOptions,
): Promise<void> {
  if (sources.length === 0 && !allBash)
    throw new Error('Name a file or a version to add, or give --all-bash.');
  const missing = allBash ? missingVersions(await listShells({ baseUrl })) : [];
  const installer = new Installer(baseUrl);
  const failures: unknown[] = [];
  const notTried: string[] = [];

  async function add(source: string): Promise<void> {
    if (isVersion(source)) {
      if (await installer.isBuiltIn(source)) return console.log(`Bash ${source} is built in already.`);
      if (failures.some((error) => error instanceof UnreachableError)) return void notTried.push(source);
    }
    const version = await (isVersion(source)
      ? addVersion(installer, source, keyring)
      : installer.addFile(source));
    console.log(`Added bash ${version} as ${idOfBash(version)}.`);
  }

  for (const source of new Set([...sources, ...missing])) {
    await add(source).catch((error: unknown) => failures.push(error));
  }
  await installer.close();
  if (notTried.length > 0) failures.push(`So bash ${listVersions(notTried)} could not be fetched either.`);
  if (failures.length > 0) throw new Error(failures.map(messageOf).join('\n'));
  if (sources.length + missing.length === 0) console.log('Every bash of the archive is installed already.');
}
