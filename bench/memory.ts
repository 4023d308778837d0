// Whether memory grows over many runs and resets. It reads Linux's /proc.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { megabytes, printTable, repeat, times } from './measure.ts';
import { chromiumRunner, type GuestRunner, nodeRunner } from './runners.ts';

const SETTLE_MS = 15_000;
const SCRIPT = 'list=({1..100}); echo "${list[@]}" >file; echo "$(<file)"';

async function rendererIds(browser: Browser): Promise<number[]> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
}

async function residentBytes(pids: number[]): Promise<number> {
  await sleep(SETTLE_MS);
  globalThis.gc?.();
  const sizes = pids.map((pid) => /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  return Math.max(...sizes.map(Number)) * 1024;
}

/** Both readings come 50 runs after a restore, so that they differ only by what the time between has left. */
async function measure(guest: GuestRunner, pids: number[]): Promise<string[]> {
  const runs = (count: number) => repeat(count, () => guest.run(SCRIPT));
  await runs(50);
  const early = await residentBytes(pids);
  await repeat(20, () => runs(20).then(() => guest.reset()));
  await runs(50);
  const late = await residentBytes(pids);
  await guest.close();
  return [guest.name, megabytes(early), megabytes(late), times(late / early)];
}

const inNode = await measure(await nodeRunner(), [process.pid]);
const page = await chromiumRunner();
const inChromium = await measure(page, await rendererIds(page.browser));
printTable([['Memory', 'after 50 runs', 'after 500 runs and 20 resets', 'ratio'], inNode, inChromium]);
