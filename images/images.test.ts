import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { removeTempFolders, tempFolder } from '../testing/cli.ts';

// Both are read as the modules load. The mirror is an empty folder: one that has dropped every suite.
const cache = tempFolder();
vi.stubEnv('BASHLAB_CACHE', cache);
vi.stubEnv('DEBIAN_MIRROR', `file:${tempFolder()}`);
const { cached } = await import('./cache.ts');
const { getPackages, SuiteGoneError } = await import('./debian/download.ts');
const { findAptHost, mirrorIn } = await import('./debian/host.ts');
const { licenceNames } = await import('./licences.ts');
const { getBashBuilds } = await import('./shells.ts');

afterAll(removeTempFolders);

test.each([
  ['deb [arch=amd64] http://a.test/debian bookworm main', 'http://a.test/debian'],
  ['# deb http://old.test/debian bookworm main\ndeb http://b.test/repo trixie main', 'http://b.test/repo'],
  [
    'URIs: http://s.test/debian-security\nSuites: trixie-security\n\nURIs: http://c.test/debian\n# x\nSuites: trixie trixie-updates',
    'http://c.test/debian',
  ],
  [
    'deb http://vendor.test/linux/debian bookworm stable\ndeb http://d.test/debian/ stable main',
    'http://d.test/debian/',
  ],
  ['deb http://vendor.test/deb stable main\ndeb http://u.test/ubuntu noble main', undefined],
  ['Enabled: no\nURIs: http://e.test/debian\nSuites: trixie', undefined],
])('finds the mirror in apt sources %#', (sources, mirror) => {
  expect(mirrorIn(sources)).toBe(mirror);
});

test('without apt it uses a container, and without that it says what to install', () => {
  const path = process.env.PATH;
  try {
    process.env.PATH = tempFolder({ podman: '' });
    const { prefix, translate } = findAptHost();
    expect(prefix.slice(1, 5)).toEqual(['run', '--rm', '--volume', `${cache}:/cache:z`]);
    expect(translate(join(cache, 'a'))).toBe('/cache/a');
    process.env.PATH = tempFolder();
    expect(findAptHost).toThrow('Install Docker or Podman');
  } finally {
    process.env.PATH = path;
  }
});

test('a step that fails leaves nothing, and one that succeeds is not repeated', async () => {
  const make = vi.fn(async (folder) => writeFileSync(join(folder, 'file'), ''));
  await expect(
    cached('step', 'key', (folder) => make(folder).then(() => Promise.reject(new Error('cut')))),
  ).rejects.toThrow('cut');
  expect(existsSync(join(cache, 'step-key'))).toBe(false);
  await cached('step', 'key', make);
  expect(readdirSync(await cached('step', 'key', make))).toEqual(['file']);
  expect(make).toHaveBeenCalledTimes(2);
});

test('a suite that has left the mirror is named, and only bullseye can be done without', async () => {
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  await expect(getPackages({ suite: 'forky', names: ['bash'] })).rejects.toThrow(SuiteGoneError);
  await expect(getBashBuilds()).rejects.toThrow(/Could not download bash from trixie.*Release file/s);
  expect(said.mock.calls.join()).toContain('bashlab shells add 5.1');
});

test('licences are read from either form of copyright file', () => {
  expect(licenceNames('License: GPL-3+\n text\n\nLicense: MIT\nLicense: GPL-3+')).toEqual(['GPL-3+', 'MIT']);
  expect(licenceNames('See /usr/share/common-licenses/LGPL-2.1.')).toEqual(['LGPL-2.1']);
});
