import { readFile } from 'node:fs/promises';
import { withoutGuest } from './bringing.ts';
import {
  editor,
  editorText,
  expect,
  expectAccessible,
  expectLine,
  fileTab,
  openPanel,
  openPlayground,
  openScript,
  setEditorText,
  test,
} from './support.ts';

test('a first visit opens an explained example, and the gallery finds and links the others', async ({
  page,
}) => {
  await openPlayground(page);
  const note = page.getByRole('region', { name: 'About this example' });
  await expect(editor(page)).toContainText('local -n _target');
  await expect(note).toContainText("it can be handed the array's name");

  const gallery = await openPanel(page, 'Examples');
  await gallery.getByRole('searchbox').fill('sourced arguments');
  await gallery.getByRole('link').first().click();
  await expect(page).toHaveURL(/#example\/source-arguments$/);
  await expect(fileTab(page, 'lib.sh')).toBeVisible();
  await expect(note).toContainText('a sourced file gets');
  await expectAccessible(page, '[aria-label=Examples], [aria-label="About this example"]');

  await page.goBack();
  await expect(editor(page)).toContainText('local -n _target');
  await page.goto('./#example/no-such-thing');
  await expect(page.getByText('There is no example called "no-such-thing"').first()).toBeVisible();
  await page.goto('./#code=echo');
  await expect(note).toHaveCount(0);
});

test("the Library panel runs a function's example, and downloads it as one script", { tag: '@slow' }, async ({
  page,
}) => {
  await openPlayground(page);
  const library = await openPanel(page, 'Library');
  await library.getByRole('searchbox').fill('string repeat');
  await library.getByRole('button', { name: /^string::repeat/ }).click();
  const printed = await library.getByRole('figure').first().locator('pre').last().innerText();
  await expectAccessible(page, '[aria-label=Library]');
  await library.getByRole('button', { name: 'Open and run' }).first().click();
  await expect(page).toHaveURL(/#library\/string::repeat\/1$/);
  await expectLine(page, printed.trim().split('\n').at(-1) ?? '');

  await library.getByRole('searchbox').clear();
  const downloading = page.waitForEvent('download');
  await library.getByRole('button', { name: 'Download as one script' }).click();
  const download = await downloading;
  const bundle = await readFile(await download.path(), 'utf8');
  expect(download.suggestedFilename()).toBe('main.bundle.sh');
  expect(bundle).toContain('string::repeat() {');
  expect(bundle).not.toContain('log::info() {');
});

test("the editor completes, imports, explains and opens the library's functions", async ({ page }) => {
  await openScript(page, '#!/bin/bash\n');
  await page.getByRole('textbox', { name: /^Editor,/ }).focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('array::appe');
  await expect(page.locator('.suggest-widget .focused')).toContainText('array::append');
  await page.keyboard.press('Tab');
  await expect.poll(() => editorText(page)).toBe('#!/bin/bash\nsource std.sh\nimport array\narray::append');

  await editor(page)
    .locator('.view-line', { hasText: 'array::append' })
    .hover({ position: { x: 70, y: 8 } });
  await expect(page.locator('.monaco-hover:visible')).toContainText('array::append ARRAY');
  await page.keyboard.press('F12');
  await expect(editor(page)).toContainText('array::append() {');
});

test("an example's title and explanation go when another script replaces it", async ({ page, context }) => {
  await withoutGuest(context);
  await openPlayground(page);
  const note = page.getByRole('region', { name: 'About this example' });
  await expect(note).toBeVisible();
  const title = await page.title();
  await setEditorText(page, '# Count to three\nseq 3');
  await expect(page).toHaveTitle('Count to three · Bashlab');
  await expect(note).toBeHidden();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(note).toBeVisible();
  await expect(page).toHaveTitle(title);

  await page.reload();
  await expect(page).toHaveTitle(title);
  await setEditorText(page, 'date');
  await expect(page).toHaveTitle('date · Bashlab');
});
