// Playwright drives only its own build of Firefox. Puppeteer drives the real one, over WebDriver BiDi.
import { type Browser, launch } from 'puppeteer-core';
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

/** With a fresh profile. The caller closes it. */
export function launchFirefox(prefs: Record<string, unknown> = {}): Promise<Browser> {
  const executablePath = process.env.FIREFOX ?? findOnPath('firefox-esr', 'firefox');
  if (!executablePath)
    throw new Error('Firefox was not found. Install firefox-esr, or set FIREFOX to its path.');
  return launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: { ...NO_BACKGROUND_NETWORKING, ...prefs },
  });
}
