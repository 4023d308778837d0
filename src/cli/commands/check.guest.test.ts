import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repoRoot, runCli, tempFolder } from '../../../testing/cli.ts';

const cwd = tempFolder({
  'old.sh': 'echo hi\n',
  'new.sh': 'mapfile a\nlocal -n r=a\n',
  'broken.sh': 'if true; then\n  echo\n',
  'windows.sh': Buffer.from('\ufeffif true; then\r\n  mapfile\r\nfi\r\n', 'utf16le'),
  'installer.sh': Buffer.from('#!/bin/bash\nwait -n\nexit\n\x1f\x8b\0)"\xff', 'latin1'),
  program: Buffer.from('\x7fELF\x02\x01\x01\0\0\0\0\0\x03\xff', 'latin1'),
});
const check = (...args) => runCli(['check', ...args], { cwd });

test('exits 1 past the target, and shows only what is past it', async () => {
  expect(await check('new.sh', '--target', '4.2')).toMatchObject({
    exitCode: 1,
    stdout:
      'new.sh:2:7: `local -n` needs bash 4.3.\n' +
      '    Read with `${!name}` and write with `printf -v "$name"`.\n' +
      'new.sh: needs bash 4.3+, past the target 4.2\n',
  });
  expect(await check('new.sh', '--target', '4.3')).toMatchObject({
    exitCode: 0,
    stdout: 'new.sh: needs bash 4.3+\n',
  });
});

test('gives one object for one file, here standard input', async () => {
  const { stdout, exitCode } = await runCli(['check', '-', '--json'], { stdin: 'echo hi' });
  expect([exitCode, JSON.parse(stdout)]).toEqual([
    0,
    { minimumVersion: '3.2', findings: [], unread: [], sourced: [] },
  ]);
});

test('answers for each file that it can read, and exits 2 for the others', async () => {
  const { stdout, stderr, exitCode } = await check(
    '--json',
    'windows.sh',
    'gone.sh',
    'program',
    'installer.sh',
  );
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'windows.sh', minimumVersion: '4.0', findings: [{ line: 2, column: 3 }] },
    { file: 'gone.sh', error: expect.stringContaining('gone.sh') },
    { file: 'program', error: 'program is a binary file, not a script.' },
    { file: 'installer.sh', minimumVersion: '4.3', findings: [{ line: 2 }] },
  ]);
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/^bashlab: .*converted CRLF/m)]);
});

test('a syntax error or an unknown target is no answer', async () => {
  expect(await check('broken.sh')).toMatchObject({
    exitCode: 2,
    stdout: expect.stringContaining('broken.sh:1:1: syntax error: Expected `fi`'),
  });
  expect(await check('old.sh', '--target', '4.5')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('Choose one of 3.2, 4.0'),
  });
});

test('the library needs no more than bash 3.2', async () => {
  const library = join(repoRoot, 'library');
  const files = readdirSync(library, { recursive: true }).filter((path) => path.endsWith('.sh'));
  const { stdout, exitCode } = await runCli(['check', '--target', '3.2', ...files], { cwd: library });
  expect(stdout.split('\n').filter((line) => /needs bash [45]|syntax error/.test(line))).toEqual([]);
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining('array.sh: needs bash 3.2+')]);
});
