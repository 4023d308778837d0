// `npm run docs [-- PATH]`: the README and docs/ as a site in dist-docs/, for `docs/` inside a site served at PATH.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runOrExit } from '../run.ts';

const root = resolve(import.meta.dirname, '../..');
// VitePress is installed here, to stay out of the project's own install.
const work = join(root, '.cache/docs-site');
const pages = join(work, 'pages');

rmSync(pages, { recursive: true, force: true });
const libraryPages = readdirSync(join(root, 'library')).filter((name) => name.endsWith('.md'));
for (const path of ['README.md', 'docs', ...libraryPages.map((name) => `library/${name}`)]) {
  cpSync(join(root, path), join(pages, path), { recursive: true });
}
for (const name of ['package.json', 'package-lock.json'])
  cpSync(join(import.meta.dirname, name), join(work, name));
cpSync(join(import.meta.dirname, 'config.js'), join(work, '.vitepress/config.js'));

process.chdir(work);
runOrExit('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund');
runOrExit('npm run -s build', { BASHLAB_ROOT: root, BASHLAB_PATH: process.argv[2] ?? '/' });
