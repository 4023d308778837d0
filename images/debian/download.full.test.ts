// The guest's real packages, on a loopback mirror that lists all of Debian, so that each choice of a dependency is real.
import { execFile, execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { keysOnDisk, MIRROR_TRUST, trustOnly } from '../../src/debian/keys.ts';
import { fieldOf } from '../../src/debian/package-list.ts';
import { checkSignature, splitClearSigned } from '../../src/debian/signature.ts';
import { createSandbox } from '../../src/sandbox/node/index.ts';
import { removeTempFolders, repoRoot, tempFolder } from '../../testing/cli.ts';
import {
  controlOf,
  makePackage,
  makeSigner,
  publishSuite,
  serveRepository,
  sha256,
  stopSigners,
  tarOf,
} from '../../testing/debian.ts';
import { cacheFolder } from '../cache.ts';
import {
  BASH_BUILDS,
  BOOT,
  DEBIAN_KERNEL,
  EXCERPTED,
  OLD_LIBRARIES,
  type PackageSet,
  TOOLCHAIN,
  USERLAND,
} from '../packages.ts';
import { getPackages } from './download.ts';
import { findAptMirror } from './host.ts';
import { contentOf, unpack } from './unpack.ts';
import { downloadWithNode } from './with-node.ts';

const sets = [
  ...[USERLAND, TOOLCHAIN, OLD_LIBRARIES, BOOT, DEBIAN_KERNEL],
  ...BASH_BUILDS.map(({ suite }) => ({ suite, names: ['bash'] })),
];

afterAll(() => {
  stopSigners();
  removeTempFolders();
});

function savedByApt(suite: string, file: string): string {
  const folder = join(cacheFolder, `apt-${suite}/lists`);
  return join(
    folder,
    readdirSync(folder).find((name) => name.includes(file)),
  );
}

/** The paragraphs of the list that apt downloaded for the build, without the places and sums of their files. */
function listedByApt(suite: string): string[] {
  const list = execFileSync(
    '/usr/lib/apt/apt-helper',
    ['cat-file', savedByApt(suite, 'binary-i386_Packages')],
    {
      maxBuffer: Infinity,
    },
  );
  return String(list)
    .replace(/^(Filename|Size|MD5sum|SHA\d+):.*\n/gm, '')
    .trim()
    .split('\n\n');
}

const sumsIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, sha256(readFileSync(join(folder, name)))]));

/** The packages in the cache, as .deb files again. */
async function repack(compression: 'xz' | 'gz', ...sets: PackageSet[]) {
  const debs = new Map();
  for (const set of sets) {
    for (const { name, tarPath } of await getPackages(set)) {
      const control = readFileSync(tarPath.replace(/tar$/, 'control'), 'utf8');
      debs.set(name, await makePackage(control, readFileSync(tarPath), compression));
    }
  }
  return [...debs.values()];
}

test.runIf(findAptMirror()).each(sets)(
  'Node gives the files that apt gave for $names.0 of $suite',
  async (set) => {
    const byApt = await getPackages(set);
    const real = await repack('xz', set);
    const others = listedByApt(set.suite)
      .filter((control) => !byApt.some(({ name }) => name === fieldOf(control, 'Package')))
      .map((control) => ({ control }));
    expect(others.length).toBeGreaterThan(10_000);

    const signer = makeSigner();
    const mirror = await serveRepository(publishSuite(set.suite, [...others, ...real], signer));
    const folder = tempFolder();
    await downloadWithNode(
      { url: mirror.url, trust: trustOnly(signer.keyring) },
      set,
      folder,
      () => {},
    ).finally(mirror.close);
    expect(sumsIn(folder)).toEqual(sumsIn(dirname(byApt[0].tarPath)));
  },
);

test.runIf(findAptMirror()).each(['bookworm', ...BASH_BUILDS.map(({ suite }) => suite)])(
  "Debian's own signature on %s is checked with the known fingerprints alone",
  async (suite) => {
    const keys = (await keysOnDisk(MIRROR_TRUST)).filter(({ fingerprint }) =>
      MIRROR_TRUST.fingerprints.includes(fingerprint),
    );
    const index = readFileSync(savedByApt(suite, 'InRelease'), 'utf8');
    const check = (text: string) => checkSignature(splitClearSigned(Buffer.from(text)), keys);
    expect(check(index)).toBe('good');
    expect(check(index.replace('Origin: Debian', 'Origin: Other'))).toBe('bad');
  },
);

test('with no program but Node, a guest is built although its optional shells have moved on', async () => {
  const signer = makeSigner();
  const bash = contentOf(
    await unpack(await getPackages({ suite: 'trixie', names: ['bash'] })),
    'usr/bin/bash',
  );
  const needsNewerLibc = Buffer.from(
    Buffer.from(bash).toString('latin1').replace('GLIBC_2.34', 'GLIBC_2.99'),
    'latin1',
  );
  const suiteWith = async (suite: string, program: Uint8Array) =>
    publishSuite(
      suite,
      [
        await makePackage(
          controlOf('bash', { Version: `1+${suite}` }),
          await tarOf({ './usr/bin/bash': program }),
        ),
      ],
      signer,
    );
  const mirror = await serveRepository({
    ...publishSuite('trixie', await repack('gz', USERLAND, EXCERPTED, TOOLCHAIN), signer),
    ...(await suiteWith('bullseye', bash)),
    ...(await suiteWith('forky', needsNewerLibc)),
  });
  // Bookworm, and so the kernel, has left the mirror.
  const archive = await serveRepository(
    publishSuite('bookworm', await repack('gz', OLD_LIBRARIES, BOOT, DEBIAN_KERNEL), signer),
  );
  const cache = tempFolder();
  symlinkSync(join(cacheFolder, 'compressed'), join(cache, 'compressed'));
  const env = {
    PATH: '',
    BASHLAB_CACHE: cache,
    BASHLAB_USE_ARCHIVE: 'yes',
    DEBIAN_MIRROR: mirror.url,
    DEBIAN_ARCHIVE: archive.url,
    DEBIAN_KEYRING: signer.keyring,
  };
  const build = "import('./images/guest.ts').then(({ getGuest }) => getGuest('debian')).then(console.log)";
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--import', 'tsx', '-e', build], {
    cwd: repoRoot,
    env,
  }).finally(() => [mirror.close(), archive.close()]);
  expect(stderr).toMatch(/without bash 5\.1\. .* is bash 5\.2\./);
  expect(stderr).toMatch(/without bash 5\.3\. .*GLIBC_2\.99/);

  const baseUrl = tempFolder();
  symlinkSync(stdout.trim(), join(baseUrl, 'guest'));
  const sandbox = await createSandbox({ baseUrl });
  const result = await sandbox.run({ script: 'ls /usr/local/bin/bash-*' }).finally(() => sandbox.close());
  expect(result.stdout).toBe('/usr/local/bin/bash-5.2\n');
  expect(sandbox.shells.map(({ id }) => id)).toEqual(['5.2', 'dash', 'ash', 'zsh', 'mksh']);
});
