// Every way of running a script must give it the same environment, modes, mounts and result.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from 'shlex';
import { deferred } from '../src/base/promises.ts';
import { createProject } from '../src/project/index.ts';
import { encodeFragment } from '../src/project/link.ts';
import { runCli, startServer, tempFolder } from '../testing/cli.ts';
import { button } from './bringing.ts';
import { editor, expect, run, terminalLines, test } from './support.ts';

const PROBE = `set -e
env | sort | cut -d= -f1 | paste -sd' '
echo "$TERM $LANG $HOME $PWD $(umask) $(tput colors)"
stat -c 'script %a' "$0"
stat -c '%n %a' /mnt/*/*
/mnt/kit/tool`;

const FOUND = (mode: number) => `HOME LANG LOGNAME PATH PWD SHELL SHLVL TERM USER _
xterm-256color C.UTF-8 /home/user /home/user 0022 256
script ${mode}
/mnt/kit/data 644
/mnt/kit/tool 755
tool ran
`;

/** A lesson's block can only be the first: it has no arguments, no input and no mode of its own. */
const CASES = [
  { name: 'plain', code: `${PROBE}\nexit 3\n`, args: [], stdin: '', output: FOUND(644) },
  {
    name: 'marked',
    code: `${PROBE}\nprintf '<%s>' "$@" "$(cat)"; echo\nexit 3\n`,
    executable: true,
    args: ['a b', ''],
    stdin: 'input\n',
    output: `${FOUND(755)}<a b><><input>\n`,
  },
].map((each) => {
  const { name, code, executable, args, stdin } = each;
  const files = [{ path: `${name}.sh`, content: code, executable }];
  return { ...each, fragment: encodeFragment(createProject({ files, args, stdin, compare: ['5.2'] })) };
});
const [PLAIN] = CASES;

const KIT = { data: 'text\n', tool: '#!/bin/sh\necho tool ran\n' };

const fence = (language: string, text: string) => `\`\`\`${language}\n${text}\`\`\`\n`;
const linesOf = (text: string) => text.trimEnd().split('\n');

function writeFolder(): string {
  const folder = tempFolder({
    'kit/data': KIT.data,
    'kit/tool': KIT.tool,
    'plain.sh': CASES[0].code,
    'marked.sh': CASES[1].code,
    'doc.md': CASES.map(
      ({ code, fragment, output }) =>
        `${fence(`bash project=${quote(fragment)} exit=3`, code)}\n${fence('output', output)}`,
    ).join('\n'),
    'probe/workshop.md': '---\nformat: 1\nid: probe\ntitle: Probe\n---\n',
    'probe/steps/1-one/lesson.md': `---\ntitle: One\n---\n${fence('bash', PLAIN.code)}`,
  });
  for (const path of ['kit/tool', 'marked.sh']) chmodSync(join(folder, path), 0o755);
  return folder;
}

test('run, test and the API agree', async () => {
  const cwd = writeFolder();
  const { createSandbox } = await import('../dist/cli/index.js');
  const sandbox = await createSandbox({ mounts: { kit: KIT } });
  try {
    for (const { name, code, executable, args, stdin, output } of CASES) {
      const expected = { stdout: output, stderr: '', exitCode: 3 };
      const files = { 'main.sh': { content: code, executable } };
      expect(await sandbox.run({ script: code, files, args, stdin }), 'the API').toMatchObject(expected);
      const command = ['run', `${name}.sh`, '--mount', 'kit', '--', ...args];
      expect(await runCli(command, { cwd, stdin }), 'run').toMatchObject(expected);
    }
  } finally {
    await sandbox.close();
  }
  const tested = await runCli(['test', 'doc.md', '--mount', 'kit', '--shell', '5.2'], { cwd });
  expect(tested).toMatchObject({ stdout: expect.stringContaining('2 passed'), exitCode: 0 });
});

test("a lesson's block, the terminal, Compare and an embed agree with them", async ({ page }) => {
  const server = await startServer(['--mount', 'kit', '--workshop', 'probe'], { cwd: writeFolder() });
  try {
    await test.step("a lesson's block, which waits for a mount that is slow to arrive", async () => {
      const arrival = deferred();
      await page.route('**/mounts/*.zip', (route) => arrival.promise.then(() => route.continue()));
      await page.goto(`${server.url}#workshop/probe/one`);
      await button(page, 'Run this').click();
      await expect(button(page, 'Reset machine')).toBeEnabled({ timeout: 60_000 });
      arrival.resolve();
      const lesson = page.getByRole('article');
      await expect(lesson.getByRole('figure', { name: 'Output' })).toHaveText(PLAIN.output, {
        useInnerText: true,
      });
      await expect(lesson.getByText('exit 3', { exact: true }).last()).toBeVisible();
    });

    for (const { name, code, fragment, output } of CASES) {
      await test.step(`the terminal and Compare: ${name}`, async () => {
        await page.goto(`${server.url}#${fragment}`);
        await expect(page.getByRole('tab', { name: `${name}.sh` })).toBeVisible();
        await expect(editor(page)).toContainText(linesOf(code)[0]);
        expect(await run(page)).toContain('Exit 3');
        await expect.poll(async () => (await terminalLines(page)).join('\n')).toContain(output);

        await page.getByRole('banner').getByRole('button', { name: 'Compare' }).click();
        const results = page.getByRole('tabpanel', { name: 'Compare' });
        await expect(results.getByRole('figure')).toHaveText(output, { useInnerText: true });
        await expect(results).toContainText('exit 3');
      });
    }

    await page.goto(`${server.url}embed.html#${PLAIN.fragment}`);
    await expect(button(page, 'Run').or(button(page, 'Compare'))).toBeVisible();
    for (const { name, code, fragment, output } of CASES) {
      for (const form of ['captured', 'terminal']) {
        const result = await page.evaluate(
          ([code, fragment, form]) => {
            const block = document.createElement('bash-lab');
            block.setAttribute('project', fragment);
            block.toggleAttribute('terminal', form === 'terminal');
            block.appendChild(document.createElement('pre')).textContent = code;
            return document.body.appendChild(block).run();
          },
          [code, fragment, form],
        );
        expect(result.exitCode, `an embed, ${form}: ${name}`).toBe(3);
        expect(result.stdout.replaceAll('\r\n', '\n'), `an embed, ${form}: ${name}`).toContain(output);
      }
    }
  } finally {
    await server.stop();
  }
});
