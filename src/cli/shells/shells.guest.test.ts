// The real bash 5.1 stands in for an old one, on a guest built without it. The archive is a local copy of its layout.
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { removeTempFolders, runCli, tempFolder } from '../../../testing/cli.ts';
import {
  compressors,
  controlOf,
  type Files,
  makePackage,
  makeSigner,
  poolPath,
  publishSuite,
  serveRepository,
  stopSigners,
  type TestRepository,
  tarOf,
} from '../../../testing/debian.ts';
import { useSandbox } from '../../../testing/guest.ts';
import { ownSiteFolder } from '../../sandbox/node/folders.ts';
import { addedShellsLayer, createSandbox } from '../../sandbox/node/index.ts';
import { traceRun } from '../../trace/index.ts';
import { addShells } from './add.ts';
import { bashInDeb } from './archive.ts';
import { identifyBash } from './identify.ts';
import { removeShells } from './store.ts';

const sandbox = useSandbox();
let bash: Buffer;
let baseUrl: string;

async function makeDeb(program, compression = 'gz', path = './bin/bash') {
  return (await makePackage(controlOf('bash'), await tarOf({ [path]: program }), compression)).deb;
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

/** Adds a shell, and starts a sandbox that does not know of it until `list` is written to its site. */
async function addBesideSandbox(program) {
  await addShells([join(tempFolder({ bash: program }), 'bash')], { baseUrl });
  const layer = Object.fromEntries(await addedShellsLayer());
  const list = JSON.parse(Buffer.from(layer['guest/added-shells.json']).toString());
  // A path that the snapshot's index does not have, as with any shell that is really added.
  list.shells[0].path += '-added';
  const manifest = readFileSync(join(baseUrl, 'guest/manifest.json'));
  const site = tempFolder({ ...layer, 'guest/manifest.json': manifest });
  rmSync(join(site, 'guest/added-shells.json'));
  for (const name of Object.keys(JSON.parse(manifest.toString()).files)) {
    symlinkSync(join(baseUrl, 'guest/files', name), join(site, 'guest/files', name));
  }
  const own = await createSandbox({ baseUrl: site });
  onTestFinished(() => own.close());
  return { own, site, list };
}

test('an added shell that lacks a symbol runs, and says that it cannot be traced', async () => {
  const renamed = Buffer.from(bash.toString('latin1').replace('run_debug_trap', 'run_debug_trip'), 'latin1');
  const { own, site, list } = await addBesideSandbox(renamed);
  writeFileSync(join(site, 'guest/added-shells.json'), JSON.stringify(list));
  await own.refreshShells();
  const run = { script: 'echo ran', shell: '5.1' };
  expect((await own.run(run)).stdout).toBe('ran\n');
  await expect(traceRun(own, run)).rejects.toThrow('This build of bash 5.1 cannot be traced');
});

test('an added shell runs in a machine that is already on, and can be removed', async () => {
  const { own, site, list } = await addBesideSandbox(bash);
  const terminal = await own.openTerminal({ cols: 80, rows: 24, onOutput() {} });
  const startByName = async () => (await terminal.inspect({ script: 'bash-5.1-added -c :' })).exitCode;
  expect(await startByName()).toBe(127);

  writeFileSync(join(site, 'guest/added-shells.json'), JSON.stringify(list));
  await Promise.all([own.refreshShells(), own.refreshShells()]);
  expect(own.shells.slice(0, 2).map(({ id }) => id)).toEqual(['5.1', '5.2']);
  expect(await startByName()).toBe(0);
  await terminal.setShell('5.1');
  const askVersion = async () =>
    (await own.run({ script: 'bash -c "echo \\$BASH_VERSION"', shell: '5.1' })).stdout;
  expect(await askVersion()).toBe(`${own.shells[0].version}(1)-release\n`);
  await own.reset();
  expect(await askVersion()).toBe(`${own.shells[0].version}(1)-release\n`);

  await removeShells(['5.1']);
  expect(await addedIds()).toEqual([]);
});

describe("Debian's archive", () => {
  const RELEASE = 'dists/bullseye/Release';
  const LIST = 'dists/bullseye/main/binary-i386/Packages.gz';
  const DEB = poolPath({ control: controlOf('bash') });
  let server: TestRepository;
  let archive: Files;
  let keyring: string;

  beforeAll(async () => {
    const signer = makeSigner({ isExpired: true });
    const packages = [
      { control: controlOf('bash-doc') },
      { control: controlOf('bash'), deb: await makeDeb(bash) },
    ];
    keyring = signer.keyring;
    archive = publishSuite('bullseye', packages, signer, true);
    stopSigners();
    server = await serveRepository();
    vi.stubEnv('DEBIAN_ARCHIVE', `${server.url}/`);
  });
  afterAll(() => server.close());

  test('gives what it has, under an expired key, and names what it has not', async () => {
    server.files = archive;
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
    server.files = { ...archive, [path]: Buffer.concat([Buffer.from(archive[path]), Buffer.from('x')]) };
    await expect(addShells(['5.1'], { keyring, baseUrl })).rejects.toThrow(message);
    expect(await addedIds()).toEqual([]);
  });

  test('is refused when a stranger signed it', async () => {
    server.files = archive;
    const noKeys = join(tempFolder({ keys: '' }), 'keys');
    await expect(addShells(['5.1'], { keyring: noKeys, baseUrl })).rejects.toThrow('not trusted');
  });
});
