// What a machine costs while nobody uses it, and whether its clock is right afterwards.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, launch, type Page } from 'puppeteer-core';
import { chromiumLaunchOptions } from '../scripts/browsers.ts';
import { startServer } from '../testing/cli.ts';
import { ms, printTable } from './measure.ts';
import { PRESS_RUN } from './playground.ts';
import { nodeRunner } from './runners.ts';

/** Long enough for the engine to finish optimising the last run's code, and to collect its garbage. */
const SETTLE_MS = 40_000;
const IDLE_MS = 30_000;
const TELL_TIME = 'echo "now $EPOCHREALTIME"';
const TIME_TOLD = /now (\d+\.\d+)/;
/** Test tools switch off what a browser does to a tab that nobody sees. */
const THROTTLING_SWITCHES = [
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
];

async function idleShare(cpuSeconds: () => number | Promise<number>): Promise<string> {
  await sleep(SETTLE_MS);
  const before = await cpuSeconds();
  await sleep(IDLE_MS);
  return `${((((await cpuSeconds()) - before) / IDLE_MS) * 1e5).toFixed(1)}%`;
}

/** How far the guest's time lies outside the span in which it was asked for. */
async function clockError(ask: () => Promise<string>): Promise<string> {
  const askedAt = Date.now();
  const told = Number(TIME_TOLD.exec(await ask())?.[1]) * 1000;
  return ms(Math.max(askedAt - told, told - Date.now(), 0));
}

async function inNode(): Promise<string[]> {
  const guest = await nodeRunner();
  await guest.run(TELL_TIME);
  const share = await idleShare(() => (process.cpuUsage().user + process.cpuUsage().system) / 1e6);
  const error = await clockError(async () => (await guest.run(TELL_TIME)).stdout);
  await guest.close();
  return [share, error];
}

async function cpuSecondsOf(browser: Browser): Promise<number> {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

async function setHidden(page: Page, isHidden: boolean): Promise<void> {
  const session = await page.createCDPSession();
  const { windowId } = await session.send('Browser.getWindowForTarget');
  const windowState = isHidden ? 'minimized' : 'normal';
  await session.send('Browser.setWindowBounds', { windowId, bounds: { windowState } });
  await page.waitForFunction(`document.hidden === ${isHidden}`, { polling: 100 });
}

async function inPlayground(url: string, isHidden: boolean): Promise<string[]> {
  const { executablePath, args = [] } = chromiumLaunchOptions();
  const browser = await launch({
    executablePath,
    headless: 'shell',
    args: [...args, '--no-sandbox'],
    ignoreDefaultArgs: THROTTLING_SWITCHES,
    defaultViewport: { width: 1280, height: 720 },
  });
  const page = await browser.newPage();
  await page.goto(url);
  await page.evaluate(PRESS_RUN);
  await page.waitForSelector('.view-line');
  await page.type('.xterm-helper-textarea', TELL_TIME);
  await setHidden(page, isHidden);
  const share = await idleShare(() => cpuSecondsOf(browser));
  await setHidden(page, false);
  const error = await clockError(async () => {
    await page.keyboard.press('Enter');
    const told = `document.querySelector('.xterm-rows').innerText.match(${TIME_TOLD})?.[0]`;
    return String(await (await page.waitForFunction(told)).jsonValue());
  });
  await browser.close();
  return [share, error];
}

const rows = [
  ['While idle', 'Share of a core', 'Clock error afterwards'],
  ['Node', ...(await inNode())],
];
const server = await startServer();
rows.push(['the playground, in view', ...(await inPlayground(server.url, false))]);
rows.push(['the playground, hidden', ...(await inPlayground(server.url, true))]);
await server.stop();
printTable(rows);
