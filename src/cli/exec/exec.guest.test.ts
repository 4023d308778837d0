import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, tempFolder } from '../../../testing/cli.ts';

const SUITE = `echo 1..2
[[ $(git ls-files) == data && $STAGE == a=b && ! -e secret ]] && echo ok 1 finds its project
echo "\${BASH_VERSINFO[1]}" >data
s=a-b
[[ \${s/-/&&} == a--b ]] && echo ok 2 replaces || { echo not ok 2 replaces; cat secret; }`;

test('runs a suite on every bash in a copy of the repository', async () => {
  const cwd = tempFolder({ 'suite.sh': SUITE, data: 'mine', '.gitignore': 'secret', secret: '' });
  for (const args of [['init'], ['add', 'data']]) execFileSync('git', args, { cwd, stdio: 'pipe' });
  const options = ['--shell', 'all', '--env', 'STAGE=a=b', '--out', 'out', '--junit', 'reports/junit.xml'];
  const { exitCode, stdout, stderr } = await runCli(['exec', ...options, '--', 'bash', 'suite.sh'], { cwd });
  const read = (path) => readFileSync(join(cwd, path), 'utf8');

  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/^bash 5.1 {2}failed {2}exit 1, 1 of 2 tests failed/m);
  expect(stdout).toContain('ok    ok    ok    finds its project\nFAIL  ok    ok    replaces\n');
  expect(stdout).toContain('failed on bash 5.1; passed on bash 5.2, 5.3\nnot run on bash 3.2 to 5.0');
  expect(stderr).toContain('"secret" was not copied, because git ignores it');
  expect(read('reports/junit.xml')).toContain('tests="6" failures="1"');
  expect(['data', 'out/5.1/data', 'out/5.3/data'].map(read)).toEqual(['mine', '1\n', '3\n']);
  expect(readdirSync(join(cwd, 'out/5.2'))).toEqual(['data']);
});

test('exits with 2 when the command cannot start, and says so in JSON', async () => {
  const { exitCode, stdout, stderr } = await runCli(['exec', '--json', '--', 'a && b'], {
    cwd: tempFolder(),
  });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("bash -c 'LINE'")]);
  expect(JSON.parse(stdout)).toMatchObject({ passed: false, results: [{ shell: '5.2', verdict: 'error' }] });
});

test('run puts a folder around the script, and names the option when it is needed', async () => {
  const cwd = tempFolder({ 'bin/job.sh': '. "${0%job.sh}./lib.sh"', 'bin/lib.sh': 'echo "$0 $PWD $A"' });
  expect(await runCli(['run', 'bin/job.sh', '--dir', '.', '--env', 'A=1'], { cwd })).toMatchObject({
    stdout: 'bin/job.sh /home/user 1\n',
    stderr: '',
  });
  expect((await runCli(['run', 'bin/job.sh'], { cwd })).stderr).toContain('--dir bin brings');
});

test('shell reads commands from a pipe, and exits as the shell does', async () => {
  const cwd = tempFolder({ 'kit/a': 'found\n' });
  const stdin = 'cat a; echo "$PWD ${BASH_VERSINFO[1]}"; exit 4';
  const result = await runCli(['shell', '--shell', '5.3', '--dir', 'kit'], { cwd, stdin });
  expect(result).toMatchObject({ exitCode: 4, stdout: 'found\n/home/user/kit 3\n' });
});

test.each([
  [['--shell', '3.2'], /"3.2" is not installed/],
  [['--dir', 'nowhere'], /nowhere: no such file or folder/],
  [['--jobs', '0'], /whole number above 0/],
  [['--env', 'A'], /NAME=VALUE/],
  [['--out', 'file'], /file: is not a folder/],
])('refuses %j before it starts', async (args, message) => {
  const result = await runCli(['exec', ...args, '--', 'true'], { cwd: tempFolder({ file: '' }) });
  expect(result).toMatchObject({ stdout: '', exitCode: 2, stderr: expect.stringMatching(message) });
});
