// `npm run build [-- OUTPUT...]`: the guest, then each folder of dist/ that is not made from today's sources.
import { existsSync, readdirSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { hashOf, readFolder } from '../images/cache.ts';
import { step } from '../images/progress.ts';
import { messageOf } from '../src/base/errors.ts';
import { runOrExit } from './run.ts';

interface Output {
  title: string;
  /** What it is made from, besides the sources that all outputs share. */
  folders?: string[];
  make(): Promise<void>;
}

const SOURCE_FOLDERS = ['src', 'library', 'content', 'images', 'scripts'];
const TYPESCRIPT_TEST = /\.test\.tsx?$/;

async function vite(configFile: string): Promise<void> {
  const { build } = await import('vite');
  await build({ configFile, logLevel: 'warn' });
}

async function emitTypes(): Promise<void> {
  await rm('dist/types', { recursive: true, force: true });
  runOrExit('npx tsc -p scripts/config/tsconfig.types.json --checkers 1');
}

/** By the name of its folder in dist/. */
const OUTPUTS: Record<string, Output> = {
  site: { title: 'the site', folders: ['public'], make: () => vite('vite.config.ts') },
  cli: { title: 'the command and the API for Node', make: () => vite('scripts/config/vite.cli.ts') },
  browser: { title: 'the API for browsers', make: () => vite('scripts/config/vite.browser.ts') },
  types: { title: "the API's types", make: emitTypes },
};

async function hashFolder(folder: string): Promise<string> {
  const files = [...(await readFolder(folder))].filter(([path]) => !TYPESCRIPT_TEST.test(path));
  return hashOf(...files.flat());
}

async function hashSources(): Promise<string> {
  const settings = readdirSync('.').filter((name) => /\.(json|ts|html)$|^LICENSE$/.test(name));
  const files = await Promise.all(settings.map((name) => readFile(name)));
  return hashOf(...files, ...(await Promise.all(SOURCE_FOLDERS.map(hashFolder))));
}

async function update(name: string, { title, folders = [], make }: Output, sources: string): Promise<void> {
  const stamp = `dist/.${name}-built-from`;
  const key = hashOf(sources, ...(await Promise.all(folders.map(hashFolder))));
  if (existsSync(`dist/${name}`) && key === (await readFile(stamp, 'utf8').catch(() => ''))) return;
  await rm(stamp, { force: true });
  await step(`Building ${title}`, make);
  await writeFile(stamp, key);
}

async function main(): Promise<void> {
  const options = { release: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const known = Object.keys(OUTPUTS);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no output "${unknown}". The outputs are ${known.join(', ')}.`);

  // Named outputs are built with the guest that is there, whichever kernel it has.
  if (positionals.length === 0 || values.release) {
    runOrExit('npm run -s build:guest', values.release ? { BASHLAB_KERNEL: 'slim' } : {});
  }
  const sources = await hashSources();
  for (const [name, output] of Object.entries(OUTPUTS)) {
    if (positionals.length === 0 || positionals.includes(name)) await update(name, output, sources);
  }
}

try {
  await main();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
