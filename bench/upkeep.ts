// What a machine costs to keep: processor time while idle, and memory over many runs. It reads Linux's /proc.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium } from '@playwright/test';
import { chromiumLaunchOptions } from '../scripts/browsers.ts';
import { startServer } from '../testing/cli.ts';
import { megabytes, printTable, repeat, times } from './measure.ts';
import { pressRun, visit } from './playground.ts';
import { chromiumRunner, type GuestRunner, nodeRunner } from './runners.ts';

const SETTLE_MS = 8000;
const IDLE_MS = 15_000;
const SCRIPT = 'list=({1..100}); echo "${list[@]}" >file; echo "$(<file)"';

async function renderers(browser: Browser): Promise<{ id: number; cpuTime: number }[]> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  return processInfo.filter(({ type }) => type === 'renderer');
}

async function idleShare(cpuSeconds: () => Promise<number>): Promise<string> {
  await sleep(SETTLE_MS);
  const before = await cpuSeconds();
  await sleep(IDLE_MS);
  return `${((((await cpuSeconds()) - before) / IDLE_MS) * 1e5).toFixed(1)}% of a core`;
}

async function playgroundIdleShare(): Promise<string> {
  const server = await startServer();
  const browser = await chromium.launch(chromiumLaunchOptions());
  await pressRun(await visit(browser, server.url));
  const share = await idleShare(async () =>
    (await renderers(browser)).reduce((sum, each) => sum + each.cpuTime, 0),
  );
  await browser.close();
  await server.stop();
  return share;
}

/** Both readings come 50 runs after a restore, so that they differ only by what the time between has left. */
async function memoryCells(guest: GuestRunner, pids: () => Promise<number[]>): Promise<string[]> {
  const resident = async (): Promise<number> => {
    await sleep(SETTLE_MS);
    globalThis.gc?.();
    const sizes = (await pids()).map(
      (pid) => /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1],
    );
    return Math.max(...sizes.map(Number)) * 1024;
  };
  const runs = (count: number) => repeat(count, () => guest.run(SCRIPT));
  await runs(50);
  const early = await resident();
  await repeat(20, () => runs(20).then(() => guest.reset()));
  await runs(50);
  const late = await resident();
  await guest.close();
  return [megabytes(early), megabytes(late), times(late / early)];
}

const node = await nodeRunner();
const nodeIdle = await idleShare(async () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6);
const nodeMemory = await memoryCells(node, async () => [process.pid]);
const pageIdle = await playgroundIdleShare();
const page = await chromiumRunner();
const pageMemory = await memoryCells(page, async () => (await renderers(page.browser)).map(({ id }) => id));

printTable([
  ['', 'CPU while idle', 'memory after 50 runs', 'after 500 runs and 20 resets', 'ratio'],
  ['Node', nodeIdle, ...nodeMemory],
  ['Chromium', pageIdle, ...pageMemory],
]);
