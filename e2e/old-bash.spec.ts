import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { repoRoot, startServer, tempFolder } from '../testing/cli.ts';
import { packageOf, serveOldBash } from '../testing/old-bash.ts';
import { hostFolder } from './file-host.ts';
import { expect, expectLine, test, typeCommand, waitForPrompt } from './support.ts';

async function pickMissing(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: /^Shell:/ }).click();
  await page.getByRole('menuitem', { name }).click();
}

test('Add fetches a version into the picker and into Compare, and the prompt lives on', {
  tag: '@slow',
}, async ({ page }) => {
  const { archive, env } = await serveOldBash();
  const server = await startServer([], { env: { ...env, BASHLAB_HOME: tempFolder() } });
  const notices = page.getByRole('region', { name: 'Notices' });
  const messages = page.getByRole('region', { name: 'Messages' });
  const whole = archive.files[packageOf('3.2')];
  try {
    await page.goto(`${server.url}#code=${encodeURIComponent('echo "${BASH_VERSION%.*}"; wait -n')}`);
    await typeCommand(page, 'unsaved=kept');

    await test.step('a download shows its progress, and can be cancelled', async () => {
      let isClosed = false;
      archive.files[packageOf('3.2')] = (response: ServerResponse) =>
        response.on('close', () => (isClosed = true)).write(Buffer.alloc(300 * 1024));
      await pickMissing(page, 'bash 3.2 (macOS) Add');
      await expect(notices).toContainText(/Fetching bash 3\.2 from 127\.0\.0\.1.*30\d kB/);
      await notices.getByRole('button', { name: 'Cancel' }).click();
      await expect.poll(() => isClosed).toBe(true);
    });

    await test.step('a failure says why', async () => {
      archive.files[packageOf('3.2')] = 'damaged';
      await pickMissing(page, 'bash 3.2 (macOS) Add');
      await expect(messages).toContainText(/Bash 3\.2 was not added\..*checksum/);
    });

    await test.step('the picker gains the version', async () => {
      archive.files[packageOf('3.2')] = whole;
      await pickMissing(page, 'bash 3.2 (macOS) Add');
      await expect(messages).toContainText('Added bash 3.2.');
      await typeCommand(page, `bash-3.2 -c 'echo "\${BASH_VERSION%.*} $1"' - "$unsaved"`);
      await expectLine(page, '3.2 kept');
      await page.getByRole('button', { name: /^Shell:/ }).click();
      await expect(page.getByRole('menuitemradio', { name: 'bash 3.2' })).toBeVisible();
      await page.keyboard.press('Escape');
    });

    await test.step('Compare adds what it did not run, once, and runs again', async () => {
      await page.getByRole('banner').getByRole('button', { name: 'Compare' }).click();
      const results = page.getByRole('tabpanel', { name: 'Compare' });
      const row = results.getByRole('listitem').filter({ hasText: 'Not run: bash 4.0 to 4.2' });
      await row.getByRole('button', { name: 'Add' }).dblclick();
      await expect(results.getByRole('region', { name: 'bash 4.2', exact: true })).toContainText('4.2');
      await expect(results).toContainText('Not run: bash 4.0 (');
      expect(archive.requests.filter((path) => path === packageOf('4.1'))).toHaveLength(1);
    });
  } finally {
    await server.stop();
    archive.close();
  }
});

test('a file host that answers every missing file with the front page starts, and says how to add', async ({
  page,
}) => {
  const host = await hostFolder(join(repoRoot, 'dist/site'), {}, 'index.html');
  try {
    await page.goto(`http://127.0.0.1:${host.port}/`);
    await waitForPrompt(page);
    await pickMissing(page, 'bash 3.2 (macOS) how to add');
    await expect(page.getByRole('dialog')).toContainText('bashlab shells add 3.2');
    await expect(page.getByText(/could not|damaged/i)).toHaveCount(0);
  } finally {
    host.close();
  }
});
