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
const project = tempFolder({
  'app/run': '#!/bin/bash\nsource ./helpers\n. /etc/profile\neval "$1"\neval "$2"\n',
  'app/helpers': 'echo "${1,,}"\n',
  'app/a,b.bats': '@test "sorts" {\n  tac list\n}\n',
  'app/other.zsh': 'if true {\n',
  'app/node_modules/x.sh': 'fi\n',
  'empty/notes.txt': 'fi\n',
  'notes.sh': 'x=${s/a/$b}\ny=${s/a/$b}\n',
});
const checkProject = (...args) => runCli(['check', ...args], { cwd: project });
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
    { minimumVersion: '3.2', findings: [], unread: [], sourced: [], verdict: 'passes' },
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

test('checks a folder, with what its scripts source, and lists what it could not read', async () => {
  const { stdout, exitCode } = await checkProject('app', '--target', 'macos');
  expect(stdout.split('\n').filter((line) => !line.startsWith(' '))).toEqual([
    'app/a,b.bats:2:3: macOS does not come with `tac`.',
    'app/a,b.bats: needs bash 3.2+; fails with the tools of macOS in 1 place',
    'app/run:3:3: not read: `/etc/profile` is sourced here, and is not among the files.',
    'app/run:4:6: not read: The code for this `eval` is put together at run time. Also on line 5.',
    expect.stringMatching(/^app\/helpers:1:7: .* needs bash 4\.0\.$/),
    'app/run: needs bash 4.0+, past the target macos; with 1 sourced file; code in 3 places was not read',
    '',
  ]);
  expect(exitCode).toBe(1);
  expect(await checkProject('empty')).toMatchObject({
    exitCode: 2,
    stderr: 'bashlab: empty holds no shell script.\n',
  });
});

test('a note fails only with --strict, and is printed once', async () => {
  const { stdout, exitCode } = await checkProject('notes.sh', '--target', '3.2');
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining('Also on line 2.')]);
  expect(stdout).not.toContain('notes.sh:2');
  expect(await checkProject('notes.sh', '--target', '3.2', '--strict')).toMatchObject({ exitCode: 1 });
});

test('writes annotations for GitHub, and SARIF', async () => {
  const args = ['app/a,b.bats', 'gone.sh', '--target', 'macos', '--format'];
  const [github, sarif] = [await checkProject(...args, 'github'), await checkProject(...args, 'sarif')];
  expect(github.stdout).toMatch(
    /^::error file=app\/a%2Cb\.bats,line=2,endLine=2,col=3,endColumn=6,.*`tac`\.%0AUse/,
  );
  expect(github.stdout).toContain('::error file=gone.sh::');
  const place = { artifactLocation: { uri: 'app/a%2Cb.bats' }, region: { startLine: 2, startColumn: 3 } };
  expect(JSON.parse(sarif.stdout).runs).toMatchObject([
    {
      invocations: [{ executionSuccessful: false }],
      results: [{ ruleId: 'macos:tac', level: 'error', locations: [{ physicalLocation: place }] }],
    },
  ]);
  expect([github.exitCode, sarif.exitCode]).toEqual([2, 2]);
});

test('the library needs no more than bash 3.2', async () => {
  const library = join(repoRoot, 'library');
  const files = readdirSync(library, { recursive: true }).filter((path) => path.endsWith('.sh'));
  const { stdout, exitCode } = await runCli(['check', '--target', '3.2', ...files], { cwd: library });
  expect(stdout.split('\n').filter((line) => /needs bash [45]|syntax error/.test(line))).toEqual([]);
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining('array.sh: needs bash 3.2+')]);
});
