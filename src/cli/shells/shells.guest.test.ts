// The real bash 5.1 stands in for an old one, on a guest built without it. The archive is a local copy of its layout.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { zstd } from '../../../images/pack.ts';
import { removeTempFolders, runCli, tempFolder } from '../../../testing/cli.ts';
import { useSandbox } from '../../../testing/guest.ts';
import { ownSiteFolder } from '../../sandbox/node/folders.ts';
import { addedShellsLayer, createSandbox } from '../../sandbox/node/index.ts';
import { addShells } from './add.ts';
import { bashInDeb } from './deb.ts';
import { identifyBash } from './identify.ts';
import { removeShells } from './store.ts';

const sandbox = useSandbox();
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const compressors = {
  gz: gzipSync,
  xz: (input) => execFileSync('xz', ['-0'], { input }),
  zst: (bytes) => zstd(bytes, 1),
};
let bash: Buffer;
let baseUrl: string;

async function makeDeb(program, compression = 'gz', path = './bin/bash') {
  const tar = await packTar([{ header: { name: path, size: program.length }, body: program }]);
  const member = (name, bytes) => [
    `${name.padEnd(48)}${String(bytes.length).padEnd(10)}\`\n`,
    bytes,
    '\n'.repeat(bytes.length % 2),
  ];
  const members = [
    ...member('debian-binary', '2.0'),
    ...member(`data.tar.${compression}/`, await compressors[compression](tar)),
  ];
  return Buffer.concat(['!<arch>\n', ...members].map((part) => Buffer.from(part)));
}

async function addedIds() {
  const list = (await addedShellsLayer()).get('guest/added-shells.json');
  return JSON.parse(Buffer.from(list).toString()).shells.map(({ id }) => id);
}

beforeAll(async () => {
  bash = Buffer.from((await sandbox().run({ script: 'cat /usr/local/bin/bash-5.1' })).stdoutBytes);
  const manifest = JSON.parse(readFileSync(join(ownSiteFolder(), 'guest/manifest.json'), 'utf8'));
  manifest.shells = manifest.shells.filter(({ id }) => id !== '5.1');
  baseUrl = tempFolder({ 'guest/manifest.json': JSON.stringify(manifest) });
  symlinkSync(join(ownSiteFolder(), 'guest/files'), join(baseUrl, 'guest/files'));
});
beforeEach(() => void vi.stubEnv('BASHLAB_HOME', tempFolder()));
afterAll(removeTempFolders);

test('the command lists exact versions, and what could be added', async () => {
  const { stdout, stderr } = await runCli(['shells']);
  expect(stdout).toMatch(/^5\.2 +bash 5\.2\.\d+ \(default\)$/m);
  expect(stderr).toContain('bashlab shells add 3.2');
  expect(JSON.parse((await runCli(['shells', '--json'])).stdout)).toEqual(sandbox().shells);
});

test('the command names each source that it cannot use', async () => {
  const { exitCode, stderr } = await runCli(['shells', 'add', process.execPath, '4.0', 'none.deb']);
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/built for \w+, and the guest runs i386.*no bash 4\.0.*none\.deb: no such file/s);
});

test.each(Object.keys(compressors))('a .deb with %s inside is unpacked', async (compression) => {
  const program = bash.subarray(0, 5001);
  const deb = await makeDeb(program, compression);
  expect(program.equals(await bashInDeb(deb, 'a.deb'))).toBe(true);
  await expect(bashInDeb(deb.subarray(0, -9), 'a.deb')).rejects.toThrow(
    'a.deb cannot be unpacked: it is cut off',
  );
  await expect(bashInDeb(await makeDeb(program, compression, 'bin/ls'), 'a.deb')).rejects.toThrow(
    'no bin/bash',
  );
});

test('the libraries of old builds are there, and a missing one is named', async () => {
  const linkedTo = (library) =>
    Buffer.from(bash.toString('latin1').replace('libtinfo.so.6', library), 'latin1');
  await expect(identifyBash(sandbox(), linkedTo('libtinfo.so.4'), 'old')).rejects.toThrow(
    'old needs libtinfo.so.4',
  );
  const { stdout } = await sandbox().run({ script: 'ldd /lib/*/libncurses.so.5' });
  expect(stdout).toMatch(/libtinfo\.so\.5 => \//);
});

test('an added shell runs from the same snapshot, and can be removed', async () => {
  await addShells([join(tempFolder({ bash }), 'bash')], { baseUrl });
  const layer = Object.fromEntries(await addedShellsLayer());
  const list = JSON.parse(Buffer.from(layer['guest/added-shells.json']).toString());
  // A path that the snapshot's index does not have, as with any shell that is really added.
  list.shells[0].path += '-added';
  const manifest = readFileSync(join(baseUrl, 'guest/manifest.json'));
  const site = tempFolder({
    ...layer,
    'guest/added-shells.json': JSON.stringify(list),
    'guest/manifest.json': manifest,
  });
  for (const name of Object.keys(JSON.parse(manifest.toString()).files)) {
    symlinkSync(join(baseUrl, 'guest/files', name), join(site, 'guest/files', name));
  }
  const own = await createSandbox({ baseUrl: site });
  const { stdout } = await own
    .run({ script: 'bash -c "echo \\$BASH_VERSION"', shell: '5.1' })
    .finally(() => own.close());
  expect(own.shells[0].id).toBe('5.1');
  expect(stdout).toBe(`${own.shells[0].version}(1)-release\n`);

  await removeShells(['5.1']);
  expect(await addedIds()).toEqual([]);
});

describe("Debian's archive", () => {
  const RELEASE = '/dists/bullseye/Release';
  const LIST = '/dists/bullseye/main/binary-i386/Packages.gz';
  const DEB = '/pool/main/b/bash/bash_i386.deb';
  const server = createServer(({ url }, response) =>
    response.writeHead(served[url] ? 200 : 404).end(served[url]),
  );
  let archive: Record<string, Buffer | string>;
  let served: typeof archive;
  let keyring: string;

  beforeAll(async () => {
    const home = tempFolder();
    const gpg = (args, input?) =>
      execFileSync(
        'gpg',
        ['--homedir', home, '--batch', '--faked-system-time', '20090214T000000!', ...args],
        { input, stdio: 'pipe' },
      );
    gpg(['--passphrase', '', '--quick-generate-key', 'Long expired test key', 'ed25519', 'sign', '1y']);
    keyring = join(tempFolder({ keys: gpg(['--export']) }), 'keys');
    const deb = await makeDeb(bash);
    const list = gzipSync(
      `Package: bash-doc\nFilename: no\n\nPackage: bash\nFilename: ${DEB.slice(1)}\nSHA256: ${sha256(deb)}\n`,
    );
    const release = `Codename: bullseye\nValid-Until: Sat, 21 Feb 2009 00:00:00 UTC\nSHA256:\n ${sha256(list)} ${list.length} main/binary-i386/Packages.gz\n`;
    archive = {
      [DEB]: deb,
      [LIST]: list,
      [RELEASE]: release,
      [`${RELEASE}.gpg`]: gpg(['--detach-sign'], release),
    };
    execFileSync('gpgconf', ['--homedir', home, '--kill', 'all']);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    vi.stubEnv('DEBIAN_ARCHIVE', `http://127.0.0.1:${server.address().port}/`);
  });
  afterAll(() => void server.close());

  test('gives what it has, under an expired key, and names what it has not', async () => {
    served = archive;
    await expect(addShells([], { allBash: true, keyring, baseUrl })).rejects.toThrow(
      /lenny\/Release: the server answered 404/,
    );
    expect(await addedIds()).toEqual(['5.1']);
  });

  test.each([
    [DEB, 'checksum is not the one'],
    [LIST, 'checksum is not the one'],
    [RELEASE, 'does not match its signature'],
  ])('is refused when %s was changed', async (path, message) => {
    served = { ...archive, [path]: Buffer.concat([Buffer.from(archive[path]), Buffer.from('x')]) };
    await expect(addShells(['5.1'], { keyring, baseUrl })).rejects.toThrow(message);
    expect(await addedIds()).toEqual([]);
  });

  test('is refused when a stranger signed it', async () => {
    served = archive;
    const noKeys = join(tempFolder({ keys: '' }), 'keys');
    await expect(addShells(['5.1'], { keyring: noKeys, baseUrl })).rejects.toThrow('not trusted');
  });
});
