import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, runCli, tempFolder } from '../../../testing/cli.ts';
import { decodeLink } from '../../project/link.ts';

afterAll(removeTempFolders);

const cwd = tempFolder({
  'app/go.sh': '\ufeffecho a\r\n',
  'app/data/a.txt': 'a\r\n',
  'b.bin': new Uint8Array([0, 255]),
  'in.txt': 'input',
});

test('the link holds the cleaned script and all that was asked for', async () => {
  const options =
    '--shell 5.1 --compare 5.3,dash --target 3.2 --file app/data/a.txt --file b.bin --stdin in.txt';
  const more =
    '--description *Hi* --mount https://example.org/lib.zip --base-url https://example.org/lab -- -n';
  const { stdout, stderr } = await runCli(['link', 'app/go.sh', ...`${options} ${more}`.split(' ')], { cwd });
  expect(stdout).toMatch(/^https:\/\/example\.org\/lab\/#v1\/\S+\n$/);
  expect(stderr).toContain('converted CRLF');
  expect(decodeLink(stdout)).toEqual({
    description: '*Hi*',
    files: [
      { path: 'go.sh', content: 'echo a\n' },
      { path: 'data/a.txt', content: 'a\r\n' },
      { path: 'b.bin', content: new Uint8Array([0, 255]) },
    ],
    entry: 'go.sh',
    shell: '5.1',
    compare: ['5.3', 'dash'],
    target: '3.2',
    args: ['-n'],
    stdin: 'input',
    mounts: [{ name: 'lib', url: 'https://example.org/lib.zip' }],
  });
});

test('a script can come from standard input, with its bytes kept', async () => {
  const { stdout } = await runCli(['link', '-', '--raw'], { stdin: 'ls\r\n' });
  expect(decodeLink(stdout).files).toEqual([{ path: 'main.sh', content: 'ls\r\n' }]);
});

test('a description that a link would drop is refused', async () => {
  const { exitCode, stderr } = await runCli(['link', 'in.txt', '--description', 'x'.repeat(2001)], { cwd });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('longer than the limit of 2,000')]);
});

test.each([
  [['missing.sh'], 'no such file'],
  [['in.txt', '--shell', 'all'], 'A shell id is'],
  [['in.txt', '--mount', 'app'], 'needs an http or https address'],
  [['in.txt', '--raw', '--encoding', 'gbk'], 'cannot be used with'],
  [['in.txt', '--stdin', 'b.bin'], 'is not UTF-8'],
])('%j is refused', async (args, reason) => {
  expect(await runCli(['link', ...args], { cwd })).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});
