import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { messageOf } from '../../base/errors.ts';
import { isDeb } from '../../debian/deb.ts';
import { explainFileError } from '../../files/node/file-error.ts';
import { readCatalog } from '../../sandbox/guest/catalog.ts';
import type { Sandbox } from '../../sandbox/index.ts';
import { createSandbox } from '../../sandbox/node/index.ts';
import { nodePlatform } from '../../sandbox/node/platform.ts';
import { idOfBash } from '../../sandbox/shells.ts';
import { ARCHIVED_SUITES, bashInDeb, downloadBash } from './archive.ts';
import { identifyBash } from './identify.ts';
import { storeBash } from './store.ts';

export interface AddOptions {
  allBash?: boolean;
  keyring?: string;
  /** A site's folder, to add to its guest and not to the package's own. */
  baseUrl?: string;
}

function isVersion(source: string): boolean {
  return /^\d+\.\d+$/.test(source) && !existsSync(source);
}

async function obtain(source: string, keyring?: string): Promise<Uint8Array> {
  if (!isVersion(source)) {
    return readFile(source).catch((error: unknown) => {
      throw explainFileError(error, source);
    });
  }
  const suite = ARCHIVED_SUITES.get(source);
  if (!suite) {
    const versions = [...ARCHIVED_SUITES.keys()].join(', ');
    throw new Error(
      `Debian's archive has no bash ${source}, only ${versions}. Give an i386 .deb or executable of it.`,
    );
  }
  console.error(`Downloading bash ${source} from Debian ${suite}…`);
  return downloadBash(suite, keyring);
}

/** One failure does not keep the other shells from being added. */
export async function addShells(
  sources: readonly string[],
  { allBash, keyring, baseUrl }: AddOptions,
): Promise<void> {
  if (sources.length === 0 && !allBash)
    throw new Error('Name a file or a version to add, or give --all-bash.');
  const { manifest, shells } = await readCatalog(nodePlatform(baseUrl).site);
  const isBuiltIn = (id: string): boolean => manifest.shells.some((shell) => shell.id === id);
  const missing = [...ARCHIVED_SUITES.keys()].filter(
    (id) => allBash && !shells.some((shell) => shell.id === id),
  );
  const failures: string[] = [];
  let sandbox: Sandbox | undefined;

  async function add(source: string): Promise<string> {
    if (isVersion(source) && isBuiltIn(source)) return `Bash ${source} is built in already.`;
    const name = isVersion(source) ? `The archive's bash ${source}` : source;
    const bytes = await obtain(source, keyring);
    const program = isDeb(bytes) ? await bashInDeb(bytes, name) : bytes;
    sandbox ??= await createSandbox({ baseUrl });
    const version = await identifyBash(sandbox, program, name);
    const id = idOfBash(version);
    if (isVersion(source) && id !== source) throw new Error(`${name} says that it is bash ${version}.`);
    if (isBuiltIn(id)) throw new Error(`${name} is bash ${version}, and ${id} is built in already.`);
    await storeBash(program, version);
    return `Added bash ${version} as ${id}.`;
  }

  for (const source of new Set([...sources, ...missing])) {
    await add(source).then(console.log, (error: unknown) => failures.push(messageOf(error)));
  }
  await sandbox?.close();
  if (failures.length > 0) throw new Error(failures.join('\n'));
  if (sources.length + missing.length === 0) console.log('Every bash of the archive is installed already.');
}
