// The ways to run a script that the benchmarks compare.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from '@playwright/test';
import { preview } from 'vite';
import { chromiumLaunchOptions } from '../scripts/browsers.ts';
import type { Sandbox } from '../src/sandbox/index.ts';
import type * as NodeApi from '../src/sandbox/node/index.ts';
import { repoRoot, tempFolder } from '../testing/cli.ts';

export interface Timed {
  stdout: string;
  /** From the call to the result. */
  ms: number;
}

export interface Runner {
  name: string;
  run(script: string): Promise<Timed>;
}

export interface GuestRunner extends Runner {
  reset(): Promise<void>;
  close(): Promise<void>;
}

interface JustBash {
  Bash: new (options: object) => { exec(script: string): Promise<{ stdout: string }> };
}

declare const sandbox: Sandbox;

function timing(
  name: string,
  run: (script: string) => { stdout: string } | Promise<{ stdout: string }>,
): Runner {
  return {
    name,
    async run(script) {
      const start = performance.now();
      const { stdout } = await run(script);
      return { stdout, ms: performance.now() - start };
    },
  };
}

/** An outer bash does the timing, since starting any program from a process as large as this one is slow. */
export function nativeRunner(): Runner {
  const options = {
    cwd: tempFolder(),
    encoding: 'utf8',
    env: { PATH: '/usr/bin:/bin', LANG: 'C.UTF-8' },
  } as const;
  const timed = 'start=$EPOCHREALTIME; bash main.sh; echo "$start $EPOCHREALTIME" >&2';
  return {
    name: 'native bash',
    async run(script) {
      writeFileSync(join(options.cwd, 'main.sh'), script);
      const { stdout, stderr } = spawnSync('bash', ['--norc', '-c', timed], options);
      const [start = 0, end = 0] = stderr.split(' ').map(Number);
      return { stdout, ms: (end - start) * 1000 };
    },
  };
}

export async function justBashRunner(): Promise<Runner> {
  const cwd = join(import.meta.dirname, 'rivals');
  if (!existsSync(join(cwd, 'node_modules'))) execSync('npm ci --ignore-scripts --omit=optional', { cwd });
  const { Bash }: JustBash = await import(pathToFileURL(join(cwd, 'just-bash.js')).href);
  const executionLimits = { maxLoopIterations: 1e6, maxCommandCount: 1e6 };
  // A new one each time, since a captured run starts clean too.
  return timing('just-bash', (script) => new Bash({ executionLimits }).exec(script));
}

export async function nodeRunner(): Promise<GuestRunner> {
  const api: typeof NodeApi = await import(pathToFileURL('dist/cli/index.js').href);
  const own = await api.createSandbox();
  return {
    ...timing('Node', (script) => own.run({ script })),
    reset: () => own.reset(),
    close: () => own.close(),
  };
}

export async function chromiumRunner(
  root = repoRoot,
  name = 'Chromium',
): Promise<GuestRunner & { browser: Browser }> {
  const server = await preview({
    root,
    configFile: false,
    appType: 'mpa',
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch(chromiumLaunchOptions());
  const page = await browser.newPage();
  // Any page of the origin will do, and this one runs no script of its own.
  await page.goto(`${server.resolvedUrls?.local[0]}site/guest/packages.html`);
  await page.evaluate(`import('/browser/index.js')
    .then((api) => api.createSandbox({ baseUrl: '/site/' }))
    .then((sandbox) => void Object.assign(globalThis, { sandbox }))`);
  return {
    name,
    browser,
    run: (script) =>
      page.evaluate(async (script) => {
        const start = performance.now();
        const { stdout } = await sandbox.run({ script });
        return { stdout, ms: performance.now() - start };
      }, script),
    reset: () => page.evaluate(() => sandbox.reset()),
    close: () => browser.close().then(() => server.close()),
  };
}
