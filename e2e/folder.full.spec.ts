import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { button, drag, expectScript, sharedProject, shareLink, withoutGuest } from './bringing.ts';
import { expect, expectAccessible, fileTab, openPlayground, openScript, PHONE, test } from './support.ts';

const FILES = {
  'install.sh': 'echo install',
  'kit.sh': 'echo kit',
  'lib/net/fetch.sh': 'one\n  retry_count=3\nRETRY',
  'slow.txt': `${'a'.repeat(40)}!`,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`tests/${index}.sh`, 'true'])),
};

function writeFolder(): string {
  const root = test.info().outputPath('kit');
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

test.beforeEach(({ context }) => withoutGuest(context));

test('a dropped folder is a project, with a tree, quick open and search', async ({ page }) => {
  const { keyboard } = page;
  const item = (name: string) => page.getByRole('treeitem', { name });
  const tabs = page.getByRole('tablist', { name: 'Files' }).getByRole('tab');
  await openPlayground(page);
  const letGo = await drag(page, [writeFolder()], { x: 400, y: 650 });
  await letGo();
  await expectScript(page, 'echo kit');
  await expect(tabs).toHaveText(['kit.sh']);

  await item('kit.sh').focus();
  for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter'])
    await keyboard.press(key);
  await expect(item('fetch.sh')).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('textbox', { name: /^Editor, lib\/net\/fetch.sh/ })).toBeFocused();
  await expectAccessible(page, 'main');
  await button(page, 'Close fetch.sh').click();
  await expect(tabs).toHaveText(['kit.sh']);

  await keyboard.press('ControlOrMeta+P');
  await page.getByRole('combobox').fill('lnfe:3');
  await expect(page.getByRole('option')).toHaveText(['lib/net/fetch.sh']);
  await expectAccessible(page, '[role="dialog"]');
  await keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: /^Editor,/ })).toBeFocused();
  await keyboard.insertText('# ');
  await expectScript(page, 'one\n  retry_count=3\n# RETRY');

  const panel = page.getByRole('region', { name: 'Files', exact: true });
  const field = page.getByRole('searchbox', { name: 'Search in files' });
  await keyboard.press('ControlOrMeta+Shift+F');
  await expect(field).toBeFocused();
  await field.fill('retry');
  await expect(panel.getByRole('status')).toHaveText('2 lines in 1 file.');
  await expectAccessible(page, 'main');
  await button(page, 'Regular expression').click();
  await field.fill('(');
  await expect(panel.getByRole('status')).toContainText('Invalid regular expression');
  // This one would never end, and the next must not wait for it.
  const started = page.waitForEvent('worker');
  await field.fill('^(a+)+$');
  await started;
  await field.fill('=\\d');
  await panel.getByRole('button', { name: '2 retry_count=3' }).click();
  await expect(page.getByRole('textbox', { name: /^Editor,/ })).toBeFocused();
  await keyboard.insertText('s');
  await expectScript(page, 'one\n  retry_counts=3\n# RETRY');

  await field.fill('');
  await item('install.sh').press('Delete');
  await expect(item('kit.sh')).toBeFocused();
  expect((await sharedProject(page)).files).toHaveLength(Object.keys(FILES).length - 1);
});

test('a description is saved, travels in the link, and stays text', async ({ page, context }) => {
  const note = { name: 'About this project' };
  await openScript(page, 'true');
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name: 'Describe this project' }).click();
  await page.getByRole('textbox', { name: 'Description' }).fill('Why `x` fails\n\n<img src=x> here');
  await button(page, 'Save').click();
  await page.reload();
  await expect(page.getByRole('region', note)).toContainText('Why x fails');
  const link = await shareLink(page);
  expect(link).toContain('#v1/');
  const other = await context.newPage();
  await other.goto(link);
  await expect(other.getByRole('region', note)).toHaveText('Why x fails <img src=x> here');
});

test('Vim keys load on first use, last over a reload, and can be turned off', async ({ page }) => {
  const { keyboard } = page;
  const fetched: string[] = [];
  page.on('request', (request) => /\/vim-/.test(request.url()) && fetched.push(request.url()));
  async function toggle() {
    await button(page, 'More').click();
    await page.getByRole('menuitemcheckbox', { name: 'Vim keys' }).click();
  }
  const focusEditor = () => page.getByRole('textbox', { name: /^Editor,/ }).focus();
  await openScript(page, 'one\ntwo');
  expect(fetched).toEqual([]);
  await toggle();
  await page.reload();
  await expect(page.getByText('--NORMAL--')).toBeVisible();
  expect(fetched).not.toEqual([]);
  await focusEditor();
  await keyboard.type('ddp>>A!');
  await keyboard.press('Escape');
  await keyboard.type(':%s/o/0/');
  await expect(page.getByRole('textbox', { name: 'Vim command' })).toBeFocused();
  await keyboard.press('Enter');
  await expectScript(page, 'tw0\n  0ne!');
  await keyboard.type('ugg');
  await toggle();
  await expect(page.getByText('--NORMAL--')).toBeHidden();
  await focusEditor();
  await keyboard.type('dd');
  await expectScript(page, 'ddtwo\n  one!');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the tree opens from the tabs, and gives way to the file', async ({ page }) => {
    await openPlayground(page);
    const letGo = await drag(page, [writeFolder()], { x: 200, y: 700 });
    await letGo();
    await expect(fileTab(page, 'kit.sh')).toBeVisible();
    await button(page, 'Files').click();
    await button(page, 'Close Files').click();
    await expect(button(page, 'Files')).toBeFocused();
    await button(page, 'Files').click();
    await page.getByRole('treeitem', { name: 'install.sh' }).click();
    await expect(fileTab(page, 'install.sh')).toBeVisible();
    await expect(page.getByRole('tree')).toBeHidden();
  });
});
