// Faults around the guest: in its files, and in the worker that runs it.
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, test } from 'vitest';
import { toText } from '../../base/bytes.ts';
import { compareRuns } from '../../compare/index.ts';
import { checkFiles } from '../../workshop/check/check-step.ts';
import { readCatalog } from '../guest/catalog.ts';
import { GuestLoadError, type Sandbox } from '../index.ts';
import { nodePlatform } from '../node/platform.ts';
import { openSandbox } from '../sandbox.ts';
import { openTerminal } from './open-terminal.ts';

const real = nodePlatform();
const { manifest } = await readCatalog(real.site);
const snapshotPath = `guest/files/${manifest.startup[2]}`;
let sandbox: Sandbox | undefined;

afterEach(() => sandbox?.close());

/** The real site, with each file passed through `tamper`. */
function openThrough(tamper) {
  const read = async (path, options) => tamper(path, await real.site.read(path, options));
  return openSandbox({ ...real, site: { ...real.site, read } }, {});
}

test.each([
  ['cut off', snapshotPath, (bytes) => bytes.subarray(0, 1000), 'damaged or cut off'],
  ['corrupted', snapshotPath, (bytes) => bytes.with(5000, bytes[5000] ^ 1), 'checksum is wrong'],
  ['missing', snapshotPath, () => undefined, 'is missing'],
  ['unreadable', snapshotPath, () => Promise.reject(new Error('no route')), 'no route'],
  ['not JSON', 'guest/manifest.json', () => Buffer.from('<html>'), 'is damaged'],
  [
    "another emulator's",
    'guest/manifest.json',
    (bytes) => Buffer.from(toText(bytes).replace(manifest.emulator, '0.1')),
    'built for v86 0.1',
  ],
])('a guest whose file is %s does not load, and says why', async (_, broken, change, message) => {
  const opening = openThrough((path, bytes) => (path === broken ? change(bytes) : bytes));
  await expect(opening).rejects.toThrow(GuestLoadError);
  await expect(opening).rejects.toThrow(message);
});

test('bash needs no download; a tool that cannot be fetched is named, and works once it can', async () => {
  let network = 'up';
  const requested = [];
  sandbox = await openThrough((path, bytes) => {
    requested.push(path);
    if (network === 'stalled') return new Promise(() => {});
    if (network === 'slow') return sleep(5000, bytes);
    return network === 'up' ? bytes : Promise.reject(new Error('you are offline.'));
  });
  requested.length = 0;
  const { terminal, see, run, record } = await openTerminal(sandbox);
  await see('$ ');
  await run('source std.sh; import array; printf "%(%Y)T é\\n"');
  expect(requested).toEqual([]);

  network = 'down';
  expect(await sandbox.run({ script: 'seq 1' })).toMatchObject({
    exitCode: 126,
    notice: expect.stringMatching(/^\/usr\/bin\/seq is fetched on first use.*offline/),
    unfetched: ['/usr/bin/seq'],
  });
  await expect(compareRuns(sandbox, { script: 'echo' })).rejects.toThrow(/bash-5.1 is fetched.*offline/);
  // Without seq, this check would pass for the wrong reason.
  const exercise = { check: 'check silent; run bash main.sh; expect_output ""' };
  const answer = { files: [{ path: 'main.sh', content: 'seq 1' }], mounts: {} };
  const check = checkFiles(sandbox, { ...answer, exercise, shells: ['5.2'], missingShells: [] });
  await expect(check).rejects.toThrow(/is fetched on first use.*offline/);
  await terminal.setShell('5.3');
  await see('The shell could not be fetched');
  network = 'up';
  terminal.write('\r');
  await see('bash-5.3');
  expect(record.restarts).toEqual([]);
  expect((await sandbox.run({ script: 'seq 1' })).stdout).toBe('1\n');
  network = 'slow';
  expect(await sandbox.run({ script: 'bc <<<2^8', timeoutMs: 4000 })).toMatchObject({
    stdout: '256\n',
    exitCode: 0,
  });
  network = 'stalled';
  expect((await sandbox.run({ script: 'jq & while :; do :; done', timeoutMs: 1000 })).outcome).toBe(
    'timeout',
  );
  expect((await sandbox.run({ script: 'jq', signal: AbortSignal.timeout(500) })).outcome).toBe('stopped');
  expect((await sandbox.run({ script: 'seq 1' })).stdout).toBe('1\n');
});

test.each([
  ['dies', (worker) => worker.terminate(), 'emulator failed'],
  ['hangs', (worker) => Object.assign(worker, { isDeaf: true }), 'stopped answering'],
])('a worker that %s is replaced', async (_, breakWorker, notice) => {
  const workers = [];
  function startWorker() {
    const inner = real.startWorker();
    const worker = { ...inner, post: (message) => worker.isDeaf || inner.post(message) };
    workers.push(worker);
    return worker;
  }
  sandbox = await openSandbox({ ...real, startWorker }, {});
  const { terminal, see, record } = await openTerminal(sandbox);
  const result = await sandbox.run({
    script: 'echo so far; sleep 99',
    onOutput: () => breakWorker(workers[0]),
  });
  expect(result).toMatchObject({
    outcome: 'crashed',
    stdout: 'so far\n',
    notice: expect.stringContaining(notice),
  });
  expect((await sandbox.run({ script: 'echo again' })).stdout).toBe('again\n');
  terminal.write('echo "prompt $((6 * 7))"\r');
  await see('prompt 42');
  expect(record.restarts).toEqual(['crashed']);
  expect(workers).toHaveLength(2);
});
