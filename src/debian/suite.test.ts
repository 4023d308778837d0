import { existsSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders } from '../../testing/cli.ts';
import {
  controlOf,
  makePackage,
  makeSigner,
  poolPath,
  publishSuite,
  serveRepository,
  stopSigners,
  tarOf,
} from '../../testing/debian.ts';
import { PackagesGoneError, UnknownKeyError } from './errors.ts';
import { ARCHIVE_TRUST, KEYRING_PACKAGE, keysOnDisk, trustOnly } from './keys.ts';
import { openSuite } from './suite.ts';
import { compareVersions } from './versions.ts';

const debian = makeSigner();
const stranger = makeSigner();
const server = await serveRepository();
const bash = await makePackage(controlOf('bash', { Version: '5.2+b1' }), await tarOf({ 'bin/bash': 'x' }));
const keyrings = await makePackage(
  controlOf(KEYRING_PACKAGE),
  await tarOf({
    './usr/share/keyrings/a.pgp': readFileSync(debian.keyring),
    './usr/share/keyrings/b.gpg': readFileSync(stranger.keyring),
  }),
);
const suite = publishSuite('trixie', [bash, keyrings], debian);
/** As on a machine with no keys of Debian's. */
const byFingerprint = { fingerprints: [debian.fingerprint], keyrings: [] };

afterAll(() => {
  server.close();
  stopSigners();
  removeTempFolders();
});

async function getBash(files, trust = trustOnly(debian.keyring)) {
  server.files = files;
  const { packages, download } = await openSuite({ url: server.url, trust }, 'trixie');
  return Buffer.from(await download(packages.get('bash')));
}

function edited(path: RegExp, edit) {
  return Object.fromEntries(
    Object.entries(suite).map(([name, file]) => [name, path.test(name) ? edit(file) : file]),
  );
}

test('gives a package of a new suite, of an old one, and of a mirror with no lists by hash', async () => {
  expect(await getBash(suite)).toEqual(bash.deb);
  expect(await getBash(publishSuite('trixie', [bash], debian, true))).toEqual(bash.deb);
  expect(await getBash(edited(/by-hash/, () => undefined))).toEqual(bash.deb);
});

test('gives the files of a source package, and refuses one that was changed', async () => {
  const source = { 'bash_5.2.dsc': 'Version: 5.2\n', 'bash_5.2.orig.tar.xz': 'code' };
  server.files = publishSuite('trixie', [{ ...bash, source }], debian);
  const { downloadSource } = await openSuite({ url: server.url, trust: trustOnly(debian.keyring) }, 'trixie');
  const files = [...(await downloadSource('bash'))].map(([name, bytes]) => [
    name,
    String(Buffer.from(bytes)),
  ]);
  expect(files).toEqual(Object.entries(source));
  await expect(downloadSource('zsh')).rejects.toThrow('The list of source packages for trixie has no zsh.');
  server.files['pool/source/bash_5.2.orig.tar.xz'] = 'other code';
  await expect(downloadSource('bash')).rejects.toThrow('its checksum is not the one in the index');
});

test("with no keys on the machine, the suite's own keyring gives those whose fingerprints are known", async () => {
  expect(await getBash(suite, byFingerprint)).toEqual(bash.deb);
  server.requests.length = 0;
  const forged = publishSuite('trixie', [bash, keyrings], stranger);
  await expect(getBash(forged, byFingerprint)).rejects.toThrow(UnknownKeyError);
  expect(server.requests).not.toContain(poolPath(bash));
});

test.each([
  [/InRelease/, (file) => String(file).replace('2009', '2010'), 'does not match its signature'],
  [/InRelease/, () => '<html>Sign in to this network</html>', 'does not match its signature'],
  [/binary-i386/, (file) => file.subarray(1), 'checksum is not the one'],
  [/bash_/, (file) => file.subarray(1), 'checksum is not the one'],
  [/bash_/, () => (response) => response.writeHead(503).end(), 'the server answered 503'],
])('refuses a changed %s, and does not take it for gone', async (path, edit, message) => {
  const error = await getBash(edited(path, edit)).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(error).not.toBeInstanceOf(PackagesGoneError);
});

test("refuses another suite's index", async () => {
  const other = publishSuite('bookworm', [bash], debian)['dists/bookworm/InRelease'];
  await expect(getBash(edited(/InRelease/, () => other))).rejects.toThrow('is something else');
});

test.runIf(ARCHIVE_TRUST.keyrings.every(existsSync))(
  "each fingerprint is in Debian's own keyrings",
  async () => {
    const known = (await keysOnDisk(ARCHIVE_TRUST)).map(({ fingerprint }) => fingerprint);
    expect(known).toEqual(expect.arrayContaining(ARCHIVE_TRUST.fingerprints));
  },
);

test('versions are ordered as dpkg orders them', () => {
  const ordered = '1.0~~ 1.0~rc1 1.0 1.0-1 1.0-1+b1 1.0-2 1.0-10 1.0a 1.0+dfsg 1.0.1 1.9 1.10 1:0.1'.split(
    ' ',
  );
  for (const [i, a] of ordered.entries())
    expect(ordered.map((b) => Math.sign(compareVersions(a, b)))).toEqual(
      ordered.map((_, j) => Math.sign(i - j)),
    );
  expect(compareVersions('0:1.01-0', '1.1')).toBe(0);
});
