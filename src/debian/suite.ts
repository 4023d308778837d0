// One suite of a Debian repository. Trust runs from the signed Release file to the package list to each package.
import { createHash } from 'node:crypto';
import { toText } from '../base/bytes.ts';
import { DownloadError, type DownloadProgress, download } from '../base/download.ts';
import { decompress } from './deb.ts';
import { PackagesGoneError, UnknownKeyError } from './errors.ts';
import { KEYRING_PACKAGE, keysInPackage, keysOnDisk } from './keys.ts';
import { fieldOf, type ListedPackage, PackageList } from './package-list.ts';
import type { Repository } from './repositories.ts';
import { checkSignature, type Signed, splitClearSigned } from './signature.ts';

const BINARIES = { path: 'main/binary-i386/Packages', holds: 'i386 packages' };
const SOURCES = { path: 'main/source/Sources', holds: 'source packages' };
/** Well above the largest file that is fetched, which is the kernel's source at 140 MB. */
const MAX_BYTES = 512 * 1024 * 1024;
/** The archive can be slow to start on a file that nobody has asked for lately. */
const STALL_MS = 60_000;

export interface Transfer {
  signal?: AbortSignal;
  onProgress?: (file: string, progress: DownloadProgress) => void;
}

export interface Suite {
  packages: PackageList;
  /** The .deb, checked against the list. */
  download(listed: ListedPackage, transfer?: Transfer): Promise<Uint8Array>;
  /** The files of a source package by name, checked against the list of sources, which is fetched for this. */
  downloadSource(name: string, transfer?: Transfer): Promise<Map<string, Uint8Array>>;
}

interface RemoteFile {
  path: string;
  /** What the progress calls it. */
  label: string;
  sha256?: string;
}

async function fetchFile(
  { url }: Repository,
  { path, label, sha256 }: RemoteFile,
  { signal, onProgress }: Transfer = {},
): Promise<Uint8Array> {
  // Some servers take the plus sign of a version for a space.
  const address = `${url}/${path.split('/').map(encodeURIComponent).join('/')}`;
  const bytes = await download(address, {
    signal,
    maxBytes: MAX_BYTES,
    stallMs: STALL_MS,
    onProgress: (progress) => onProgress?.(label, progress),
  }).catch((cause: unknown) => {
    const isGone = cause instanceof DownloadError && (cause.status === 404 || cause.status === 410);
    throw isGone ? new PackagesGoneError(cause.message, { cause }) : cause;
  });
  if (sha256 && createHash('sha256').update(bytes).digest('hex') !== sha256) {
    throw new Error(`${address} is damaged or was changed: its checksum is not the one in the index.`);
  }
  return bytes;
}

/** The first of several ways that does not end at a missing file. */
async function firstPresent<T>([first, ...others]: (() => Promise<T>)[], absence: string): Promise<T> {
  if (!first) throw new PackagesGoneError(absence);
  return first().catch((error: unknown) => {
    if (!(error instanceof PackagesGoneError)) throw error;
    return firstPresent(others, error.message);
  });
}

/** Old releases have no `InRelease`, and keep the signature in a file of its own. */
function fetchRelease(repository: Repository, suite: string, transfer?: Transfer): Promise<Signed> {
  const get = (name: string): Promise<Uint8Array> =>
    fetchFile(repository, { path: `dists/${suite}/${name}`, label: 'the index' }, transfer);
  const ways = [
    async () => splitClearSigned(await get('InRelease')),
    async () => ({ content: await get('Release'), signatures: await get('Release.gpg') }),
  ];
  return firstPresent(ways, `There is no index of ${suite}.`);
}

/** The rows of a field that lists files: a checksum, a size and a name. */
function rowsOf(stanza: string, field: string): string[][] {
  return (fieldOf(stanza, field) ?? '').split('\n').map((row) => row.trim().split(/ +/));
}

/** The places of a package list, best first. A name by hash stays right while a mirror is being updated. */
function listFiles(suite: string, release: string, list: string): (RemoteFile & { name: string })[] {
  const rows = rowsOf(release, 'SHA256');
  return [`${list}.xz`, `${list}.gz`, list].flatMap((name) => {
    const sha256 = rows.find((row) => row[2] === name)?.[0];
    if (!sha256) return [];
    const byHash = name.replace(/[^/]+$/, `by-hash/SHA256/${sha256}`);
    const paths = fieldOf(release, 'Acquire-By-Hash') === 'yes' ? [byHash, name] : [name];
    return paths.map((path) => ({ name, sha256, path: `dists/${suite}/${path}`, label: 'the package list' }));
  });
}

async function readSuite(
  repository: Repository,
  suite: string,
  release: string,
  transfer?: Transfer,
): Promise<Suite> {
  if (fieldOf(release, 'Codename') !== suite)
    throw new Error(`What ${repository.url} gives as the index of ${suite} is something else.`);
  const readList = async ({ path, holds }: typeof BINARIES, ownTransfer = transfer): Promise<PackageList> => {
    const ways = listFiles(suite, release, path).map(
      (file) => async () => decompress(file.name, await fetchFile(repository, file, ownTransfer)),
    );
    const list = await firstPresent(ways, `${repository.url} has no list of ${holds} for ${suite}.`);
    return new PackageList(suite, toText(list), holds);
  };
  return {
    packages: await readList(BINARIES),
    async downloadSource(name, ownTransfer = transfer) {
      const { stanza } = (await readList(SOURCES, ownTransfer)).get(name);
      const files = new Map<string, Uint8Array>();
      for (const [sha256, , file] of rowsOf(stanza, 'Checksums-Sha256')) {
        if (!sha256 || !file || /[\\/]/.test(file))
          throw new Error(`The list for ${suite} has no source of ${name} with checksums.`);
        const path = `${fieldOf(stanza, 'Directory')}/${file}`;
        files.set(file, await fetchFile(repository, { path, label: file, sha256 }, ownTransfer));
      }
      return files;
    },
    async download({ name, stanza }, ownTransfer = transfer) {
      const [path, sha256] = ['Filename', 'SHA256'].map((field) => fieldOf(stanza, field));
      if (!path || !sha256) throw new Error(`The list for ${suite} has no ${name} with a checksum.`);
      return fetchFile(repository, { path, label: name, sha256 }, ownTransfer);
    },
  };
}

/** Resolves only if a trusted key signed the suite's index. */
export async function openSuite(repository: Repository, name: string, transfer?: Transfer): Promise<Suite> {
  const { url, trust } = repository;
  if (!/^https?:/.test(url) || !URL.canParse(url)) throw new Error(`${url} is not an http or https address.`);
  const release = await fetchRelease(repository, name, transfer);
  const read = (): Promise<Suite> => readSuite(repository, name, toText(release.content), transfer);

  let verdict = checkSignature(release, await keysOnDisk(trust));
  let suite: Suite | undefined;
  if (verdict === 'unknown-key' && trust.fingerprints.length > 0) {
    // This machine lacks Debian's keys. They are a package of the suite, and the list is not yet trusted for any other.
    suite = await read();
    if (suite.packages.has(KEYRING_PACKAGE)) {
      const deb = await suite.download(suite.packages.get(KEYRING_PACKAGE));
      verdict = checkSignature(release, await keysInPackage(deb, trust));
    }
  }
  const index = `The index of ${name} at ${url}`;
  if (verdict === 'bad') throw new Error(`${index} does not match its signature.`);
  if (verdict === 'unknown-key')
    throw new UnknownKeyError(`${index} is signed by a key that is not trusted. DEBIAN_KEYRING can name it.`);
  return suite ?? read();
}
