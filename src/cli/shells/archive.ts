// Debian's archive of old releases. Trust runs from the signed Release file to the package list to the package.
import { createHash } from 'node:crypto';
import { toText } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { decompress } from './deb.ts';
import { checkSignature } from './signature.ts';

const DEFAULT_ARCHIVE = 'https://archive.debian.org/debian';
const TIMEOUT_MS = 10 * 60_000;

export const ARCHIVED_SUITES: ReadonlyMap<string, string> = new Map([
  ['3.2', 'lenny'],
  ['4.1', 'squeeze'],
  ['4.2', 'wheezy'],
  ['4.3', 'jessie'],
  ['4.4', 'stretch'],
  ['5.0', 'buster'],
  ['5.1', 'bullseye'],
]);

async function download(url: string, sha256?: string): Promise<Uint8Array> {
  let bytes: Uint8Array;
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    bytes = new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    const cause = messageOf(error instanceof Error && error.cause ? error.cause : error);
    throw new Error(
      `Could not download ${url}: ${cause}. DEBIAN_ARCHIVE can name another copy of the archive.`,
    );
  }
  if (sha256 && createHash('sha256').update(bytes).digest('hex') !== sha256) {
    throw new Error(`${url} is damaged or was changed: its checksum is not the one in the archive's index.`);
  }
  return bytes;
}

async function readRelease(folder: string, suite: string, keyring?: string): Promise<string> {
  const url = `${folder}/Release`;
  const release = await download(url);
  if (!checkSignature(release, await download(`${url}.gpg`), url, keyring)) {
    const lack =
      "This machine has no gpgv or no debian-archive-keyring to check the archive's signature with";
    if (!url.startsWith('https:'))
      throw new Error(`${lack}. Install them, or give DEBIAN_ARCHIVE an https address.`);
    console.error(`${lack}, so HTTPS alone vouches for its index.`);
  }
  const text = toText(release);
  if (!text.split('\n').includes(`Codename: ${suite}`))
    throw new Error(`${url} is not the index of ${suite}.`);
  return text;
}

export async function downloadBash(suite: string, keyring?: string): Promise<Uint8Array> {
  const archive = (process.env.DEBIAN_ARCHIVE || DEFAULT_ARCHIVE).replace(/\/$/, '');
  const folder = `${archive}/dists/${suite}`;
  const release = await readRelease(folder, suite, keyring);
  const [, listHash, listPath] =
    /^ ([0-9a-f]{64}) +\d+ (main\/binary-i386\/Packages\.(?:gz|xz))$/m.exec(release) ?? [];
  if (!listPath) throw new Error(`The archive has no list of i386 packages for ${suite}.`);

  const list = toText(await decompress(listPath, await download(`${folder}/${listPath}`, listHash)));
  const stanza = list.split('\n\n').find((each) => /^Package: bash$/m.test(each)) ?? '';
  const [path, hash] = ['Filename', 'SHA256'].map(
    (field) => new RegExp(`^${field}: (\\S+)`, 'm').exec(stanza)?.[1],
  );
  if (!path || !hash) throw new Error(`The archive's list for ${suite} has no bash with a checksum.`);
  return download(`${archive}/${path}`, hash);
}
