import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { runCli, spawnCli, tempFolder } from '../../../testing/cli.ts';

const folderWith = (script, files = {}) => ({ cwd: tempFolder({ 'job.sh': script, ...files }) });
const run = (script, args = [], { files, stdin } = {}) =>
  runCli(['run', 'job.sh', ...args], { ...folderWith(script, files), stdin });

/** Fails at once if the command ends without printing. */
async function firstOutput({ stdout }) {
  await once(stdout, 'readable');
  return stdout.read().toString();
}

describe('one shell', () => {
  test('passes arguments, mounts, both streams and the exit code through', async () => {
    const script = [
      'echo "$0 ${BASH_VERSINFO[1]} $# $1 $2" >&2',
      'source /mnt/tools/greet.sh >&2',
      'cat',
      'exit 42',
    ].join('\n');
    const stdin = Buffer.from(Array.from({ length: 70_000 }, (_, index) => index % 256));
    const args = ['--shell', '5.3', '--mount', 'tools', '--', '--json', 'two words'];
    const result = await run(script, args, { files: { 'tools/greet.sh': 'echo mounted' }, stdin });
    expect(result).toMatchObject({ exitCode: 42, stderr: 'job.sh 3 2 --json two words\nmounted\n' });
    expect(result.stdoutBytes.equals(stdin)).toBe(true);
  });

  test('converts a script saved on Windows and says so, then keeps the output of a timeout', async () => {
    const result = await run(Buffer.from('\ufeffecho é\r\nsleep 60\r\n', 'utf16le'), ['--timeout', '3']);
    expect(result).toMatchObject({ stdout: 'é\n', exitCode: 124 });
    expect(result.stderr).toMatch(
      /^bashlab: job.sh: read as UTF-16.*CRLF.*--raw.*\nbashlab: .*--timeout.*\n$/,
    );
  });

  test('reads the script from stdin, keeps its bytes with --raw, and prints JSON', async () => {
    const stdin = `printf '\\377'; echo "a\r\n" >&2; exit 3`;
    const { stdout, stderr, exitCode } = await runCli(['run', '-', '--raw', '--json'], { stdin });
    expect({ stderr, exitCode }).toEqual({ stderr: '', exitCode: 3 });
    expect(JSON.parse(stdout)).toMatchObject({
      shell: '5.2',
      stdoutBase64: '/w==',
      stderr: 'a\r\n\n',
      exitCode: 3,
      outcome: 'exited',
    });
  });

  test('ends quietly when its reader goes away', async () => {
    const child = spawnCli(['run', 'job.sh'], folderWith('while :; do echo more; done'));
    await firstOutput(child);
    child.stdout.destroy();
    expect(await Promise.all([once(child, 'exit'), text(child.stderr)])).toEqual([[141, null], '']);
  });

  test('ends the same way when the reader of stderr goes away', async () => {
    const child = spawnCli(['run', 'job.sh'], folderWith('while :; do echo more >&2; done'));
    child.stderr.destroy();
    expect(await once(child, 'exit')).toEqual([141, null]);
  });

  test('answers while stdin is open, and dies of Ctrl-C', async () => {
    const child = spawnCli(['run', 'job.sh'], folderWith('read -r name; echo "hi $name"; sleep 60'));
    child.stdin.write('you\n');
    expect(await firstOutput(child)).toBe('hi you\n');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  });
});

describe('several shells', () => {
  test('prints the difference and exits 1', async () => {
    const { stdout, exitCode } = await run('s=a-b; echo "${s/-/&&}"', ['--shell', '5.1,5.2']);
    expect(exitCode).toBe(1);
    expect(stdout).toMatch(/^changes at 5\.2\n.*- a&&b\n {2}\+ a--b\n$/s);
  });

  test('says on stderr what it did not run, and still exits 0', async () => {
    const { stdout, stderr, exitCode } = await run('true\ndeclare -n ref=x', ['--shell', '5.1,5.2']);
    expect([exitCode, stdout.split('\n')[0]]).toEqual([0, 'same on both']);
    expect(stderr).toMatch(
      /^bashlab: not run on bash 3\.2 to 4\.2 .*expected to fail before 4\.3: .*, line 2$/m,
    );
  });

  test('gives every bash the same input, without waiting for its end', async () => {
    const child = spawnCli(['run', 'job.sh', '--shell', 'all', '--json'], folderWith('head -n 1; exit 5'));
    child.stdin.write('first\n');
    const [stdout, [exitCode]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    const shells = ['5.1', '5.2', '5.3'];
    expect(exitCode).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      same: true,
      headline: 'same on all 3',
      summary: 'same on all 3, and failed on each (exit 5)',
      notRun: [{ versions: ['3.2', '4.0', '4.1', '4.2', '4.3', '4.4', '5.0'], reason: 'not-installed' }],
      groups: [{ shells, status: 'exit 5' }],
      results: shells.map((shell) => ({ shell, stdout: 'first\n', exitCode: 5 })),
    });
  });
});

test.each([
  [['missing.sh'], /missing\.sh/],
  [['job.sh', '--shell', '3.2'], /"3.2" is not installed.*shells add/],
  [['job.sh', '--timeout', 'soon'], /number of seconds/],
  [['job.sh', '--mount', 'nowhere'], /nowhere/],
])('refuses %j', async (args, message) => {
  const result = await runCli(['run', ...args], folderWith('echo ran'));
  expect(result).toMatchObject({ stdout: '', exitCode: 2, stderr: expect.stringMatching(message) });
});
