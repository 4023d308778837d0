import { build } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, tempFolder } from '../testing/cli.ts';
import { createNotices, NOTICES_FILE } from './notices.ts';

afterAll(removeTempFolders);

function dependency(name, files, fields = {}) {
  const all = { 'package.json': JSON.stringify({ name, version: '1.0.0', ...fields }), ...files };
  return Object.fromEntries(
    Object.entries(all).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  );
}

const WITH_WORKER = {
  'main.js': "import './main.css'; new Worker(new URL('./worker.js', import.meta.url));",
  'main.css': '@font-face { font-family: a; src: url("@fonts/one/a.woff2") }',
  'worker.js': "import 'engine';",
  ...dependency('engine', { 'index.js': '/*! Holds a copy */\nconsole.log(1);', LICENSE: 'Engine terms' }),
  ...dependency('@fonts/one', { 'a.woff2': 'x'.repeat(10_000), LICENSE: 'Font terms' }),
  ...dependency('unused', { 'index.js': '', LICENSE: 'Unused terms' }),
};

async function noticesOf(files, { inWorkers = true } = {}) {
  const root = tempFolder(files);
  const notices = createNotices();
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: notices.emit(),
    worker: inWorkers ? { plugins: notices.collect } : {},
    build: { write: false, rolldownOptions: { input: `${root}/main.js` } },
  });
  return output.find(({ fileName }) => fileName === NOTICES_FILE).source;
}

test('the notices cover workers, assets and copied code, and nothing that is left out', async () => {
  const text = await noticesOf(WITH_WORKER);
  for (const part of ['Engine terms', 'Holds a copy', 'Font terms']) expect(text).toContain(part);
  expect(text).not.toContain('Unused');
});

test('a script from a build that was not watched fails the build', async () => {
  await expect(noticesOf(WITH_WORKER, { inWorkers: false })).rejects.toThrow('collects no notices');
});

test('a package without a licence text fails the build, unless it names MIT and its author', async () => {
  const using = (fields) => ({
    'main.js': "import 'bare';",
    ...dependency('bare', { 'index.js': 'console.log(1);' }, fields),
  });
  await expect(noticesOf(using({ license: 'ISC', author: 'Ada' }))).rejects.toThrow('bare is bundled');
  expect(await noticesOf(using({ license: 'MIT', author: 'Ada' }))).toMatch(/\(c\) Ada\s+Permission/);
});

test("what is compiled into a package is credited, with its licence's terms", async () => {
  const text = await noticesOf({
    'main.js': "import 'v86';",
    ...dependency('v86', { 'index.js': 'console.log(1);', LICENSE: 'Its own terms' }),
  });
  expect(text).toMatch(
    /Berkeley SoftFloat \(BSD-3-Clause\)\s+Copyright \(c\) The Regents.*\s+Redistribution and use/,
  );
  expect(text).not.toContain('<year>');
});
