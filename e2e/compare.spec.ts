import type { Page } from '@playwright/test';
import { expect, expectAccessible, openPlayground, PHONE, setEditorText, test } from './support.ts';

const compare = (page: Page) => page.getByRole('banner').getByRole('button', { name: 'Compare' }).click();
const results = (page: Page) => page.getByRole('tabpanel', { name: 'Compare' });
const headline = (page: Page) => results(page).getByRole('heading', { level: 2 });
const card = (page: Page, name: string) => results(page).getByRole('region', { name, exact: true });

test('compares an example, a script of its own and another shell', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openPlayground(page, 'example/ampersand-in-replacement');

  await test.step('one click finds the version that changed', async () => {
    await compare(page);
    await expect(headline(page)).toHaveText('changes at 5.2', { timeout: 90_000 });
    const newer = card(page, 'bash 5.2, 5.3');
    await expect(newer.getByRole('deletion')).toHaveText('unquoted: 1 &lt; 2');
    await expect(newer.getByRole('insertion')).toHaveText('unquoted: 1 <lt; 2');
    await expectAccessible(page, '[role=tabpanel][data-state=active]');
    await newer.getByRole('button', { name: 'Show output' }).click();
    await expect(newer.getByRole('deletion')).toHaveCount(0);
  });

  await test.step('F6 goes round the panes, past the cards', async () => {
    const typing = page.getByRole('textbox', { name: /^Editor,/ });
    await typing.focus();
    for (const pane of [page.getByRole('region', { name: 'Output' }), page.getByRole('banner')]) {
      await page.keyboard.press('F6');
      await expect(pane.and(page.locator(':focus-within'))).toBeVisible();
    }
    await page.keyboard.press('F6');
    await expect(typing).toBeFocused();
  });

  await test.step('the table is copied as Markdown', async () => {
    await results(page).getByRole('button', { name: 'Copy as Markdown' }).click();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toMatch(/^\*\*changes at 5\.2\*\*\n\n\| Shell .*\| bash 5\.1\.\d+ \| exit 0 \|/s);
  });

  await test.step('an edit marks the result as old, and a ticked shell joins in', async () => {
    await setEditorText(page, "echo '<b>a\\tb'");
    await expect(results(page)).toContainText('The project has changed');
    await results(page).getByRole('checkbox', { name: 'dash' }).check();
    await results(page).getByRole('button', { name: 'Run again' }).click();
    await expect(headline(page)).toHaveText('differs on dash');
    await expect(card(page, 'dash').getByRole('insertion')).toHaveText('<b>a⇥b');
    await expect(results(page)).not.toContainText('The project has changed');
  });

  await test.step('Stop keeps the results that have streamed in', async () => {
    await setEditorText(page, 'echo early; ((BASH_VERSINFO[1] == 1)) || sleep 60');
    await compare(page);
    await expect(card(page, 'bash 5.1')).toContainText('early');
    await results(page).getByRole('button', { name: 'Stop' }).click();
    await expect(headline(page)).toHaveText('stopped after 1 of 4');
  });
});

test('the first example is not called fine on versions that did not run', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openPlayground(page);
  await compare(page);
  await expect(headline(page)).toHaveText('same on all 3; not run on 3.2 to 5.0', { timeout: 90_000 });
  await expect(results(page).locator('[data-tone]')).toHaveAttribute('data-tone', 'warning');
  const stops = results(page).getByRole('list', { name: 'Result by shell' }).getByRole('listitem');
  await expect(stops).toHaveCount(10);
  await expect(stops.first()).toHaveText('bash 3.2: not run, expected to fail');

  const notRun = results(page).getByRole('list', { name: 'Not run' });
  await expect(notRun).toContainText('expected to fail before 4.3: local -n, line 5');
  await expectAccessible(page, '[role=tabpanel][data-state=active]');
  await notRun.getByRole('button', { name: 'line 5' }).first().click();
  await expect(page.getByRole('textbox', { name: /^Editor,/ })).toBeFocused();

  await results(page).getByRole('button', { name: 'Copy as an answer' }).click();
  const answer = await page.evaluate(() => navigator.clipboard.readText());
  expect(answer).toMatch(/^```bash\n#!.*```text\napple\n.*not run on bash 3\.2.*\]\(http.*#v1.*\)\n$/s);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('names a version that is not installed, and does not blame chance on a version', async ({ page }) => {
    await openPlayground(page, `code=${encodeURIComponent('echo "$SRANDOM"')}&compare=3.2,5.2,5.3`);
    await compare(page);
    await expect(results(page)).toContainText('Not installed here, so not compared: 3.2.');
    await expect(headline(page)).toHaveText(
      /^same on both, apart from what varies.*; not run on 3\.2 to 5\.1$/,
      { timeout: 90_000 },
    );
    expect(await results(page).evaluate((tab) => tab.scrollWidth - tab.clientWidth)).toBe(0);
  });
});
