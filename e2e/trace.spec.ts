import { button, notice, typeAtEnd } from './bringing.ts';
import { editor, expect, expectAccessible, fileTab, openPlayground, PHONE, test } from './support.ts';

const region = (scope, name) => scope.getByRole('region', { name, exact: true });
const variable = (scope, owner, name) => region(scope, owner).getByRole('listitem', { name, exact: true });
const nextNote = (scope) => scope.getByRole('button', { name: /^Go to the next note/ });
const follow = (page, fragment) => page.evaluate((to) => location.assign(`#${to}`), fragment);

test('a trace shows why, follows the editor, and can be linked to', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openPlayground(page, 'example/nameref-collision');
  const command = region(page, 'Command');
  await page.getByRole('banner').getByRole('button', { name: 'Trace' }).dblclick();

  await test.step('the note, the hidden global and the arrow', async () => {
    await nextNote(page).click();
    await expect(command).toContainText('target+=("${words[@]}")');
    await expect(page.getByRole('note')).toContainText('reached the local');
    await expect(variable(page, 'Globals', 'words')).toContainText('hidden by the local of add_words');
    await expect(variable(page, 'add_words()', 'target')).toContainText('nameref to the local of add_words');
    await expect(region(page, 'Variables').locator('section > svg > path')).toHaveAttribute('d', /^M\d/);
    await expectAccessible(page, '[aria-label="Output"]');
  });

  await test.step("keys, a click on a line and a variable's history move it", async () => {
    await page.keyboard.press('PageUp');
    await expect(command.getByRole('listitem')).toHaveText(['add_words', 'words', 'two·three']);
    await page.keyboard.press('Shift+ArrowRight');
    await expect(region(page, 'Output so far')).toHaveText('captured: one');
    await editor(page).getByText('_aw_target').first().click();
    await expect(command).toContainText('local -n _aw_target=$1');
    await button(region(page, 'Globals'), 'words').click();
    await region(page, 'Steps that changed words').getByRole('listitem').last().click();
    await expect(command).toContainText('_aw_target+=');
  });

  await test.step('a link opens it at that step, but only when asked', async () => {
    await button(page, 'Copy a link to this step').click();
    await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await expect(page.getByText('Nothing has run yet')).toBeVisible();
    await button(page, 'Trace it').click();
    await expect(command).toContainText('_aw_target+=');
    await expect(editor(page)).toContainText('1×');
  });

  await test.step('an edit makes it old', async () => {
    await typeAtEnd(page, 'true');
    await expect(notice(page, 'This trace is old')).toBeVisible();
    await expect(editor(page)).not.toContainText('1×');
  });

  await test.step('a call into the library opens in the editor', async () => {
    await follow(page, `trace/1/code=${encodeURIComponent('source std.sh\necho done')}`);
    await button(page, 'Trace it').click();
    await expect(page.getByRole('slider', { name: 'Step' })).toHaveAttribute('aria-valuetext', '1 of 2');
    await button(page, 'Open the call').click();
    await expect(fileTab(page, 'std.sh')).toHaveAttribute('aria-selected', 'true');
  });

  await test.step('Stop keeps the steps so far', async () => {
    await follow(page, `trace/1/code=${encodeURIComponent('echo first\nsleep 100')}`);
    await button(page, 'Trace it').click();
    const recording = page.getByText('Stop keeps the steps so far.');
    let waitMs = 1000;
    // Nothing shows when the first step has run, so a Stop that came too soon is tried again, later.
    await expect(async () => {
      if (waitMs > 1000) await page.getByRole('banner').getByRole('button', { name: 'Trace' }).click();
      await expect(recording).toBeVisible({ timeout: 10_000 });
      waitMs *= 2;
      await page.waitForTimeout(waitMs);
      await page.keyboard.press('ControlOrMeta+Shift+Enter');
      await expect(recording).toBeHidden();
      await expect(command).toContainText('echo first', { timeout: 2000 });
    }).toPass();
    await expect(notice(page, 'these are its steps so far')).toBeVisible();
  });

  await test.step('a differing comparison leads to where the shells part', async () => {
    await follow(page, `code=${encodeURIComponent('s=a\ns=${s/a/"<"&}\necho "$s"')}&compare=5.1,5.2`);
    await expect(editor(page)).toContainText('s=a');
    await page.getByRole('banner').getByRole('button', { name: 'Compare' }).click();
    await button(page, 'Why?').click();
    await expect(notice(page, 'They part here')).toBeVisible();
    await expect(variable(region(page, 'Trace on bash 5.1'), 'Globals', 's')).toContainText('<&');
    await expect(variable(region(page, 'Trace on bash 5.2'), 'Globals', 's')).toContainText('<a');
  });
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test("a lesson's block and an embed have a compact trace", { tag: '@slow' }, async ({ page }) => {
    await page.goto('./#workshop/bash-from-the-start/quoting');
    await button(page, 'Trace this').tap();
    await nextNote(page).tap();
    await expect(region(page, 'Command').getByRole('listitem')).toHaveText(['ls', 'my', 'notes.txt']);
    await expectAccessible(page, '[aria-label="Workshops"]');

    const script = 'a=(x y z)\nunset "a[1]"\necho "<b>${a[2]}</b>"';
    await page.goto(`./embed.html?trace#code=${encodeURIComponent(script)}`);
    await button(page, 'Trace').tap();
    const frame = page.frameLocator('iframe[title="Trace"]');
    await frame.getByRole('button', { name: /^3/ }).tap();
    await expect(frame.getByRole('list', { name: 'Elements of a' }).getByRole('listitem')).toHaveText([
      '0x',
      '1unset',
      '2z',
    ]);
    await expect(region(frame, 'Output so far')).toHaveText('<b>z</b>');
  });
});
