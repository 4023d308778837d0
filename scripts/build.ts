// `npm run build`: the guest, then the site, the API and the command, unless dist/ is already made from these files.

import { readdirSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { hashOf, readFolder } from '../images/cache.ts';
import { npmRun } from './npm.ts';

const STAMP = 'dist/.built-from';
const SOURCE_FOLDERS = ['src', 'library', 'content', 'scripts', 'public'];

async function hashSources(): Promise<string> {
  const settings = readdirSync('.').filter((name) => /\.(json|ts|html)$/.test(name));
  const folders = await Promise.all(SOURCE_FOLDERS.map(readFolder));
  const files = await Promise.all(settings.map((name) => readFile(name)));
  return hashOf(...files, ...folders.map((folder) => hashOf(...[...folder].flat())));
}

npmRun('build:guest', process.argv.includes('--release') ? { BASHLAB_KERNEL: 'slim' } : {});
const sources = await hashSources();
if (sources !== (await readFile(STAMP, 'utf8').catch(() => ''))) {
  await rm(STAMP, { force: true });
  console.error('Building the site, the API and the command…');
  npmRun('build:site');
  npmRun('build:node');
  await writeFile(STAMP, sources);
}
