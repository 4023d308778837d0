import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { deferred } from '../../base/promises.ts';
import { handleAddShell } from './add-shell.ts';
import { listen } from './listen.ts';

async function serve(add = vi.fn(async () => {})) {
  const handler = handleAddShell({ archive: 'archive.test', add }, (_, response) => response.end('a file'));
  const server = await listen(handler, { port: 0, host: '127.0.0.1' });
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address();
  const origin = `http://127.0.0.1:${port}`;
  /** Unlike `fetch`, this can send any `Host`. */
  async function send(method, path, headers = { origin }) {
    const [response] = await once(
      request({ host: '127.0.0.1', port, method, path, headers }).end(),
      'response',
    );
    return response;
  }
  return { add, send, origin };
}

const eventsOf = async (response) =>
  (await text(response))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('the page learns the host, and follows an addition to its end or its failure', async () => {
  const { send } = await serve(async (version, { onProgress }) => {
    onProgress(5);
    if (version === '4.1') throw new Error('It is damaged.');
  });
  expect(await text(await send('GET', '/index.html', {}))).toBe('a file');
  expect(await eventsOf(await send('GET', '/api/add-shell/', {}))).toEqual([{ archive: 'archive.test' }]);
  expect(await eventsOf(await send('POST', '/api/add-shell/3.2'))).toEqual([
    { type: 'progress', loadedBytes: 5 },
    { type: 'added' },
  ]);
  const failed = await eventsOf(await send('POST', '/api/add-shell/4.1'));
  expect(failed.at(-1)).toEqual({ type: 'failed', message: 'It is damaged.' });
});

test('nobody but the page can add a shell, and it can name nothing but a version', async () => {
  const { add, send, origin } = await serve();
  for (const headers of [
    {},
    { origin: 'null' },
    { origin: 'https://other.test' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'http://rebound.test', host: 'rebound.test' },
    { origin, 'x-forwarded-for': '192.0.2.1' },
  ]) {
    for (const method of ['POST', 'OPTIONS']) {
      const response = await send(method, '/api/add-shell/3.2', headers);
      expect(response.statusCode, JSON.stringify(headers)).toBe(403);
      expect(response.headers).not.toHaveProperty('access-control-allow-origin');
    }
  }
  expect((await send('GET', '/api/add-shell/', { origin: 'https://other.test' })).statusCode).toBe(403);
  expect((await send('GET', '/api/add-shell/3.2')).statusCode).toBe(404);
  for (const name of ['', '4.0', './bash.deb'])
    expect((await send('POST', `/api/add-shell/${name}`)).statusCode).toBe(404);
  expect(add).not.toHaveBeenCalled();
});

test('additions take turns, and one whose page has left is cancelled', async () => {
  const started = deferred();
  const log: string[] = [];
  const { send } = await serve(async (version, { signal }) => {
    log.push(`start ${version}`);
    started.resolve();
    if (version === '3.2') await once(signal, 'abort');
    log.push(`end ${version}`);
  });
  const first = await send('POST', '/api/add-shell/3.2');
  await started.promise;
  const second = await send('POST', '/api/add-shell/4.1');
  first.destroy();
  expect(await eventsOf(second)).toEqual([{ type: 'added' }]);
  expect(log).toEqual(['start 3.2', 'end 3.2', 'start 4.1', 'end 4.1']);
});
