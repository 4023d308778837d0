// Old versions of bash, from Debian's archive of old releases.
import { DownloadError } from '../../base/download.ts';
import { messageOf } from '../../base/errors.ts';
import { filesInDeb } from '../../debian/deb.ts';
import { PackagesGoneError } from '../../debian/errors.ts';
import { debianArchive } from '../../debian/repositories.ts';
import { openSuite, type Transfer } from '../../debian/suite.ts';

export const ARCHIVED_SUITES: ReadonlyMap<string, string> = new Map([
  ['3.2', 'lenny'],
  ['4.1', 'squeeze'],
  ['4.2', 'wheezy'],
  ['4.3', 'jessie'],
  ['4.4', 'stretch'],
  ['5.0', 'buster'],
  ['5.1', 'bullseye'],
]);

export async function downloadBash(name: string, keyring?: string, transfer?: Transfer): Promise<Uint8Array> {
  try {
    const suite = await openSuite(debianArchive(keyring), name, transfer);
    return await suite.download(suite.packages.get('bash'));
  } catch (cause) {
    if (!(cause instanceof DownloadError || cause instanceof PackagesGoneError)) throw cause;
    throw new Error(`${cause.message} DEBIAN_ARCHIVE can name another copy of the archive.`, { cause });
  }
}

export async function bashInDeb(deb: Uint8Array, name: string): Promise<Uint8Array> {
  const [program] = await filesInDeb(deb, 'data', /(^|\/)bin\/bash(-static)?$/).catch((cause: unknown) => {
    throw new Error(`${name} cannot be unpacked: ${messageOf(cause)}.`, { cause });
  });
  if (!program) throw new Error(`${name} has no bin/bash in it.`);
  return program;
}
