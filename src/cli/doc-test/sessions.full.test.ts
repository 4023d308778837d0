import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, runCli, tempFolder } from '../../../testing/cli.ts';

afterAll(removeTempFolders);

const fence = (info, ...lines) => `\`\`\`${info}\n${lines.join('\n')}\n\`\`\`\n`;

test('a session runs in one shell, which behaves as at a prompt', async () => {
  const cwd = tempFolder({
    'a.md': [
      fence(
        'console',
        ...['$ ls -A', '$ alias hi="echo hi"; x=1', '$ hi $x >&2; printf end', 'hi 1', 'end', '$ cat'],
        ...['$ false | true', '$ echo "${PIPESTATUS[@]}"', '1 0', '$ nope', 'bash: nope: command not found'],
        ...['$ echo $?', '127', '$ : ${y?}', 'bash: y: [...]', '$ cat <<E', '> a', '> E', 'a'],
      ),
      fence('console builds-on stdin=typed args=one', '$ read y', '$ echo $x $y $1', '1 typed one'),
      fence('console shell=dash exit=1', '$ x=1; false', '$ echo $? $x', '1 1', '$ false'),
      fence('bash', '$ echo a', '$ echo b') + fence('output', 'a', 'b'),
    ].join(''),
    'b.md': fence('console', '$ echo a', 'b', '$ echo b', 'a') + fence('console', '$ exit', 'exit', '$ true'),
  });
  const { stdout } = await runCli(['test', '.', '--shell', '5.1', '--shell', '5.3'], { cwd });
  expect(stdout.replaceAll(/on bash .*?: /g, '').split('\n\n')).toEqual([
    'b.md:2: the output differs (- the document, + the run)\n$ echo a\n- b\n+ a',
    'b.md:4: the output differs (- the document, + the run)\n$ echo b\n- a\n+ b',
    'b.md:7: the shell ended before $ true',
    '4 passed, 2 failed\n',
  ]);
});

test('--update keeps the form of a session, writes nothing doubtful, and reports to CI', async () => {
  const tab = (output) =>
    `=== "A"\n\n${fence('console', '$ echo \\', '> new', output, '$ echo $$', '[...]').replace(/^(?=.)/gm, '    ')}\n`;
  const kept = [
    `${fence('bash', 'echo a')}Then edit this:\n${fence('', 'code')}`,
    fence('bash', 'nope; echo a') + fence('output', 'a'),
    fence('console', '$ ./nope', 'a'),
    fence('{.bash .no-run}', './deploy'),
  ].join('');
  const cwd = tempFolder({
    'docs/.vitepress/a.md': fence('bash', 'false') + fence('output', 'hidden'),
    'docs/a.sh': 'echo no\n# region b\necho yes\n# endregion b\n',
    'docs/guide/a.mdx': `<<< @/a.sh#b\n${fence('output', 'yes')}<<< ./gone.sh\n`,
    'docs/b.md': tab('old') + kept,
  });
  const options = ['--update', '--list-not-run', '--format', 'github', '--junit', 'out/junit.xml'];
  const { stdout, exitCode } = await runCli(['test', 'docs', './docs/b.md', ...options], { cwd });
  expect(readFileSync(join(cwd, 'docs/b.md'), 'utf8')).toBe(tab('new') + kept);
  expect(stdout.match(/(?<=not updated, because )[\w ]+/g)).toEqual([
    'the next block may not be output',
    'a command was not found',
    'a command was not found',
  ]);
  expect(stdout).toContain(
    '::notice file=docs/b.md,line=28,title=bashlab test::not run: it is marked no-run\n',
  );
  expect(stdout).toMatch(/^::error file=docs\/guide\/a.mdx,line=5,.*gone.sh: no such file/m);
  expect(stdout).toContain('1 passed, 1 updated, 4 failed, 1 not run');
  expect(readFileSync(join(cwd, 'out/junit.xml'), 'utf8')).toContain(
    'tests="7" failures="4" errors="0" skipped="1"',
  );
  expect(exitCode).toBe(1);
});
