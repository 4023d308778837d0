import { expect, test } from 'vitest';
import { runCli, tempFolder } from '../../../testing/cli.ts';

const trace = (script, args = [], stdin = '') =>
  runCli(['trace', 'job.sh', ...args], {
    cwd: tempFolder({
      'job.sh': script,
      'tools/lib.sh': 'shout() { local s=$1; loud=${s^^}; echo "$loud"; }',
    }),
    stdin,
  });

test("lists the steps, with a mount's function as one, and exits as the script did", async () => {
  const script = 'source /mnt/tools/lib.sh\nread -r x\nshout $x\nprintf "\\e[2J$1"\nexit 3';
  const result = await trace(script, ['--mount', 'tools', '--', 'arg'], 'a b\n');
  expect(result).toMatchObject({ exitCode: 3, stderr: '' });
  expect(
    result.stdout
      .replace(/ +/g, ' ')
      .replace(/5\.2\.\d+/, '5.2')
      .split('\n'),
  ).toEqual([
    '1 job.sh:1 source /mnt/tools/lib.sh',
    '2 job.sh:2 read -r x',
    ' change x = ‹a b›',
    '3 job.sh:3 shout $x # 3 steps inside',
    ' words ‹shout› ‹a› ‹b›',
    ' change loud = ‹A›',
    ' stdout A',
    ' note “a b” was not in quotes, so it was split into 2 words: “a” and “b”.',
    '7 job.sh:4 printf "\\e[2J$1"',
    ' words ‹printf› ‹\\e[2Jarg›',
    ' stdout \\e[2Jarg',
    '8 job.sh:5 exit 3 # status 3',
    '',
    'bash 5.2: 8 steps, exit 3.',
    '',
  ]);
});

test('prints JSON, with the steps so far after a timeout', async () => {
  const result = await trace('f() { a[8]=pear; }\nf\nsleep 60', ['--json', '--timeout', '4']);
  expect(result.exitCode).toBe(124);
  expect(JSON.parse(result.stdout)).toMatchObject({
    shell: '5.2',
    outcome: 'timeout',
    truncated: false,
    steps: [
      { file: 'job.sh', line: 2, text: 'f', words: ['f'], status: 0, process: 0, stack: [], changes: [] },
      { line: 1, words: [], stack: ['f'], changes: [{ name: 'a', scope: null, index: '8', value: 'pear' }] },
      { text: 'sleep 60', status: null },
    ],
  });
});

test('two shells get the same input, and the command says where they part', async () => {
  const result = await trace('read -r a\nb=${a/x/[&]}', ['--shell', '5.1,5.2'], 'x\n');
  expect(result.exitCode).toBe(1);
  expect(result.stdout).toContain(
    'They part here: `b=${a/x/[&]}` set `b` to “[&]” on bash 5.1, and set `b` to “[x]” on bash 5.2.',
  );
  expect(await trace(':', ['--shell', 'all'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('one shell, or of two'),
  });
});
