// Every case runs with Node alone, and again with apt where the machine has Debian's.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { afterAll, afterEach, beforeEach, describe, expect, type MockInstance, test, vi } from 'vitest';
import { removeTempFolders, tempFolder } from '../../testing/cli.ts';
import {
  controlOf,
  makePackage,
  makeSigner,
  publishSuite,
  serveRepository,
  stopSigners,
  type TestRepository,
  tarOf,
} from '../../testing/debian.ts';

// The cache's place is read as the modules load.
const cache = tempFolder();
vi.stubEnv('BASHLAB_CACHE', cache);
const { getPackages, UnavailableError } = await import('./download.ts');
const { findAptMirror } = await import('./host.ts');
const { getBashBuilds } = await import('../shells.ts');

const signer = makeSigner();
const stranger = makeSigner();
const { PATH } = process.env;
const make = async (name, fields = {}, compression = 'gz') =>
  makePackage(
    controlOf(name, fields),
    await tarOf({ [`./bin/${name}`]: `${name} ${fields.Version}` }),
    compression,
  );

const packages = [
  await make(
    'app',
    {
      'Pre-Depends': 'libc (>= 2.9)',
      Depends:
        'other | needed, absent | second,\n virtual, tool:any, old (>= 2) | new, dpkg (>= 1), api (>= 3)',
      Recommends: 'other',
    },
    'xz',
  ),
  await make('libc', { Version: '2.10+b1', Depends: 'needed' }, 'zst'),
  await make('libc', { Version: '2.10~rc1' }),
  await make('provider', { Provides: 'virtual', Architecture: 'all' }),
  await make('api-two', { Provides: 'api (= 2)' }),
  await make('api-three', { Provides: 'api (= 3)' }),
  await make('tool', { 'Multi-Arch': 'allowed' }),
  await make('dpkg', { Depends: 'other' }),
  ...(await Promise.all(['other', 'needed', 'second', 'old', 'new'].map((name) => make(name)))),
];
const bashOf = async (suite) => make('bash', { Version: `1+${suite}` });
const bashes = Object.fromEntries(
  await Promise.all(
    ['bullseye', 'trixie', 'forky', 'bookworm'].map(async (suite) => [suite, await bashOf(suite)]),
  ),
);
const withBash = (suite, by = signer) => publishSuite(suite, [bashes[suite]], by);

let mirror: TestRepository;
let archive: TestRepository;
let said: MockInstance;
beforeEach(async () => {
  rmSync(cache, { recursive: true, force: true });
  [mirror, archive] = [await serveRepository(), await serveRepository()];
  vi.stubEnv('DEBIAN_MIRROR', mirror.url);
  vi.stubEnv('DEBIAN_ARCHIVE', archive.url);
  vi.stubEnv('DEBIAN_KEYRING', signer.keyring);
  vi.stubEnv('BASHLAB_USE_ARCHIVE', '');
  said = vi
    .spyOn(console, 'error')
    .mockClear()
    .mockImplementation(() => {});
});
afterEach(() => {
  vi.stubEnv('PATH', PATH);
  mirror.close();
  archive.close();
});
afterAll(() => {
  stopSigners();
  removeTempFolders();
});

const clients = findAptMirror() ? ['Node', 'apt'] : ['Node'];

async function download(client, set) {
  return withClient(client, () => getPackages(set));
}

async function withClient(client, work) {
  vi.stubEnv('PATH', client === 'apt' ? PATH : '');
  return work().finally(() => vi.stubEnv('PATH', PATH));
}

test('Node gives the same files as apt', async () => {
  mirror.files = publishSuite('trixie', packages, signer);
  const results = [];
  for (const client of clients) {
    rmSync(cache, { recursive: true, force: true });
    const got = await download(client, { suite: 'trixie', names: ['app'], dependenciesExcept: ['dpkg'] });
    const folder = `${got[0].tarPath.replace(/[^/]+$/, '')}`;
    results.push(readdirSync(folder).map((name) => [name, readFileSync(folder + name, 'latin1')]));
    expect(readdirSync(cache).includes('apt-trixie')).toBe(client === 'apt');
    expect(got.map(({ name }) => name).join(' ')).toBe('api-three app libc needed new provider second tool');
    expect(got[2].version).toBe('2.10+b1');
  }
  expect(results[0]).toEqual(results.at(-1));
});

describe.each(clients)('with %s', (client) => {
  const set = { suite: 'bookworm', names: ['bash'], dependenciesExcept: [] };

  test.each([
    ['the suite has left', () => ({})],
    [
      'the index stays and the packages are gone',
      () => publishSuite('bookworm', [{ control: controlOf('bash') }], signer),
    ],
    ['the list is empty', () => publishSuite('bookworm', [], signer)],
  ])('when %s, the archive is used only with consent', async (_, files) => {
    mirror.files = files();
    archive.files = publishSuite('bookworm', [bashes.bookworm], signer, true);
    await expect(download(client, set)).rejects.toThrow(/bash from bookworm.*BASHLAB_USE_ARCHIVE=yes/);
    expect(archive.requests).toEqual([]);
    vi.stubEnv('BASHLAB_USE_ARCHIVE', 'yes');
    expect(await download(client, set)).toMatchObject([{ version: '1+bookworm' }]);
  });

  test('the build goes on without an optional bash that is gone or has a new key, and says so', async () => {
    mirror.files = { ...withBash('trixie'), ...withBash('forky', stranger) };
    expect(await withClient(client, getBashBuilds)).toMatchObject([{ id: '5.2' }]);
    expect(said.mock.calls.join('\n')).toMatch(/without bash 5\.1.*Release.*without bash 5\.3/s);
  });

  test('the default bash cannot be done without', async () => {
    await expect(withClient(client, getBashBuilds)).rejects.toThrow('Could not download bash from trixie');
  });

  test('a damaged package is not taken for one that is gone', async () => {
    mirror.files = withBash('bookworm');
    const path = Object.keys(mirror.files).find((name) => name.endsWith('.deb'));
    mirror.files[path] = Buffer.from(mirror.files[path]).reverse();
    const error = await download(client, set).catch((thrown) => thrown);
    expect(error.message).toMatch(/checksum|Hash Sum mismatch/);
    expect(error).not.toBeInstanceOf(UnavailableError);
  });
});
