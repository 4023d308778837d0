// A first visit: its bytes and its time, and the first Run against later ones.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { chromiumLaunchOptions } from '../scripts/browsers.ts';
import { startServer } from '../testing/cli.ts';
import { startCountingProxy } from '../testing/counting-proxy.ts';
import { coldBootMs } from './cold-boot.ts';
import { median, megabytes, ms, printTable, repeat, times } from './measure.ts';
import { isQuick, otherBuild, thisBuild } from './options.ts';
import { pressRun, visit } from './playground.ts';
import { APPEND, HELLO } from './scripts.ts';

const IDLE_MS = 5000;
const VISITS = isQuick ? 3 : 9;
const RUNS = isQuick ? 20 : 40;
const BOOTS = 3;

const builds = otherBuild ? [thisBuild, otherBuild] : [thisBuild];
const servers = await Promise.all(
  builds.map(({ root }) => startServer([], { command: join(root, 'dist/cli/main.js') })),
);
const browser = await chromium.launch(chromiumLaunchOptions());

async function firstVisit(url: string, script: string) {
  const proxy = await startCountingProxy(url);
  const page = await visit(browser, proxy.url, script);
  const { doneAt } = await pressRun(page);
  await page.locator('.view-line').first().waitFor();
  const bytes = proxy.bytes();
  await page.close();
  return { ms: doneAt, bytes };
}

async function runsAfterIdling(url: string) {
  const page = await visit(browser, url, HELLO);
  await page.locator('.xterm-rows', { hasText: '$' }).waitFor();
  await sleep(IDLE_MS);
  const [first = 0, ...later] = await repeat(RUNS, async () => {
    const { pressedAt, doneAt } = await pressRun(page);
    await sleep(150);
    return doneAt - pressedAt;
  });
  await page.close();
  return { first, warm: median(later.slice(-later.length / 2)) };
}

/** For each build, the results of its turns. */
async function inTurns<T>(measure: (url: string) => Promise<T>): Promise<T[][]> {
  const results = servers.map((): T[] => []);
  for (let turn = 0; turn < VISITS; turn++) {
    for (const [index, { url }] of servers.entries()) results[index]?.push(await measure(url));
  }
  return results;
}

// The server compresses each file when it is first asked for, which a real host has done beforehand.
for (const { url } of servers) await firstVisit(url, APPEND);
const visits = await inTurns(async (url) => ({
  echo: await firstVisit(url, HELLO),
  append: await firstVisit(url, APPEND),
}));
const idled = await inTurns(runsAfterIdling);
await browser.close();
for (const server of servers) await server.stop();

function row<T>(title: string, results: T[][], figure: (result: T) => number, show = ms): string[] {
  const [ours = 0, ...others] = results.map((turns) => median(turns.map(figure)));
  return [title, show(ours), ...others.flatMap((theirs) => [show(theirs), times(ours / theirs)])];
}

printTable([
  ['In Chromium', ...builds.map(({ name }) => name), ...(otherBuild ? ['ratio'] : [])],
  row('page load to first output, `echo`', visits, ({ echo }) => echo.ms),
  row('the same with an import and an append', visits, ({ append }) => append.ms),
  row('the second against the first', visits, ({ echo, append }) => append.ms / echo.ms, times),
  row('the first Run, after 5 s idle', idled, ({ first }) => first),
  row('a warm Run', idled, ({ warm }) => warm),
  row('the first against a warm one', idled, ({ first, warm }) => first / warm, times),
  row('transferred until the output and the editor are there', visits, ({ echo }) => echo.bytes, megabytes),
]);

if (!isQuick && !otherBuild) {
  const loadMs = median(visits.flat().map(({ echo }) => echo.ms));
  const rows = [['Cold boot, in Node', 'time', 'against the page load']];
  for (const kernel of ['debian', 'slim'] as const) {
    const bootMs = median(await repeat(BOOTS, () => coldBootMs(kernel)));
    rows.push([`the ${kernel} kernel`, ms(bootMs), times(bootMs / loadMs)]);
  }
  printTable(rows);
}
