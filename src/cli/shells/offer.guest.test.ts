// How `serve` and `export` fetch old bash, through the built command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { removeTempFolders, repoRoot, runCli, startServer, tempFolder } from '../../../testing/cli.ts';
import { type OldBash, packageOf, serveOldBash } from '../../../testing/old-bash.ts';
import { listShells } from '../../sandbox/node/index.ts';
import { v1Home } from './fixtures/index.ts';

let old: OldBash;
let env: Record<string, string>;

beforeAll(async () => {
  old = await serveOldBash();
});
beforeEach(() => {
  env = { ...old.env, BASHLAB_HOME: tempFolder() };
  old.archive.requests.length = 0;
});
afterAll(() => {
  old.archive.close();
  removeTempFolders();
});

function breakArchive(path, answer) {
  const { files } = old.archive;
  old.archive.files = { ...files, [path]: answer };
  onTestFinished(() => void Object.assign(old.archive, { files }));
}

/** Starts `serve` on a terminal, types `keys` at its question, and ends it once it has given its address. */
async function serveOnTerminal(keys = '') {
  const child = spawn('script', ['-qc', 'exec "$NODE" dist/cli/main.js serve --port 0', '/dev/null'], {
    cwd: repoRoot,
    env: { ...process.env, ...env, SHELL: '/bin/sh', NODE: process.execPath },
  });
  onTestFinished(() => void child.kill());
  const ended = once(child, 'exit');
  let output = '';
  for await (const chunk of child.stdout) {
    output += chunk;
    if (output.endsWith('[Y/n] ')) child.stdin.write(keys);
    const url = /is at (\S+)\r/.exec(output)?.[1];
    if (!url) continue;
    const { shells } = await (await fetch(`${url}guest/added-shells.json`)).json();
    child.stdin.write('\x03');
    await ended;
    return { output, served: shells.map(({ id }) => id).join(' ') };
  }
  throw new Error(`It ended: ${output}`);
}

test('on a terminal, serve asks once, with the host and the size, and Enter fetches', async () => {
  const { output, served } = await serveOnTerminal('\n');
  expect(output).toMatch(/Fetch bash 3\.2 to 5\.0 .* at 127\.0\.0\.1:\d+ \(about 54 MB\)\? \[Y\/n\]/);
  expect(served).toBe('3.2 4.1 4.2 4.3 4.4 5.0');

  await runCli(['shells', 'remove', '4.1'], { env });
  const again = await serveOnTerminal();
  expect(again.output).toMatch(/^Not installed: bash 4\.1\. To fetch: .*\r\nBashlab is at/);
  expect(again.served).not.toContain('4.1');
});

test('a no is remembered, also from an earlier release, and nothing is fetched', async () => {
  expect((await serveOnTerminal('what\nn\n')).output).toContain('Answer y or n');
  expect((await serveOnTerminal()).output).toMatch(/^Bashlab is at/);
  env.BASHLAB_HOME = tempFolder({ 'answers.json': '{"format":1,"fetchOldBash":false}\n' });
  expect((await serveOnTerminal()).output).toMatch(/^Bashlab is at/);
  expect(old.archive.requests).toEqual([]);
});

test('an archive that cannot be reached is asked once, and the site is served all the same', async () => {
  breakArchive('dists/lenny/InRelease', (response) => response.destroy());
  const { output, served } = await serveOnTerminal('y\n');
  expect(output).toMatch(/Could not download \S+lenny.*So bash 4\.1, .* could not be fetched either/s);
  expect(served).toBe('');
  expect(old.archive.requests).toEqual(['dists/lenny/InRelease']);
});

test('with no terminal, serve asks nothing, fetches nothing and says how', async () => {
  const { output, stop } = await startServer([], { env });
  await stop();
  expect(output()).toContain('bashlab shells add --all-bash');
  expect(output()).not.toContain('[Y/n]');
  expect([old.archive.requests, readdirSync(env.BASHLAB_HOME)]).toEqual([[], []]);
});

test('under --host, no request can add a shell', async () => {
  const { url, stop } = await startServer(['--host'], { env });
  onTestFinished(stop);
  const origin = `http://127.0.0.1:${new URL(url).port}`;
  expect((await fetch(`${origin}/api/add-shell/`)).status).toBe(404);
  expect((await fetch(`${origin}/api/add-shell/3.2`, { method: 'POST', headers: { origin } })).status).toBe(
    405,
  );
  expect(old.archive.requests).toEqual([]);
});

test('export --all-bash writes a site with every bash, or no site', async () => {
  env.BASHLAB_HOME = v1Home();
  const baseUrl = join(tempFolder(), 'site');
  const whole = old.archive.files[packageOf('4.4')];
  breakArchive(packageOf('4.4'), whole.subarray(1));
  const failed = await runCli(['export', baseUrl, '--all-bash'], { env });
  expect(failed).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/checksum.*Nothing was written/s),
  });
  expect(existsSync(baseUrl)).toBe(false);

  old.archive.files[packageOf('4.4')] = whole;
  const { exitCode, stderr } = await runCli(['export', baseUrl, '--all-bash'], { env });
  expect([exitCode, stderr]).toEqual([0, 'Downloading bash 4.4 from Debian stretch…\n']);
  expect((await listShells({ baseUrl })).map(({ id }) => id).join(' ')).toMatch(
    /^3.2 4.1 4.2 4.3 4.4 5.0 5.1/,
  );
});
