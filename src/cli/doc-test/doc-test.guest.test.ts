import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, repoRoot, runCli, tempFolder } from '../../../testing/cli.ts';

afterAll(removeTempFolders);

const example = (settings, code, output) =>
  `\`\`\`bash ${settings}\n${code}\n\`\`\`\n\`\`\`output\n${output}\n\`\`\`\n`;

test("the project's own docs are right", async () => {
  const docs = readdirSync(join(repoRoot, 'docs')).filter((name) => name.endsWith('.md'));
  const result = await runCli(['test', ...docs.map((name) => `docs/${name}`)], { cwd: repoRoot });
  expect(result).toMatchObject({
    stdout: expect.stringMatching(/^[1-9]\d* passed/),
    stderr: '',
    exitCode: 0,
  });
});

test('a failure names its file, its line and its shells, and the rest still run', async () => {
  const cwd = tempFolder({
    'lib/hello': 'mounted\n',
    'a.md': [
      example('', 'echo "${BASH_VERSION%.*}"', '5.2'),
      example('shell=5.3 exit=0', 'echo a; false', 'a'),
      example('shell=5.3 timeout=0.2', 'sleep 9', ''),
      example('builds-on=nothing', 'true', ''),
      example('skip', 'false', 'never'),
      example('shell=dash setup="x=1"', 'echo $x; echo b >&2; cat /mnt/lib/hello', '1\nb\nmounted'),
      example('shell=5.3 setup="shopt -s extglob"', 'echo @(main).sh', 'main.sh'),
      example('skip id=helpers', 'greet() { echo hi; }', 'never'),
      example('builds-on=helpers', 'greet', 'hi'),
    ].join(''),
  });
  const { stdout, exitCode } = await runCli(
    ['test', 'a.md', '--shell', '5.1', '--shell', '5.2', '--mount', 'lib'],
    { cwd },
  );
  expect(stdout.split('\n\n')).toEqual([
    'a.md:1: on bash 5.1: the output differs (- the document, + the run)\n- 5.2\n+ 5.1',
    'a.md:7: on bash 5.3: exit 1, expected 0',
    expect.stringMatching(/^a\.md:13: on bash 5\.3: .*time/),
    'a.md:19: builds-on: there is no earlier block with the id "nothing".',
    '3 passed, 4 failed, 2 not run\n',
  ]);
  expect(exitCode).toBe(1);
});

test('--update rewrites what is stale, unless the shells disagree', async () => {
  const document = (output) =>
    `\ufeff${example('', 'echo new', output)}${example('', 'echo "pid $$"', 'pid [...]')}${example('', 'echo $BASH_VERSION', '?')}`.replaceAll(
      '\n',
      '\r\n',
    );
  const cwd = tempFolder({ 'a.md': document('old') });
  const { stdout, exitCode } = await runCli(
    ['test', 'a.md', '--update', '--shell', '5.1', '--shell', '5.2'],
    { cwd },
  );
  expect(readFileSync(join(cwd, 'a.md'), 'utf8')).toBe(document('new'));
  expect(stdout).toContain('a.md:13: not updated, because the shells differ');
  expect(stdout).toContain('1 passed, 1 updated, 1 failed');
  expect(exitCode).toBe(1);
});

test.each([
  ['missing.md', 'missing.md: no such file'],
  ['prose.md', 'Nothing to test'],
])('%s cannot pass', async (path, reason) => {
  const result = await runCli(['test', path], { cwd: tempFolder({ 'prose.md': '```bash\nls\n```\n' }) });
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(reason) });
});
