import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { toBytes } from '../src/base/bytes.ts';
import { writeZip } from '../src/files/write-zip.ts';
import { projectFromScript } from '../src/project/index.ts';
import { createLink, decodeLink } from '../src/project/link.ts';
import { tempFolder } from '../testing/cli.ts';
import { hostFolder } from './file-host.ts';
import { expect, test as pageTest } from './support.ts';

const lab = (id, attributes, code) =>
  `<bash-lab id="${id}" ${attributes}><pre><code>${code.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</code></pre></bash-lab>`;

const test = pageTest.extend({
  /** Opens a page of another site, under the policy that docs/embedding.md gives. */
  openDocs: async ({ page, baseURL }, use) => {
    const { origin } = new URL(baseURL);
    const strict = `default-src 'none'; script-src ${origin}; frame-src ${origin}; require-trusted-types-for 'script'`;
    const hosts = [];
    await use(async (body, { policy = strict, tag = '' } = {}) => {
      const script = tag === null ? '' : `<script type="module" src="${baseURL}embed.js" ${tag}></script>`;
      const folder = tempFolder({
        'index.html': `<!doctype html><html lang="en"><meta charset="utf-8"><title>Docs</title>${script}<main>${body}</main>`,
        'lib.zip': writeZip({ 'hello.sh': { content: toBytes('echo mounted\n'), executable: true } }, 'lib'),
      });
      // CORS is for the archive alone. The page itself needs no header.
      const host = await hostFolder(folder, {
        'Content-Security-Policy': policy,
        'Access-Control-Allow-Origin': '*',
      });
      hosts.push(host);
      await page.goto(`http://localhost:${host.port}/`);
    });
    for (const host of hosts) host.close();
  },
});

const press = (block, name) => block.getByRole('button', { name, exact: true }).click();
const output = (block) => block.getByRole('region', { name: 'Output' });
const status = (block) => block.getByRole('status');

test('thirty blocks fetch nothing until one is run, and then share a machine', async ({
  page,
  baseURL,
  openDocs,
}) => {
  const requests = [];
  page
    .context()
    .on('request', (request) => request.url().startsWith(baseURL) && requests.push(request.url()));
  await openDocs(
    [
      lab('version', 'shell="5.1"', 'echo "${BASH_VERSION%.*}"'),
      lab(
        'inputs',
        `args='one "t w o"' stdin="in" files='{"d/a.txt":"file "}' entry="go.sh"`,
        'cat d/a.txt -; echo " $0 $2"',
      ),
      lab('colour', 'readonly', `tput setaf 1; printf '<img src=x>'; tput sgr0; echo ' plain'; exit 3`),
      lab(
        'first',
        'setup="mkdir work; cd work; echo hidden"',
        'name=Ada; greet() { echo "hi $name in ${PWD##*/}"; }; echo one',
      ),
      lab('second', 'builds-on="first"', 'greet\necho "line $LINENO"'),
      lab('mount', 'mounts="lib.zip"', '/mnt/lib/hello.sh'),
      lab('compare', 'compare="5.1 5.2"', 'a=x; echo "${a/x/[&]}"'),
      lab('endless', '', 'echo begun; sleep 100'),
      lab('slow', 'timeout="0.2"', 'sleep 100'),
      lab('terminal', 'terminal', 'read -rp "Name? " name; echo "$name" > saved; echo "Hello, $name"'),
      lab('wrong', 'shell="9.9"', 'true'),
      ...Array.from({ length: 19 }, (_, index) => lab(`filler${index}`, '', `echo ${index}`)),
    ].join('\n'),
  );
  const block = (id) => page.locator(`#${id}`);
  const run = (id) => block(id).evaluate((element) => element.run());
  await expect(page.getByRole('link', { name: 'Open in playground' })).toHaveCount(30);
  await page.waitForLoadState('networkidle');
  expect(requests).toEqual([`${baseURL}embed.js`]);

  await test.step('Run shows the output and fires an event', async () => {
    const event = page.evaluate(
      () =>
        new Promise((resolve) => document.addEventListener('bashlab-run', ({ detail }) => resolve(detail))),
    );
    await press(block('version'), 'Run');
    expect(await event).toMatchObject({
      shell: '5.1',
      stdout: '5.1\n',
      stderr: '',
      exitCode: 0,
      outcome: 'exited',
    });
    await expect(output(block('version'))).toHaveText('5.1');
    await expect(status(block('version'))).toHaveText(/^bash 5\.1\.\d+: exit 0$/);
  });

  await test.step('inputs and mounts reach the script, when blocks run at once too', async () => {
    const results = await Promise.all(['inputs', 'mount', 'filler7'].map(run));
    expect(results.map(({ stdout }) => stdout)).toEqual(['file in go.sh t w o\n', 'mounted\n', '7\n']);
  });

  await test.step('output has colours and is never HTML', async () => {
    expect((await run('colour')).exitCode).toBe(3);
    await expect(output(block('colour'))).toHaveText('<img src=x> plain');
    await expect(page.locator('img')).toHaveCount(0);
    await expect(block('colour').getByText('plain', { exact: true })).toHaveCSS('color', 'rgb(0, 0, 0)');
    await expect(block('colour').getByText('<img src=x>', { exact: true })).not.toHaveCSS(
      'color',
      'rgb(0, 0, 0)',
    );
    await expect(block('colour').getByRole('button', { name: 'Edit' })).toHaveCount(0);
  });

  await test.step('a block builds on an earlier one, as the reader has edited it', async () => {
    expect((await run('second')).stdout).toBe('hi Ada in work\nline 2\n');
    await press(block('first'), 'Edit');
    await page.keyboard.press('End');
    await page.keyboard.type('; name=Bo; echo two');
    await page.keyboard.press('Control+Enter');
    await expect(output(block('first'))).toHaveText('one two');
    expect((await run('second')).stdout).toContain('hi Bo');
    await press(block('first'), 'Reset');
    await expect(output(block('first'))).toBeHidden();
    await expect(block('first').locator('code')).toBeVisible();
    expect((await run('second')).stdout).toContain('hi Ada');
  });

  await test.step('a comparison says where bash changed', async () => {
    const { comparison } = await run('compare');
    expect(comparison).toMatchObject({ same: false, runs: [{ stdout: '[&]\n' }, { stdout: '[x]\n' }] });
    await expect(status(block('compare'))).toHaveText('changes at 5.2');
    await expect(output(block('compare'))).toContainText('+ [x]');
  });

  await test.step('a run ends on Stop or at its timeout, and a wrong attribute is named', async () => {
    await press(block('endless'), 'Run');
    await expect(output(block('endless'))).toHaveText('begun');
    await press(block('endless'), 'Stop');
    await expect(status(block('endless'))).toContainText('stopped');
    expect((await run('slow')).outcome).toBe('timeout');
    expect(await run('wrong')).toBeUndefined();
    await expect(status(block('wrong'))).toContainText('Shell "9.9" is not installed');
  });

  await test.step('a terminal reads the keyboard, and stays open', async () => {
    await press(block('terminal'), 'Run');
    const rows = block('terminal').frameLocator('iframe').locator('.xterm-rows');
    await expect(rows).toContainText('Name?');
    await page.keyboard.type('Cy\n');
    await expect(status(block('terminal'))).toContainText('exit 0');
    await expect(rows).toContainText(/Hello, Cy.*\$/);
    await page.keyboard.type('echo "[$(<saved)]"\n');
    await expect(rows).toContainText('[Cy]');
    // Counts that would keep xterm busy for ever.
    await page.keyboard.type(String.raw`printf 'x\e[2147483647b\e[2147483647L\n'; echo "alive $((6 * 7))"`);
    await page.keyboard.press('Enter');
    await expect(rows).toContainText('alive 42');
  });

  await test.step('all of that took one machine, and is accessible', async () => {
    await expect(page.locator('iframe[title="Bashlab machine"]')).toHaveCount(1);
    expect(requests.filter((url) => /assets\/guest-.*\.json/.test(url))).toHaveLength(1);
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .options({ iframes: false, runOnly: ['wcag2a', 'wcag2aa'] });
    expect((await axe.analyze()).violations).toEqual([]);
  });
});

test('Open in playground brings the edits, the files and the set-up', async ({ page, context, openDocs }) => {
  await openDocs(lab('a', `shell="5.3" setup="x=1" files='{"a.txt":"A"}'`, 'echo $x'));
  await press(page, 'Edit');
  await page.getByRole('textbox').fill('echo edited');
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Open in playground' }).click();
  const playground = await opened;
  await playground.waitForURL(/\/#v1\//, { waitUntil: 'commit' });
  const { shell, files } = decodeLink(playground.url());
  expect(shell).toBe('5.3');
  expect(Object.fromEntries(files.map(({ path, content }) => [path, content]))).toMatchObject({
    'main.sh': '. ~/.setup/all.sh\necho edited\n',
    'a.txt': 'A',
    '.setup/1.sh': 'x=1',
  });
});

test('a session runs in one shell, and shows each output under its command', async ({ page, openDocs }) => {
  await openDocs(
    lab('session', '', '$ x=1\n$ echo $x \\\n> 2\n1 2\n$ echo new >&2\nold') +
      lab('skipped', 'skip', 'x=2') +
      lab('bare', 'builds-on', '$ echo hello $x'),
  );
  await expect(page.locator('#skipped').getByRole('button')).toHaveCount(0);
  const [session, bare] = [page.locator('#session'), page.locator('#bare')];
  await press(session, 'Run');
  await expect(status(session)).toContainText('exit 0. The output differs');
  expect(await output(session).textContent()).toBe(
    '$ x=1\n$ echo $x \\\n> 2\n1 2\n$ echo new >&2\nnew\n(This differs from the page.)\n',
  );
  await press(bare, 'Run');
  await expect(status(bare)).toHaveText(/exit 0$/);
  await expect(output(bare)).toHaveText('$ echo hello $x hello 1');
});

test('data-auto reads the same script from the markup of each generator', async ({ page, openDocs }) => {
  const markup = readFileSync(join(import.meta.dirname, 'fixtures/highlighters.html'), 'utf8');
  await openDocs(markup, { tag: 'data-auto data-shell="5.2"', policy: "style-src 'unsafe-inline'" });
  const links = page.getByRole('link', { name: 'Open in playground' });
  await expect(links).toHaveCount(10);
  for (const href of await links.evaluateAll((all) => all.map((link) => link.href))) {
    expect(decodeLink(href).files[0].content).toBe('for a in 1; do\n\n  echo "<$a>"\ndone\n');
  }
});

test('a block without code says so, and an edit keeps colours and indentation', async ({
  page,
  openDocs,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await openDocs(
    `<bash-lab id="empty"></bash-lab>${lab('blank', '', '\n')}${lab('loop', '', 'for a in "$b"; do')}`,
  );
  await expect(status(page.locator('#empty'))).toHaveText('This block has no code.');
  await press(page.locator('#blank'), 'Run');
  await expect(status(page.locator('#blank'))).toHaveText('This block has no code.');
  expect(requests.filter((url) => /embed(-editor\.js|\.html)/.test(url))).toEqual([]);

  const loop = page.locator('#loop');
  await press(loop, 'Edit');
  await expect(loop.locator('.keyword')).toHaveText(['for', 'do']);
  await page.keyboard.type('\necho $a\n');
  await expect(loop.getByRole('textbox')).toHaveValue('for a in "$b"; do\n  echo $a\n  ');
  await expect(loop.locator('.variable')).toHaveText(['$b', '$a']);
  await press(loop, 'Reset');
  await expect(loop.locator('bash-lab-editor')).toBeHidden();
  await press(loop, 'Edit');
  await expect(loop.locator('.variable')).toHaveText(['$b']);
});

test('the iframe form runs on a site that allows no scripts', async ({ page, baseURL, openDocs }) => {
  const project = projectFromScript('od -An -tx1 a.bin; echo "$1"\n', {
    args: ['one'],
    files: [{ path: 'a.bin', content: new Uint8Array([0, 255]) }],
  });
  const link = createLink(project, `${baseURL}embed.html?theme=dark`);
  await openDocs(
    `<iframe src="${link}" width="600" height="300"></iframe><iframe src="${link.slice(0, -9)}"></iframe>`,
    {
      tag: null,
      policy: `default-src 'none'; frame-src ${baseURL}`,
    },
  );
  const [whole, cut] = [0, 1].map((index) => page.locator('iframe').nth(index).contentFrame());
  await expect(cut.getByRole('alert')).toContainText('cut off');
  await press(whole, 'Run');
  await expect(output(whole)).toHaveText('00 ff one');
});

test('the frame answers only the window that holds it, and only what it understands', async ({
  page,
  baseURL,
  openDocs,
}) => {
  await openDocs(`<iframe src="${baseURL}embed.html"></iframe><iframe></iframe>`, { tag: null, policy: '' });
  const ask = (frame, message) =>
    frame.evaluate((message) => {
      const { port1, port2 } = new MessageChannel();
      top.replies ??= [];
      port1.onmessage = ({ data }) => top.replies.push(data.text ?? data.type);
      top.frames[0].postMessage(message, '*', [port2]);
    }, message);
  const sibling = page.frames().find((frame) => frame.url() === 'about:blank');
  await ask(sibling, { bashlab: 1, type: 'run' });
  await ask(page, { bashlab: 2, type: 'run' });
  await ask(page, { bashlab: 1, type: 'fetch' });
  await expect
    .poll(() => page.evaluate(() => top.replies))
    .toEqual([expect.stringContaining('another version'), expect.stringContaining('does not understand')]);
});

test('a frame that cannot load is explained', async ({ page, openDocs }) => {
  await page.clock.install();
  await page.route('**/embed.html', (route) => route.fulfill({ status: 404, body: 'Not found' }));
  await openDocs(lab('a', '', 'true'));
  await press(page, 'Run');
  await expect(async () => {
    await page.clock.fastForward(10_000);
    await expect(status(page)).toContainText('frame-src', { timeout: 200 });
  }).toPass();
  await expect(page.getByRole('button', { name: 'Run' })).toBeVisible();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a block is its code and nothing else', async ({ page, openDocs }) => {
    await openDocs(lab('a', 'setup="hidden"', 'echo "<a>"'));
    await expect(page.locator('main')).toHaveText('echo "<a>"', { useInnerText: true });
  });
});
