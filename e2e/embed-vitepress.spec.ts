import { exec } from 'node:child_process';
import { chmodSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runCli, tempFolder } from '../testing/cli.ts';
import { hostFolder } from './file-host.ts';
import { expect, test } from './support.ts';

/** Installs and builds a copy of the fixture, which has its own package.json and lock. */
async function buildDocs(embedUrl) {
  const cwd = tempFolder();
  cpSync(join(import.meta.dirname, 'fixtures/vitepress'), cwd, { recursive: true });
  const run = (command) => promisify(exec)(command, { cwd, env: { ...process.env, EMBED_URL: embedUrl } });
  await run('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund');
  await run('npm run build');
  return join(cwd, '.vitepress/dist');
}

test('a VitePress site runs its blocks from an export under a sub-path of a plain host', {
  tag: '@slow',
}, async ({ page }) => {
  const library = join(tempFolder({ 'greet/greet': '#!/bin/bash\necho "Hello, $1"\n' }), 'greet');
  chmodSync(join(library, 'greet'), 0o755);
  const exported = tempFolder();
  expect(await runCli(['export', join(exported, 'tools/bash lab'), '--mount', library])).toMatchObject({
    exitCode: 0,
  });
  const bashlab = await hostFolder(exported);
  const site = `http://127.0.0.1:${bashlab.port}/tools/bash%20lab/`;
  const docs = await hostFolder(await buildDocs(`${site}embed.js`));
  const errors = [];
  page.on('console', (message) => /hydration/i.test(message.text()) && errors.push(message.text()));

  try {
    await page.goto(`http://localhost:${docs.port}/`);
    const run = page.getByRole('button', { name: 'Run', exact: true });
    const outputs = page.getByRole('region', { name: 'Output' });
    await expect(run).toHaveCount(2);
    for (const button of await run.elementHandles()) await button.click();
    await expect(outputs).toHaveText(['Hello, <a> Hello, &amp;', '5.1']);

    // VitePress opens its search on "/", unless that is typed in a field.
    await page.getByRole('button', { name: 'Edit' }).first().click();
    await page.keyboard.type(' # a/b');
    await expect(page.getByRole('textbox', { name: /^Script/ })).toHaveValue(/done # a\/b$/);

    await page.getByRole('link', { name: 'next page' }).click();
    await expect(run).toHaveCount(1);
    await run.click();
    await expect(outputs).toHaveText(['next']);
    await expect(page.locator('iframe')).toHaveCount(1);
    expect(errors).toEqual([]);

    await page.goto(await page.getByRole('link', { name: 'Open in playground' }).getAttribute('href'));
    await expect(page.getByRole('region', { name: 'Editor' })).toContainText('echo next');
  } finally {
    bashlab.close();
    docs.close();
  }
});
