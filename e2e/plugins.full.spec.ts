import { exec } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findOnPath } from '../scripts/find-on-path.ts';
import { repoRoot } from '../testing/cli.ts';
import { hostFolder } from './file-host.ts';
import { expect, test } from './support.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures/generators');
const NPM_INSTALL = 'npm install --ignore-scripts --prefer-offline --no-audit --no-fund';

/** `token` matches what its highlighter makes, and `copy` its copy button. `hasRouter`: a link loads no new document. */
const GENERATORS = {
  vitepress: { token: '.line > span[style]', copy: 'button.copy', hasRouter: true },
  eleventy: { token: '.token.builtin', next: '/next/' },
  mkdocs: { token: '.nb', copy: '[data-clipboard-target]', hasRouter: true },
  starlight: {
    token: '.ec-line span[style]',
    copy: '.copy button',
    next: '/next/',
    pages: 'src/content/docs',
  },
  docusaurus: { token: '.token.builtin', copy: 'button[title=Copy]', hasRouter: true },
};

/** Builds the same two pages with a real generator, which is installed once, in a folder of its own. */
async function build(name, cwd, url) {
  const { pages = 'pages', next = './next.md' } = GENERATORS[name];
  const env = { ...process.env, SITE_URL: url, ASTRO_TELEMETRY_DISABLED: '1', NO_UPDATE_NOTIFIER: '1' };
  const run = (command) => promisify(exec)(command, { cwd, env });
  for (const stale of ['out', pages, 'node_modules/bashlab'])
    rmSync(join(cwd, stale), { recursive: true, force: true });
  cpSync(join(FIXTURES, name), cwd, { recursive: true });
  cpSync(join(FIXTURES, 'pages'), join(cwd, pages), { recursive: true });
  const index = join(cwd, pages, 'index.md');
  writeFileSync(index, readFileSync(index, 'utf8').replace('NEXT', next));
  if (existsSync(join(cwd, 'more.md')))
    appendFileSync(join(cwd, pages, 'next.md'), readFileSync(join(cwd, 'more.md')));

  if (name !== 'mkdocs') await run(NPM_INSTALL);
  for (const part of ['package.json', 'dist']) {
    cpSync(join(repoRoot, part), join(cwd, 'node_modules/bashlab', part), { recursive: true });
  }
  await run(name === 'mkdocs' ? 'mkdocs build --strict' : 'npm run build');
}

for (const [name, { token, copy, hasRouter = false }] of Object.entries(GENERATORS)) {
  test(`one line makes a site of ${name} runnable`, async ({ page }, testInfo) => {
    test.skip(name === 'mkdocs' && !findOnPath('mkdocs'), 'It needs MkDocs and Material 9 on PATH.');
    test.setTimeout(600_000);
    const folder = join(repoRoot, '.cache/generators', name);
    mkdirSync(folder, { recursive: true });
    const host = await hostFolder(join(folder, 'out'));
    const url = `http://127.0.0.1:${host.port}/`;
    const errors = [];
    page.on(
      'console',
      (message) => /hydrat|React error/i.test(message.text()) && errors.push(message.text()),
    );
    const blocks = page.locator('[data-bashlab]').filter({ has: page.locator('bash-lab') });
    const press = (block, name) => block.getByRole('button', { name, exact: true }).click();
    const output = (block) => block.getByRole('region', { name: 'Output' });
    const status = (block) => block.locator('[part=status]');

    try {
      await build(name, folder, url);
      await page.goto(url);
      await expect(blocks).toHaveCount(3);
      const [pinned, , caller] = await blocks.all();
      await expect(pinned.locator(token).first()).toBeVisible();
      if (copy) await expect(pinned.locator(copy)).toHaveCount(1);
      await expect(page.locator('[data-bashlab=skip]')).toContainText('make install');
      await expect(page.getByText('Hello, Grace')).toBeVisible();
      await expect(page.getByRole('link', { name: 'Open in playground' })).toHaveCount(0);

      await press(pinned, 'Run');
      await expect(status(pinned)).toContainText('is as documented', { timeout: 90_000 });
      await expect(output(pinned)).toHaveText('5.1 <a> {{ b }}');
      await press(caller, 'Run');
      await expect(status(caller)).toContainText('differs from what is documented');
      await expect(output(caller)).toHaveText('Hello, Ada');
      await press(pinned, 'Edit');
      await page.keyboard.type('; if :; then\necho "a/$HOME"; fi');
      await expect(pinned.locator('bash-lab-editor .keyword')).toHaveText(['if', 'then', 'fi']);
      await press(pinned, 'Run');
      await expect(status(pinned)).toHaveText(/exit 0[^.]*$/);

      const colours = [];
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        const colourOf = () => output(caller).evaluate((element) => getComputedStyle(element).color);
        await expect.poll(async () => colours.includes(await colourOf())).toBe(false);
        colours.push(await colourOf());
        await page.screenshot({ path: testInfo.outputPath(`${colorScheme}.png`), fullPage: true });
      }

      await page.evaluate(() => Object.assign(window, { isFirstDocument: true }));
      await page.getByRole('link', { name: 'second page' }).click();
      await expect(blocks.first()).toContainText('echo next');
      expect(await page.evaluate(() => 'isFirstDocument' in window)).toBe(hasRouter);
      await press(blocks.first(), 'Run');
      await expect(output(blocks.first())).toHaveText('next');
      if (existsSync(join(folder, 'more.md'))) {
        await press(blocks.nth(1), 'Run');
        await expect(output(blocks.nth(1))).toHaveText('one');
        await page.locator('label', { hasText: 'Two' }).click();
        await expect(blocks.nth(1)).toBeHidden();
        await press(blocks.nth(2), 'Run');
        await expect(output(blocks.nth(2))).toHaveText('two');
      }
      expect(errors).toEqual([]);
    } finally {
      host.close();
    }
  });
}
