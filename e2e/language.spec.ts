import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { editor, editorText, expect, expectAccessible, openScript, setEditorText, test } from './support.ts';

const status = (page: Page, name: string | RegExp) =>
  page.getByRole('contentinfo').getByRole('button', { name });
const problems = (page: Page) => page.getByRole('tabpanel', { name: 'Problems' });
const squiggles = (page: Page, severity: string) => page.locator(`.squiggly-${severity}`);
const suggestion = (page: Page, name: string) =>
  page.locator('.suggest-widget .monaco-list-row', { hasText: name });
const hover = (page: Page) => page.locator('.monaco-hover:not(.hidden)');

test('says which bash is needed, marks what the target lacks, and finds syntax errors', async ({ page }) => {
  await openScript(page, 'mapfile lines\nf() { local -n list=$1; }\necho "wait -p"');
  await expect(status(page, 'needs bash 4.3+')).toBeVisible();
  await expect(squiggles(page, 'warning')).toHaveCount(0);

  await status(page, 'Target').click();
  await page.getByRole('menuitemradio', { name: '3.2', exact: true }).click();
  await expect(squiggles(page, 'warning')).toHaveCount(2);
  await status(page, '2 problems').click();
  await expectAccessible(page, '[aria-label="Output"]');
  await problems(page)
    .getByRole('button', { name: /local -n needs bash 4\.3.*printf -v/ })
    .click();
  await expect(page.getByRole('textbox', { name: /^Editor,/ })).toBeFocused();
  await page.keyboard.press('Delete');
  await expect(status(page, 'needs bash 4.0+')).toBeVisible();

  await setEditorText(page, 'if true; then\n  echo\n');
  await expect(squiggles(page, 'error')).toHaveCount(1);
  await expect(problems(page)).toContainText('Expected fi to close if');
  await status(page, 'Format').click();
  await expect(page.getByText('Not formatted. Line 1 has a syntax error.').first()).toBeVisible();

  await setEditorText(page, 'if true;then\necho ${m[a-b]}|cat\nfi');
  await status(page, 'Format').click();
  await expect.poll(() => editorText(page)).toBe('if true; then\n  echo ${m[a-b]} | cat\nfi\n');
  await expect(problems(page)).toContainText('No problems found');
  await expect(problems(page)).toContainText('what ShellCheck would find in main.sh');

  await setEditorText(page, 'tac list\neval "$1"\nls –la\n');
  await status(page, 'Target 3.2').click();
  await page.getByRole('menuitemradio', { name: /^macOS/ }).click();
  await expect(problems(page)).toContainText(/Fails on macOS.*does not come with tac.*Not read.*this eval/);
  await problems(page).getByRole('button', { name: 'Fix main.sh:3' }).click();
  await expect.poll(() => editorText(page)).toContain('ls -la');
  await page.reload();
  await expect(status(page, 'Target macOS')).toBeVisible();
});

test('completes and explains builtins, own names and mounted functions', { tag: '@slow' }, async ({
  page,
}) => {
  await openScript(page, '# Says hello.\ngreet_all() { :; }\nfavourite=1\n');
  await expect(status(page, 'needs bash 3.2+')).toBeVisible();
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Archive' }).click();
  const buffer = Buffer.from(zipSync({ 'net.sh': Buffer.from('# Tries again.\nnet_retry() { :; }\n') }));
  await (await chooser).setFiles({ name: 'kit.zip', mimeType: 'application/zip', buffer });
  await expect(page.getByText('/mnt/kit').first()).toBeVisible();

  await page.getByRole('textbox', { name: /^Editor,/ }).focus();
  await page.keyboard.press('ControlOrMeta+End');
  for (const [typed, name] of [
    ['gree', 'greet_all'],
    [' $favo', 'favourite'],
    ['\nmapf', 'mapfile'],
    ['\nnet_r', 'net_retry'],
  ]) {
    await page.keyboard.type(typed);
    await expect(suggestion(page, name)).toBeVisible();
    await page.keyboard.press('Tab');
  }
  await expect.poll(() => editorText(page)).toContain('greet_all $favourite\nmapfile\nnet_retry');

  for (const [name, explanation] of [
    ['net_retry', 'Tries again.'],
    ['mapfile', 'New in bash 4.0'],
    ['greet_all', 'Says hello.'],
  ]) {
    await page.mouse.move(0, 0);
    await page.keyboard.press('Escape');
    await editor(page)
      .getByText(name)
      .last()
      .hover({ position: { x: 12, y: 8 } });
    await expect(hover(page).first()).toContainText(explanation);
  }
  await page.keyboard.press('F12');
  await expect(page.getByRole('tab', { name: /net\.sh/ })).toHaveAttribute('aria-selected', 'true');
});

test('runs ShellCheck on request, and applies its fixes one after another', { tag: '@slow' }, async ({
  page,
}) => {
  await openScript(page, 'echo $1\necho $2\necho $3\n');
  await status(page, 'ShellCheck').click();
  const findings = problems(page).getByRole('button', { name: /Double quote.*SC2086/ });
  await expect(findings).toHaveCount(3, { timeout: 100_000 });
  await expect(squiggles(page, 'info')).toHaveCount(3);
  await problems(page).getByRole('button', { name: 'Fix main.sh:2' }).dblclick();
  await expect(findings).toHaveCount(2);
  for (const left of [1, 0]) {
    await findings.first().click();
    await expect(page.getByRole('textbox', { name: /^Editor,/ })).toBeFocused();
    await page.keyboard.press('ControlOrMeta+.');
    await expect(page.getByText(/^Fix SC2086/)).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(findings).toHaveCount(left);
  }
  expect(await editorText(page)).toBe('echo "$1"\necho "$2"\necho "$3"\n');
  await expect(problems(page)).toContainText("ShellCheck's result is old for main.sh");
  await expect(problems(page)).not.toContainText('No problems found');
});
