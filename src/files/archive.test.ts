import { execFileSync } from 'node:child_process';
import { chmodSync, linkSync, mkdirSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../testing/cli.ts';
import { concatBytes, toBytes } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { anyProject } from '../project/fixtures/arbitraries.ts';
import { isExecutable } from '../project/project.ts';
import { fromProjectFolder, toProjectFolder } from '../project/project-folder.ts';
import { readArchive } from './archive.ts';
import { readFolder } from './node/read-folder.ts';
import { writeZip } from './write-zip.ts';

const longPath = `${'deep/'.repeat(25)}größe.sh`;
const file = (text, executable = false) => ({ content: toBytes(text), executable });
const expected = {
  'bin/tool': file('no shebang', true),
  'bin/twin': file('no shebang', true),
  'bin/alias': { symlink: 'tool' },
  'bin/awk': { symlink: '/usr/bin/gawk' },
  'lib.sh': file('#!/bin/bash\r\n'),
  [longPath]: file(''),
  empty: { directory: true },
};

const parent = tempFolder({
  'lib/bin/tool': 'no shebang',
  'lib/lib.sh': '#!/bin/bash\r\n',
  [`lib/${longPath}`]: '',
});
chmodSync(`${parent}/lib/bin/tool`, 0o755);
linkSync(`${parent}/lib/bin/tool`, `${parent}/lib/bin/twin`);
symlinkSync('tool', `${parent}/lib/bin/alias`);
symlinkSync('/usr/bin/gawk', `${parent}/lib/bin/awk`);
mkdirSync(`${parent}/lib/empty`);

const tar = (...args) => new Uint8Array(execFileSync('tar', ['-cf', '-', ...args], { cwd: parent }));
const tgz = tar('-z', 'lib');
const zip = writeZip(expected, 'lib');
const tarOf = (...headers) => packTar(headers.map((header) => ({ header: { size: 0, ...header } })));

describe('keeps bytes, executable bits, links and empty folders', () => {
  test.each([
    ['tar.gz', tgz],
    ['pax tar', tar('--format=pax', 'lib')],
    ['tar of "."', tar('-C', 'lib', '.')],
    ['tar.gz padded with zeros', concatBytes([tgz, new Uint8Array(5000)])],
    [
      'tar.gz of two members',
      concatBytes([tar('lib').subarray(0, 999), tar('lib').subarray(999)].map((part) => gzipSync(part))),
    ],
    ['zip', zip],
  ])('%s', async (_, bytes) => {
    expect(await readArchive(bytes)).toEqual(expected);
  });

  test('a folder', async () => {
    expect(await readFolder(`${parent}/lib`)).toEqual(expected);
  });
});

test('a zip from Windows or the Finder loses its backslashes and clutter, and shebangs stand in for modes', async () => {
  const files = {
    'lib\\bin\\run': '#!/bin/sh',
    'lib\\a.txt': 'a',
    '__MACOSX/lib/._a.txt': 'x',
    'lib/.DS_Store': 'x',
  };
  const bytes = zipSync(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, toBytes(text)])),
  );
  expect(await readArchive(bytes)).toEqual({ 'bin/run': file('#!/bin/sh', true), 'a.txt': file('a') });
});

describe('refuses', () => {
  const limit = { bytes: 1024 * 1024, files: 3 };
  const big = new Uint8Array(limit.bytes + 1);

  function withLyingSize() {
    const bytes = Buffer.from(zipSync({ a: big }));
    bytes.writeUInt32LE(10, 22);
    bytes.writeUInt32LE(10, bytes.indexOf('PK\x01\x02') + 24);
    return bytes;
  }

  function withPassword() {
    const bytes = Buffer.from(zipSync({ a: toBytes('a') }));
    bytes[bytes.indexOf('PK\x01\x02') + 8] |= 1;
    return bytes;
  }

  test.each([
    ['"a/../../x" climbs out of its folder', () => tarOf({ name: 'a/../../x' })],
    ['"../x" climbs out of its folder', () => zipSync({ '..\\x': toBytes('') })],
    ['"/etc/x" is an absolute path', () => zipSync({ '/etc/x': toBytes('') })],
    ['"../x" climbs out', () => tarOf({ name: 'a', type: 'link', linkname: '../x' })],
    [
      '"a" is a link that other paths climb out through',
      () => tarOf({ name: 'a', type: 'symlink', linkname: '/etc' }, { name: 'a/x' }),
    ],
    ['"a" is both a file and a folder', () => tarOf({ name: 'a/x' }, { name: 'a' })],
    ['more than the limit of 3 files', () => tarOf(...[...'abcd'].map((name) => ({ name })))],
    ['more than the limit of 3 files', () => writeZip({ a: '', b: '', c: '', d: '' }, 'lib')],
    ['more than the limit of 3 folders', () => tarOf({ name: 'a/b/c/d/e' })],
    ['larger than the limit of 1 MB', () => zipSync({ a: big })],
    ['larger than the limit of 1 MB', () => gzipSync(new Uint8Array(20 * limit.bytes))],
    ['is damaged', withLyingSize],
    ['is damaged or cut off', () => tgz.subarray(0, -5)],
    ['is damaged or cut off', () => tar('lib').subarray(0, 1300)],
    ['is damaged or cut off', () => zip.subarray(0, -30)],
    ['protected by a password', withPassword],
    ['holds no tar archive', () => gzipSync('echo')],
    ['is empty', () => zipSync({})],
    ['is compressed with xz', () => Buffer.from('\xfd7zXZ\0', 'latin1')],
    ['is a web page', () => toBytes('<!DOCTYPE html>')],
  ])('lib.zip: %s', async (reason, make) => {
    const failure = await readArchive(await make(), { name: 'lib.zip', limit }).catch((error) => error);
    expect(failure).toBeInstanceOf(InputError);
    expect(failure.message).toMatch(/^lib\.zip /);
    expect(failure.message).toContain(reason);
  });
});

test.each([
  ['tar.gz', tgz],
  ['zip', zip],
])('a %s with a changed byte is refused, or its files still hold what they held', async (_, original) => {
  const contents = (tree) =>
    Object.values(tree).flatMap(({ content, symlink }) =>
      content ? new TextDecoder().decode(content) : (symlink ?? []),
    );
  const safe = fc.asyncProperty(
    fc.nat(original.length - 1),
    fc.integer({ min: 1, max: 255 }),
    async (at, mask) => {
      const result = await readArchive(original.with(at, original[at] ^ mask)).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
      else expect(contents(expected)).toEqual(expect.arrayContaining(contents(result)));
    },
  );
  await fc.assert(safe, { seed: 5, numRuns: 200 });
});

describe("Share's zip", () => {
  const essence = (project) => ({
    ...project,
    files: Object.fromEntries(
      project.files.map((each) => [each.path, [toBytes(each.content), isExecutable(each)]]),
    ),
  });

  test('gives any project back', async () => {
    const roundTrip = fc.asyncProperty(anyProject, async (project) => {
      const tree = await readArchive(writeZip(toProjectFolder(project), 'project'));
      expect(essence(fromProjectFolder(tree))).toEqual(essence(project));
    });
    await fc.assert(roundTrip, { seed: 5, numRuns: 50 });
  });

  test('reads version 1 of its settings, and no later one', () => {
    const settings = '{ "version": 1, "entry": "b.sh", "shell": "5.1", "args": ["x"] }';
    const files = { 'a.sh': '', 'b.sh': '' };
    expect(fromProjectFolder({ ...files, '.bashlab.json': settings })).toMatchObject({
      entry: 'b.sh',
      shell: '5.1',
      args: ['x'],
    });
    expect(() => fromProjectFolder({ ...files, '.bashlab.json': settings.replace('1', '3') })).toThrow(
      'newer',
    );
  });
});
