import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import { repoRoot } from '../testing/cli.ts';
import { button, notice, startHost } from './bringing.ts';
import {
  expect,
  expectAccessible,
  expectLine,
  openPanel,
  run,
  setEditorText,
  terminal,
  test,
  waitForPrompt,
} from './support.ts';

test.use({ serviceWorkers: 'allow' });

const SITE = join(repoRoot, 'dist/site');
const SUB_PATH = '/a%20course/lab/';

/** The built site, or a next release of it, in which every asset has another name and the old ones are gone. */
function readSiteFile(path: string, next: boolean): Buffer | string | undefined {
  const file = join(SITE, next ? path.replace('assets/next-', 'assets/') : path);
  if (!existsSync(file) || (next && /^assets\/(?!next-)/.test(path))) return undefined;
  if (!next || !/\.(html|js|css|json)$/.test(path)) return readFileSync(file);
  const names = new RegExp(readdirSync(join(SITE, 'assets')).join('|'), 'g');
  return readFileSync(file, 'utf8').replace(names, 'next-$&');
}

/** The plainest file host: under a sub-path, and with no header that helps a cache. */
async function startSite() {
  const site = { requests: [] as string[], next: false, cutsOff: /^$/ };
  const host = await startHost((request, response) => {
    const path = request.url.slice(SUB_PATH.length) || 'index.html';
    site.requests.push(path);
    if (site.cutsOff.test(path)) return void response.destroy();
    const body = request.url.startsWith(SUB_PATH) ? readSiteFile(path, site.next) : undefined;
    response.writeHead(body ? 200 : 404, { 'Content-Type': lookup(path) ?? 'application/octet-stream' });
    response.end(body);
  });
  return Object.assign(site, { url: new URL(SUB_PATH, host.url).href, stop: host.stop });
}

let site: Awaited<ReturnType<typeof startSite>>;
test.beforeEach(async () => {
  site = await startSite();
});
test.afterEach(() => site.stop());

/** The HTTP cache is emptied too, so that it cannot stand in for what the site failed to keep. */
async function cutNetwork(page): Promise<void> {
  site.cutsOff = /./;
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

function restoreNetwork(): void {
  site.cutsOff = /^$/;
}

async function openDialog(page, expectedButton: string | RegExp): Promise<void> {
  await page.getByRole('banner').getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Make available offline' }).click();
  await expect(button(page, expectedButton)).toBeVisible({ timeout: 60_000 });
}

async function waitUntilCoreIsKept(page): Promise<void> {
  await openDialog(page, /^Download [\d.]+ MB$/);
  await page.keyboard.press('Escape');
}

const releaseOf = (page) => page.locator('meta[name="bashlab-release"]').getAttribute('content');

const keptUrls = (page): Promise<string[]> =>
  page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    return (await cache.keys()).map(({ url }) => url);
  });

test('a second visit fetches nothing again, and offline a tool that was never fetched is named', {
  tag: '@slow',
}, async ({ page }) => {
  site.cutsOff = /^guest\/files/;
  await page.clock.install();
  await page.goto(`${site.url}#code=ls%20-d%20/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.clock.fastForward(60_000);
  await button(page, 'Retry').waitFor();
  // Nothing is fetched ahead while the machine is not ready, and then without being asked.
  expect(site.requests.join()).not.toContain('assets/release-');
  restoreNetwork();
  await button(page, 'Retry').click();
  await expect.poll(() => site.requests.join(), { timeout: 60_000 }).toContain('assets/release-');
  await waitUntilCoreIsKept(page);
  expect(await run(page)).toMatch(/^Exit 0/);

  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  await session.send('Network.clearBrowserCache');
  site.requests.length = 0;
  await page.reload();
  expect(await run(page)).toMatch(/^Exit 0/);
  const asked =
    /^(index\.html|service-worker\.js|(mounts|workshops)\/index\.json|guest\/added-shells\.json)$/;
  expect(site.requests.filter((path) => !asked.test(path))).toEqual([]);

  await cutNetwork(page);
  await setEditorText(page, 'jq -n 6*7; echo "went on"');
  await run(page);
  await expectLine(page, 'went on');
  await expect(notice(page, '/usr/bin/jq is fetched on first use, and that failed')).toBeVisible();

  restoreNetwork();
  await run(page);
  await expectLine(page, '42');
});

test('once it is available offline, every shell and tool and the workshop work with no network', {
  tag: '@slow',
}, async ({ page }) => {
  // It downloads the whole guest.
  test.slow();
  await page.goto(site.url);
  await openDialog(page, /^Download [\d.]+ MB$/);
  await expectAccessible(page, '[role="dialog"]');
  site.cutsOff = /\.workshop$/;
  await button(page, /^Download/).click();
  await expect(page.getByRole('dialog')).toContainText(
    /Could not download .* What was fetched so far is kept/,
    { timeout: 120_000 },
  );
  restoreNetwork();
  await button(page, 'Try again').click();
  await expect(page.getByRole('dialog')).toContainText('This address opens with the network off');
  await page.keyboard.press('Escape');

  await cutNetwork(page);
  await setEditorText(page, 'jq -n 6*7; man -w glob; docker ps; curl --version');
  await run(page);
  await expectLine(page, '42');
  await expectLine(page, '/usr/share/man/man7/glob.7.gz');
  await expect(notice(page, '/usr/bin/curl is fetched on first use, and that failed')).toBeVisible();
  await expect(notice(page, 'No program called docker was found')).toBeVisible();

  restoreNetwork();
  await button(page, 'Available offline').click();
  await button(page, /^Add the extras/).click();
  await expect(page.getByRole('dialog')).toContainText('The large extras are here too', { timeout: 60_000 });
  await page.keyboard.press('Escape');
  const guestFiles = readdirSync(join(SITE, 'guest/files')).map((name) => `${site.url}guest/files/${name}`);
  expect(await keptUrls(page)).toEqual(expect.arrayContaining(guestFiles));
  await cutNetwork(page);

  await page.goto('about:blank');
  await page.goto(`${site.url}#code=echo same&compare=5.1,5.2,5.3,dash,ash,zsh,mksh`);
  await page.getByRole('banner').getByRole('button', { name: 'Compare' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Compare' })).toContainText(/same on/i, {
    timeout: 60_000,
  });
  await expect(button(page, 'Available offline')).toBeVisible();

  await page.evaluate(() => location.assign('#workshop/arrays-and-functions/quoting'));
  await button(page, 'Check').click();
  await expect(page.getByText('Not yet').first()).toBeVisible({ timeout: 60_000 });

  await button(page, 'Available offline').click();
  await button(page, 'Remove the download').click();
  await expect(button(page, /^Download [\d.]+ MB$/)).toBeVisible();
});

test('a new release leaves an open page on its own files, and takes over only when it is whole', {
  tag: '@slow',
}, async ({ page, context }) => {
  await page.goto(`${site.url}#code=echo%20old`);
  await waitForPrompt(page);
  await waitUntilCoreIsKept(page);
  const oldRelease = await releaseOf(page);
  await page.evaluate(() => Object.assign(window, { neverReloaded: true }).neverReloaded);

  site.next = true;
  site.cutsOff = /next-MountsPanel/;
  const newer = await context.newPage();
  // This tab runs nothing, so it is spared starting a machine at each reload.
  await newer.addInitScript(() => delete window.WebAssembly);
  await newer.goto(site.url);
  expect(await releaseOf(newer)).toContain('assets/next-');
  await openDialog(newer, 'Try again');
  await cutNetwork(newer);
  await newer.reload();
  expect(await releaseOf(newer)).toBe(oldRelease);

  restoreNetwork();
  await newer.reload();
  expect(await releaseOf(newer)).not.toBe(oldRelease);
  await waitUntilCoreIsKept(newer);
  await expect(await openPanel(page, 'Mounts')).toContainText('Bring any bash library');
  expect(await run(page)).toMatch(/^Exit 0/);
  await expect(terminal(page)).toContainText('old');
  expect(await page.evaluate(() => window.neverReloaded)).toBe(true);
  await expect(notice(page, 'could not be fetched')).toBeHidden();
  // The one name that two releases share, and so the one way to pair a snapshot with the wrong emulator.
  expect(site.requests).not.toContain('guest/manifest.json');

  await page.close();
  await cutNetwork(newer);
  await newer.reload();
  await waitUntilCoreIsKept(newer);
  expect(await releaseOf(newer)).toContain('assets/next-');
  expect((await keptUrls(newer)).filter((url) => /assets\/(?!next-)/.test(url))).toEqual([]);
});
