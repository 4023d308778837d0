// Playwright drives only its own build of Firefox. Puppeteer drives the real one, over WebDriver BiDi.
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findOnPath } from '../scripts/find-on-path.ts';

const NO_BACKGROUND_NETWORKING = {
  // The site is at a numeric address, so nothing needs a name looked up.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'app.normandy.enabled': false,
};

test('the main path works in Firefox', async ({ baseURL }) => {
  const executablePath = process.env.FIREFOX ?? findOnPath('firefox-esr', 'firefox');
  if (!executablePath)
    throw new Error('Firefox was not found. Install firefox-esr, or set FIREFOX to its path.');
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: NO_BACKGROUND_NETWORKING,
  });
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
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
