// Saving, offline use and embeds, in Firefox. These are where browsers differ most.
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import type { Browser } from 'puppeteer-core';
import { projectFromScript } from '../src/project/index.ts';
import { createLink } from '../src/project/link.ts';
import { repoRoot, tempFolder } from '../testing/cli.ts';
import { hostFolder } from './file-host.ts';
import { launchFirefox } from './firefox.ts';
import { openFirstRelease, walkProjectsAndMounts, walkWorkshop } from './saving.ts';
import { EDITOR, expectText, press, typeAtEnd } from './tab.ts';

/** The HTTP cache must not stand in for what the site failed to keep. */
const NO_HTTP_CACHE = { 'browser.cache.disk.enable': false, 'browser.cache.memory.enable': false };

const test = base.extend<{ firefox: Browser }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  firefox: async ({}, use) => {
    const firefox = await launchFirefox(NO_HTTP_CACHE);
    await use(firefox);
    await firefox.close();
  },
});

test.slow();

async function openTab(firefox: Browser, { withGuest = false } = {}) {
  const tab = await firefox.newPage();
  await tab.setViewport({ width: 1280, height: 720 });
  // A test that runs nothing is spared starting a machine at each reload.
  if (!withGuest) await tab.evaluateOnNewDocument(() => delete window.WebAssembly);
  return tab;
}

test('two tabs agree through random edits, deletions and reloads', async ({ firefox, baseURL }) => {
  const walk = { tabs: [await openTab(firefox), await openTab(firefox)], site: baseURL, seed: 14, rounds: 2 };
  await walkProjectsAndMounts(walk);
  await walkWorkshop(walk);
});

test('what the first release stored opens whole, and a closed tab keeps its last keystroke', async ({
  firefox,
  baseURL,
}) => {
  const tab = await openTab(firefox);
  await openFirstRelease(tab, baseURL);
  await tab.goto(`${baseURL}?again`);
  await typeAtEnd(tab, ' 903');
  await tab.close({ runBeforeUnload: true });
  const next = await openTab(firefox);
  await next.goto(baseURL);
  await expectText(next, EDITOR, /901 903$/);
});

test('once it is available offline, a tool, another shell and the workshop work with the host gone', async ({
  firefox,
}) => {
  const host = await hostFolder(join(repoRoot, 'dist/site'));
  const site = `http://127.0.0.1:${host.port}/`;
  try {
    const tab = await openTab(firefox, { withGuest: true });
    await tab.goto(site);
    await expectText(tab, 'body', /Linux ready/);
    await press(tab, 'More');
    await press(tab, 'Make available offline');
    await expectText(tab, '[role=dialog] button', /^Download [\d.]+ MB$/);
    await press(tab, 'Download');
    await expectText(tab, '[role=dialog]', /This address opens with the network off/);
    await tab.close();
  } finally {
    host.close();
  }

  const tab = await openTab(firefox, { withGuest: true });
  await tab.goto(`${site}#code=${encodeURIComponent('echo "$ZSH_NAME $(jq -n "6*7")"')}&shell=zsh`);
  await press(tab, 'Run');
  await expectText(tab, '.xterm-rows', /zsh 42/);
  await tab.evaluate(() => location.assign('#workshop/arrays-and-functions/quoting'));
  await press(tab, 'Check');
  await expectText(tab, '[aria-label="Result of the check"]', /Not yet/);
});

test("blocks and the iframe form run in another site's page", async ({ firefox, baseURL }) => {
  const link = createLink(projectFromScript('echo "framed $((6 * 7))"'), `${baseURL}embed.html`);
  const host = await hostFolder(
    tempFolder({
      'index.html': `<!doctype html><script type="module" src="${baseURL}embed.js" data-auto></script>
        <bash-lab id="a" shell="5.1" files='{"a.txt":"file"}'><pre><code>cat a.txt; echo " \${BASH_VERSION%.*}"</code></pre></bash-lab>
        <bash-lab id="endless"><pre><code>echo begun; sleep 100</code></pre></bash-lab>
        <pre><code class="language-bash">echo auto</code></pre>`,
      'framed.html': `<!doctype html><iframe src="${link}" width="600" height="300"></iframe>`,
    }),
  );
  try {
    const tab = await openTab(firefox, { withGuest: true });
    await tab.goto(`http://127.0.0.1:${host.port}/`);
    const partOf = (id, selector) =>
      expect.poll(() => tab.$eval(`#${id} >>> ${selector}`, (part) => part.textContent), { timeout: 90_000 });
    const pressRun = (id) => tab.locator(`#${id} >>> button`).click();
    await expect.poll(async () => (await tab.$$('bash-lab')).length).toBe(3);
    await pressRun('a');
    await partOf('a', '[aria-label=Output]').toMatch(/^file 5\.1\s*$/);
    await pressRun('endless');
    await partOf('endless', '[aria-label=Output]').toContain('begun');
    await pressRun('endless');
    await partOf('endless', '[role=status]').toContain('stopped');

    await tab.goto(`http://127.0.0.1:${host.port}/framed.html`);
    const frame = await tab.waitForFrame((other) => other.url().includes('embed.html'));
    await frame.locator('bash-lab >>> button').click();
    const output = () => frame.$eval('bash-lab >>> [aria-label=Output]', (part) => part.textContent);
    await expect.poll(output, { timeout: 90_000 }).toContain('framed 42');
  } finally {
    host.close();
  }
});
