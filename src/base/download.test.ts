import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { toText } from './bytes.ts';
import { describeProgress, download, downloadIfPresent } from './download.ts';

const ROUTES = {
  '/plain': (response) => response.end('x'.repeat(2048)),
  '/packed': (response) => response.setHeader('Content-Encoding', 'gzip').end(gzipSync('x'.repeat(200_000))),
  '/headers': (response) => response.end(response.req.headers['cache-control'] ?? 'none'),
  '/silent': () => {},
  '/stalled': (response) => response.write('x'),
  '/cut': (response) => response.write('x', () => response.destroy()),
  '/refused': (response) => response.destroy(),
  '/front-page': (response) => response.setHeader('Content-Type', 'text/html').end('\n<!doctype html>'),
  '/mislabelled': (response) => response.setHeader('Content-Type', 'text/html').end('{}'),
  '/broken': (response) => response.writeHead(503).end(),
};

const server = createServer(({ url }, response) => {
  const route = ROUTES[url.split('?')[0]];
  if (route) route(response);
  else response.writeHead(404).end('A page that says so');
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const base = `http://127.0.0.1:${server.address().port}`;
afterAll(() => void server.close().closeAllConnections());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each([
  ['/plain', '2 kB of 2 kB'],
  ['/packed', '195 kB'],
])('%s reports its progress as "%s"', async (path, last) => {
  const reports = [];
  await download(base + path, { onProgress: (progress) => reports.push(describeProgress(progress)) });
  expect(reports.at(-1)).toBe(last);
});

test('a cached copy is revalidated unless the caller says otherwise', async () => {
  expect(toText(await download(`${base}/headers`))).toBe('max-age=0');
  expect(toText(await download(`${base}/headers`, { cache: 'default' }))).toBe('none');
});

test.each([
  ['/silent', { stallMs: 50 }, '/silent: nothing came for 0.05 s.'],
  ['/stalled', { stallMs: 50 }, '/stalled: nothing came for 0.05 s.'],
  ['/cut', {}, '/cut: the connection was cut.'],
  ['/refused', {}, '/refused: other side closed.'],
  ['/broken?token=secret', {}, '/broken: the server answered 503.'],
  ['/gone', { name: 'the list' }, 'Could not download the list: the server answered 404.'],
  ['/packed', { maxBytes: 10_240 }, '/packed is larger than the limit of 10 kB.'],
])('%s fails with its cause', async (path, options, message) => {
  await expect(download(base + path, options)).rejects.toThrow(message);
});

test('only 404 counts as absent', async () => {
  expect(await downloadIfPresent(`${base}/gone`)).toBeUndefined();
  expect(await downloadIfPresent(`${base}/front-page`)).toBeUndefined();
  expect(toText(await downloadIfPresent(`${base}/mislabelled`))).toBe('{}');
  await expect(downloadIfPresent(`${base}/broken`)).rejects.toMatchObject({ status: 503 });
});

test('cancelling rejects with the reason and closes the connection', async () => {
  const cancel = new AbortController();
  const reason = new Error('Cancelled');
  const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
  const options = { signal: cancel.signal, onProgress: () => cancel.abort(reason) };
  await expect(download(`${base}/stalled`, options)).rejects.toBe(reason);
  await closed;
  await expect(download(`${base}/plain`, options)).rejects.toBe(reason);
});

test('a slow download may take longer than the stall limit in all', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.stubGlobal('fetch', async (_, { signal }) => {
    function start(stream) {
      signal.addEventListener('abort', () => stream.error(signal.reason));
      for (const ms of [15_000, 30_000]) setTimeout(() => stream.enqueue(Uint8Array.of(1)), ms);
      setTimeout(() => stream.close(), 45_000);
    }
    return new Response(new ReadableStream({ start }));
  });
  const downloading = download(base);
  await vi.advanceTimersByTimeAsync(45_000);
  expect(await downloading).toHaveLength(2);
});

test.each([
  [true, 'https://site.example', 'the connection failed or was cut.'],
  [true, 'https://other.example', 'site.example cannot be reached, or does not allow cross-origin reads'],
  [false, 'https://other.example', 'you are offline.'],
])("a browser's bare error is explained (online: %s, page: %s)", async (onLine, origin, reason) => {
  vi.stubGlobal('fetch', () => Promise.reject(new TypeError('Failed to fetch')));
  vi.stubGlobal('navigator', { onLine });
  vi.stubGlobal('location', { origin });
  await expect(download('https://site.example/a.zip')).rejects.toThrow(reason);
});
