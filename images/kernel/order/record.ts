// `npm run kernel-order`: watches the slim kernel at ordinary work, and writes function-order.txt from what it saw.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getSlimKernelFolder } from '../kernel.ts';
import { arrangeInPages, type Link, type Routine } from './pages.ts';
import { openSteppedSandbox } from './stepped-sandbox.ts';

const SCRIPTS = [
  'echo hello',
  'for i in {1..8}; do basename "/a/$i"; last=$(echo "$i"); done',
  'seq 50 | sort | while read -r line; do echo "$line" >>lines; done; mkdir a; mv lines a; cat a/* <<<x; rm -r a',
];
/** Functions that ran less than this are left where they were. */
const MIN_HEAT = 100;
const HEADER =
  '# Made by `npm run kernel-order`. Each line is a page of the kernel: functions that run together.';

interface Placed extends Routine {
  address: number;
}

/** From `nm -nS`. The functions that come after the ordinary ones have sections of their own, and cannot move. */
function readRoutines(symbols: string): Placed[] {
  const movable = symbols.slice(0, symbols.indexOf(' __noinstr_text_start\n'));
  const byAddress = new Map<number, Placed>();
  for (const [, start = '', size = '', name = ''] of movable.matchAll(/^(\w+) (\w+) [tTW] (\S+)$/gm)) {
    const address = Number.parseInt(start, 16);
    const alias = byAddress.get(address);
    // Nothing tells which of a function's names is that of its section.
    if (alias) alias.name += ` ${name}`;
    else byAddress.set(address, { name, address, bytes: Number.parseInt(size, 16), heat: 0 });
  }
  return [...byAddress.values()];
}

const routines = readRoutines(await readFile(join(await getSlimKernelFolder(), 'symbols'), 'utf8'));
const owners = new Map<number, Placed>();
for (const routine of routines) {
  for (let offset = 0; offset < routine.bytes; offset++) owners.set(routine.address + offset, routine);
}

const links = new Map<string, Link>();
let current: Placed | undefined;
function noteJump(address: number, instructions: number): void {
  const [from, to] = [current, owners.get(address)];
  current = to;
  if (from) from.heat += instructions;
  if (!from || !to || from === to) return;
  const key = [from.address, to.address].sort().join();
  links.set(key, { from, to, count: (links.get(key)?.count ?? 0) + 1 });
}

const sandbox = await openSteppedSandbox('public', noteJump);
const terminal = await sandbox.openTerminal({ cols: 80, rows: 24, onOutput: () => {} });
for (const [index, script] of SCRIPTS.entries()) {
  const entry = `${index}.sh`;
  await terminal.writeFiles([{ path: entry, file: { content: script, executable: false } }]);
  for (const { exitCode } of [
    await terminal.run({ entry }),
    await sandbox.run({ script, timeoutMs: 300_000 }),
  ])
    if (exitCode !== 0) throw new Error(`${script} failed.`);
}

const hot = routines.filter(({ heat }) => heat >= MIN_HEAT);
const pages = arrangeInPages(hot, [...links.values()]);
const lines = pages.map((page) => page.map(({ name }) => name).join(' '));
await writeFile(join(import.meta.dirname, '../function-order.txt'), `${[HEADER, ...lines].join('\n')}\n`);
console.log(`${hot.length} functions are on ${pages.length} pages. Build again to use them.`);
process.exit();
