import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, tempFolder } from '../../../testing/cli.ts';

const MESSY = 'if a;then\n    b|c\nfi';
const TIDY = 'if a; then\n    b | c\nfi\n';

test("prints with the file's own indentation, or with the one asked for", async () => {
  expect(await runCli(['format', '-'], { stdin: MESSY })).toMatchObject({ exitCode: 0, stdout: TIDY });
  const { stdout } = await runCli(['format', '-', '--indent', '0'], { stdin: MESSY });
  expect(stdout).toBe('if a; then\n\tb | c\nfi\n');
});

test('replaces a file through a link, and keeps its mode', async () => {
  const cwd = tempFolder({ 'a.sh': MESSY });
  chmodSync(join(cwd, 'a.sh'), 0o750);
  symlinkSync('a.sh', join(cwd, 'link'));
  expect(await runCli(['format', '--write', 'link'], { cwd })).toMatchObject({ exitCode: 0, stdout: '' });
  expect(readFileSync(join(cwd, 'a.sh'), 'utf8')).toBe(TIDY);
  expect(statSync(join(cwd, 'a.sh')).mode & 0o777).toBe(0o750);
  expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
  expect(readdirSync(cwd).sort()).toEqual(['a.sh', 'link']);
});

test('changes no file if it cannot format one, and names each', async () => {
  const cwd = tempFolder({ 'a.sh': MESSY, 'broken.sh': 'a\nfi\n', 'windows.sh': 'a\r\n' });
  const result = await runCli(['format', '--write', 'a.sh', 'broken.sh', 'windows.sh', 'gone.sh'], { cwd });
  expect(result.exitCode).toBe(2);
  expect(result.stderr).toMatch(/broken\.sh: Line 2 .*\n.*windows\.sh: .*LF.*\n.*gone\.sh: no such file/);
  expect(readFileSync(join(cwd, 'a.sh'), 'utf8')).toBe(MESSY);
});
