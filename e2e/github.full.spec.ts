import type { Page } from '@playwright/test';
import { button, expectScript, notice, sharedProject, shareLink, withoutGuest } from './bringing.ts';
import { SCRIPT, TOOL, test } from './github.ts';
import { expect, expectAccessible, fileTab, openPanel, openPlayground } from './support.ts';

async function openAddress(page: Page, address: string): Promise<void> {
  await button(page, 'Open').click();
  await page.getByRole('menuitem', { name: 'Open from GitHub' }).click();
  await submitAddress(page, address);
}

async function submitAddress(page: Page, address: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Address' }).fill(address);
  await page.keyboard.press('Enter');
}

test('each failure is named and opens nothing, and the mirror needs its own consent', async ({
  page,
  context,
  github,
}) => {
  await withoutGuest(context);
  github.push('ada/tool', TOOL);
  github.push('ada/many', Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`${index}.sh`, ''])));
  github.intercept = (url) => (url.endsWith('/helper') ? new Response('', { status: 500 }) : undefined);
  await openPlayground(page, 'code=mine&shell=5.2');
  await page.evaluate(() => location.assign('#github/ada/tool'));
  await button(page, 'Fetch and open').click();
  await expect(notice(page, 'Could not download helper of ada/tool: the server answered 500.')).toBeVisible();
  await expect(button(page, 'Try again')).toBeVisible();
  github.intercept = undefined;

  const dialog = page.getByRole('dialog', { name: 'Open from GitHub' });
  const decline = (name: string) =>
    page.getByRole('dialog', { name }).getByRole('button', { name: 'Cancel' }).click();
  await openAddress(page, 'git@github.com:ada/secret.git');
  await expect(dialog).toContainText('ada/secret is private, or does not exist.');
  await submitAddress(page, 'ada/many');
  await decline('Too large for a project');
  await expect(dialog).toContainText('ada/many has 501 files, more than the limit of 500');
  expect(github.requests.filter((url) => url.includes('.com/ada/many'))).toEqual([]);
  github.apiRequestsLeft = 0;
  await submitAddress(page, 'ada/tool');
  await decline('Fetch from jsDelivr instead?');
  await expect(dialog).toContainText(/rate limit.*Try again in 25 minutes/);
  expect(github.requests.filter((url) => url.includes('jsdelivr'))).toEqual([]);
  await expect(page.locator('.view-lines')).toHaveText('mine');

  await submitAddress(page, 'ada/tool');
  await button(page, 'Fetch from jsDelivr').click();
  await expectScript(page, SCRIPT);
  await expect(notice(page, 'Opened ada/tool')).toContainText('its commit is not known');
  expect(await shareLink(page)).toContain('#v1/');
});

test('a gist and a script elsewhere open by their links', async ({ page, context, github }) => {
  await withoutGuest(context);
  const revision = github.pushGist('0a1b', { 'notes.md': 'notes', 'hi.sh': 'echo hi' }, 'Says *hi*');
  await openPlayground(page, 'gist/0a1b');
  await button(page, 'Fetch and open').click();
  await expectScript(page, 'echo hi');
  await expect(page.getByRole('region', { name: 'About this project' })).toHaveText('Says hi');
  expect(await shareLink(page)).toContain(`#gist/0a1b@${revision}`);

  github.intercept = () => new Response('#!/bin/sh', { headers: { 'Access-Control-Allow-Origin': '*' } });
  await page.evaluate(() => location.assign('#url/https://scripts.invalid/get/setup?v=2'));
  await expect(notice(page, 'This link opens setup from scripts.invalid.')).toBeVisible();
  await button(page, 'Fetch and open').click();
  await expect(fileTab(page, 'setup')).toBeVisible();
  expect(github.requests.at(-1)).toBe('https://scripts.invalid/get/setup?v=2');
  expect(await sharedProject(page)).toMatchObject({ shell: 'dash', files: [{ content: '#!/bin/sh' }] });
});

test('a mount from GitHub is pinned, whether it was typed or came in a link', async ({
  page,
  context,
  github,
}) => {
  await withoutGuest(context);
  const tool = github.push('ada/tool', TOOL);
  const kit = github.push('ada/kit', { 'lib/kit.sh': '' });
  await openPlayground(page, 'code=true&mount=https://github.com/ada/tool');
  await expect(
    notice(page, '/mnt/tool from GitHub (api.github.com and raw.githubusercontent.com)'),
  ).toBeVisible();
  await button(page, 'Fetch and mount').click();
  const panel = await openPanel(page, 'Mounts');
  await expect(panel.getByRole('region', { name: '/mnt/tool' })).toContainText('4 files');
  await panel.getByRole('button', { name: 'URL' }).click();
  await submitAddress(page, 'github.com/ada/kit/tree/main/lib');
  await expect(panel.getByRole('region', { name: '/mnt/kit' })).toContainText('kit.sh');
  expect((await sharedProject(page)).mounts).toEqual([
    { name: 'tool', url: `https://github.com/ada/tool/tree/${tool}` },
    { name: 'kit', url: `https://github.com/ada/kit/tree/${kit}/lib` },
  ]);

  const requests = github.requests.length;
  await panel.getByRole('button', { name: /^L_lib/ }).click();
  await expect(notice(page, 'This project uses /mnt/L_lib from GitHub')).toBeVisible();
  expect(github.requests).toHaveLength(requests);
  await expectAccessible(page, 'main');
});

test('a workshop opens from its folder, and its pinned link needs GitHub only once', async ({
  page,
  context,
  github,
}) => {
  await withoutGuest(context);
  const commit = github.push('ada/course', {
    'week1/workshop.md':
      '---\nformat: 1\ndescription: A week.\nid: week1\ntitle: Week one\n---\n\nAn introduction.\n',
    'week1/steps/01-read/lesson.md': '---\ntitle: Reading\n---\n\nRead this.\n',
  });
  const heading = page.getByRole('region', { name: 'Workshops' }).getByRole('heading', { name: 'Week one' });
  await openPlayground(page, 'github/ada/course/week1');
  await button(page, 'Fetch and open').click();
  await expect(heading).toBeVisible();
  expect(page.url()).toContain(`https://github.com/ada/course/tree/${commit}/week1`);
  const requests = github.requests.length;
  await page.reload();
  await expect(heading).toBeVisible();
  expect(github.requests).toHaveLength(requests);
});

test('a workshop link may follow a branch', async ({ page, context, github }) => {
  await withoutGuest(context);
  const course = (text) => ({
    'workshop.md': `---\nformat: 1\ndescription: A week.\nid: week\ntitle: Week\n---\n\n${text}\n`,
    'steps/01-read/lesson.md': '---\ntitle: Reading\n---\n\nRead this.\n',
  });
  const panel = page.getByRole('region', { name: 'Workshops' });
  github.push('ada/course', course('First draft'));
  await openPlayground(page, 'workshop-url/https://github.com/ada/course/tree/main');
  await button(page, 'Fetch and open').click();
  await expect(panel).toContainText('First draft');
  github.push('ada/course', course('Second draft'));
  await page.reload();
  await expect(panel).toContainText('Second draft');
});

test('an embedded block mounts a repository', async ({ page, baseURL, github }) => {
  github.push('ada/tool', TOOL);
  const body = `<script type="module" src="${baseURL}embed.js"></script>
    <bash-lab mounts="https://github.com/ada/tool"><pre>cd /mnt/tool; bash bin/tool</pre></bash-lab>`;
  await page.route(`${baseURL}docs.html`, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('docs.html');
  await button(page, 'Run').click();
  await expect(page.getByRole('region', { name: 'Output' })).toHaveText('sourced helped');
});
