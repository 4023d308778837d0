import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, createServer } from 'vite';
import { decodeLink } from '../src/project/link.ts';
import { repoRoot, startServer, tempFolder } from '../testing/cli.ts';
import { hostFolder } from './file-host.ts';
import { expect, test } from './support.ts';

let app = '';

/** Rejects, with all that was printed, unless the command succeeds. */
async function run(command, args, cwd = app) {
  const env = { ...process.env, BASHLAB_HOME: join(app, 'no-added-shells') };
  const running = promisify(execFile)(command, args, { cwd, env });
  running.child.stdin.end();
  const { stdout } = await running.catch((error) => Promise.reject(new Error(error.message + error.stdout)));
  return stdout;
}

const bashlab = (...args) => run(join(app, 'node_modules/.bin/bashlab'), args);

test.describe.configure({ mode: 'serial' });

test.beforeAll(async () => {
  app = tempFolder({
    'package.json': '{ "type": "module" }',
    'a.sh': 'source std.sh\nimport string\ndeclare -n name=BASH_VERSION\necho "${name%.*}"\n',
    'doc.md': '```bash\necho a\n```\n```output\na\n```\n',
  });
  // The build under test is packed as it is, and with --offline nothing else can be installed.
  const printed = await run('npm', ['pack', '--ignore-scripts', '--pack-destination', app], repoRoot);
  await run('npm', ['install', '--offline', '--no-audit', `./${printed.trim().split('\n').at(-1)}`]);
  cpSync(join(import.meta.dirname, 'fixtures/vite-app'), app, { recursive: true });
});

test('the installed command and the API work with nothing but Node', async () => {
  expect(readdirSync(join(app, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['bashlab']);
  expect(await bashlab('run', 'a.sh', '--shell', '5.1')).toBe('5.1\n');
  expect(JSON.parse(await bashlab('check', 'a.sh', '--json')).minimumVersion).toBe('4.3');
  expect(decodeLink(await bashlab('link', 'a.sh')).entry).toBe('a.sh');
  expect(await bashlab('test', 'doc.md')).toBe('1 passed\n');
  expect(await run('node', ['node-api.js'])).toBe('mounted');

  await bashlab('export', 'public/bashlab');
  expect(existsSync(join(app, 'public/bashlab/guest/packages.html'))).toBe(true);

  const server = await startServer([], { cwd: app, command: join(app, 'node_modules/.bin/bashlab') });
  const page = await (await fetch(server.url)).text().finally(server.stop);
  expect(page).toContain('<title>Bashlab</title>');
});

test('its types compile, and catch mistakes', async () => {
  mkdirSync(join(app, 'node_modules/@types'));
  symlinkSync(join(repoRoot, 'node_modules/@types/react'), join(app, 'node_modules/@types/react'));
  expect(await run(join(repoRoot, 'node_modules/.bin/tsc'), [])).toBe('');
});

test('a Vite app runs bash, when built and in development', async ({ page }) => {
  const config = { root: app, configFile: false, logLevel: 'warn' };
  await build(config);
  const built = await hostFolder(join(app, 'dist'));
  const dev = await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } });
  try {
    await dev.listen();
    for (const url of [`http://127.0.0.1:${built.port}/`, dev.resolvedUrls.local[0]]) {
      await page.goto(url);
      await expect(page.locator('output')).toHaveText('bash 5.3');
    }
  } finally {
    built.close();
    await dev.close();
  }
});
