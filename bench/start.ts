// A first visit: its bytes and its time against a cold boot, and the first Run against later ones.
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { bootMachine, getBootKit } from '../images/boot.ts';
import type { KernelKind } from '../images/kernel/kernel.ts';
import { ask } from '../images/snapshot.ts';
import { chromiumLaunchOptions } from '../scripts/browsers.ts';
import { readCatalog } from '../src/sandbox/guest/catalog.ts';
import { readGuestFile } from '../src/sandbox/guest/files.ts';
import { nodePlatform } from '../src/sandbox/node/platform.ts';
import { findShell } from '../src/sandbox/runs/request.ts';
import { startServer } from '../testing/cli.ts';
import { startCountingProxy } from '../testing/counting-proxy.ts';
import { median, megabytes, ms, printTable, repeat, times } from './measure.ts';
import { pressRun, visit } from './playground.ts';

const IDLE_MS = 5000;
const VISITS = 9;
const BOOTS = 3;
const { site } = nodePlatform();
const { manifest } = await readCatalog(site);

/** From the BIOS to bash's first output, in Node. Compiling the agent is the build's work, and is left out. */
async function coldBootMs(kernel: KernelKind): Promise<number> {
  const kit = await getBootKit(kernel);
  const read = (name: string) => readGuestFile(site, name);
  const image = { wasm: await read(manifest.startup[0]), index: await read(manifest.startup[1]) };
  const marks = new Map([['start', performance.now()]]);
  const since = (line: string): number => performance.now() - (marks.get(line) ?? Number.NaN);
  const machine = await bootMachine(kit, image, read, (line) => marks.set(line, performance.now()));
  await ask(machine, findShell(manifest.shells), 'echo hello');
  machine.end({ outcome: 'stopped' });
  return since('start') - since('Compiling the agent') + since('Starting the agent');
}

const server = await startServer();
const browser = await chromium.launch(chromiumLaunchOptions());

async function firstVisit(): Promise<{ ms: number; bytes: number }> {
  const proxy = await startCountingProxy(server.url);
  const page = await visit(browser, proxy.url);
  const { doneAt } = await pressRun(page);
  await page.locator('.view-line').first().waitFor();
  const bytes = proxy.bytes();
  await page.close();
  return { ms: doneAt, bytes };
}

async function runsAfterIdling(): Promise<{ first: number; warm: number }> {
  const page = await visit(browser, server.url);
  await page.locator('.xterm-rows', { hasText: '$' }).waitFor();
  await sleep(IDLE_MS);
  const [first = 0, ...later] = await repeat(40, async () => {
    const { pressedAt, doneAt } = await pressRun(page);
    await sleep(150);
    return doneAt - pressedAt;
  });
  await page.close();
  return { first, warm: median(later.slice(-15)) };
}

// The server compresses each file when it is first asked for, which a real host has done beforehand.
await firstVisit();
const visits = await repeat(VISITS, firstVisit);
const idled = await repeat(VISITS, runsAfterIdling);
await browser.close();
await server.stop();

const loadMs = median(visits.map((each) => each.ms));
const [firstMs, warmMs] = [median(idled.map(({ first }) => first)), median(idled.map(({ warm }) => warm))];
const rows = [
  [`With the ${manifest.kernel} kernel`, 'Measured', 'Ratio'],
  ['transferred before first output', megabytes(median(visits.map(({ bytes }) => bytes))), ''],
  ['page load to first output', ms(loadMs), ''],
];
for (const kernel of new Set<KernelKind>(['debian', manifest.kernel])) {
  const bootMs = median(await repeat(BOOTS, () => coldBootMs(kernel)));
  rows.push([`cold boot of the ${kernel} kernel`, ms(bootMs), `${times(bootMs / loadMs)} the page load`]);
}
rows.push(
  ['a warmed-up Run', ms(warmMs), ''],
  ['the first Run, after 5 s idle', ms(firstMs), `${times(firstMs / warmMs)} a warmed-up one`],
);
printTable(rows);
