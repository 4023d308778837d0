import { expect, test } from '@playwright/test';
import { launchFirefox } from './firefox.ts';

test('the main path works in Firefox', { tag: '@slow' }, async ({ baseURL }) => {
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const textOf = (selector: string) =>
      page.evaluate(
        (selector) => document.querySelector(selector)?.textContent.replaceAll('\u00a0', ' ') ?? '',
        selector,
      );
    const expectText = (selector: string, text: RegExp) =>
      expect.poll(() => textOf(selector), { timeout: 90_000, intervals: [200] }).toMatch(text);

    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(baseURL);
    await expectText('.view-lines', /local -n/);
    await page.click('header button[title^="Run ("]');
    await expectText('.xterm-rows', /blood orange\s*3 fruits/);
    await expectText('[data-testid="run-status"]', /Exit 0/);

    await page.click('button[aria-label^="Shell:"]');
    await page.locator('[role="menuitemradio"]::-p-text(bash 5.3)').click();
    await page.click('.view-lines');
    await page.keyboard.down('Control');
    await page.keyboard.press('End');
    await page.keyboard.up('Control');
    await page.keyboard.type('echo on $BASH_VERSION ');
    await page.click('header button[title^="Run ("]');
    await expectText('.xterm-rows', /on 5\.3\.\d+.*\$\s*$/);

    await page.click('.xterm-screen');
    await page.keyboard.type('echo $((6 * 7)) typed\n');
    await expectText('.xterm-rows', /42 typed/);

    await page.reload();
    await expectText('.view-lines', /echo on \$BASH_VERSION/);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
