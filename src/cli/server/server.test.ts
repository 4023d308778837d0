import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { removeTempFolders, tempFolder } from '../../../testing/cli.ts';
import { diskFolder } from '../../site/node/folder.ts';
import { handleRequests } from './handler.ts';
import { listen } from './listen.ts';

const parent = tempFolder({
  'outside.txt': 'outside',
  'site/index.html': 'page',
  'site/embed.js': 'embed',
  'site/assets/a-1.js': 'script',
  'site/mounts/index.json': '{}',
});
symlinkSync(join(parent, 'outside.txt'), join(parent, 'site/link.txt'));
afterAll(removeTempFolders);

/** Unlike `fetch`, this sends the path as it is and leaves the body compressed. */
async function serve({ isPrivate = false } = {}) {
  const handler = handleRequests(diskFolder(join(parent, 'site')), { isPrivate });
  const server = await listen(handler, { port: 0, host: '127.0.0.1' });
  onTestFinished(() => void server.close());
  const { port } = server.address();
  const get = (path, headers = {}, method = 'GET') =>
    new Promise((resolve) => {
      request({ host: '127.0.0.1', port, path, headers, method, agent: false }, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await buffer(response) }),
      ).end();
    });
  return { get, port };
}

test('nothing outside the site is served', async () => {
  const { get } = await serve();
  const paths = [
    '/../outside.txt',
    '/%2e%2e/outside.txt',
    '/assets/..%2f..%2foutside.txt',
    '/link.txt',
    '/a%00',
    '/assets',
  ];
  for (const path of [...paths, `/${parent}/outside.txt`]) expect((await get(path)).status, path).toBe(404);
  expect((await get('/%zz')).status).toBe(400);
  expect((await get('/', {}, 'PUT')).status).toBe(405);
  expect(String((await get('/?from=mail')).body)).toBe('page');
});

test('text is compressed as the browser asks', async () => {
  const { get } = await serve();
  const body = async (encoding) => (await get('/embed.js', { 'accept-encoding': encoding })).body;
  expect(String(brotliDecompressSync(await body('gzip, br')))).toBe('embed');
  expect(String(gunzipSync(await body('gzip, br;q=0')))).toBe('embed');
  expect(String(await body('identity'))).toBe('embed');
});

test('hashed files are cached for ever, and the rest are checked each time', async () => {
  const { get } = await serve();
  expect((await get('/assets/a-1.js')).headers['cache-control']).toContain('immutable');
  const { headers } = await get('/');
  expect(headers['cache-control']).toBe('no-cache');
  expect((await get('/', { 'if-none-match': headers.etag })).status).toBe(304);
  expect((await get('/embed.js', { 'if-none-match': headers.etag })).status).toBe(200);
});

test("other origins can load the embed, and not the user's own folders", async () => {
  const { get, port } = await serve({ isPrivate: true });
  expect((await get('/embed.js')).headers['access-control-allow-origin']).toBe('*');
  expect((await get('/mounts/index.json')).headers).not.toHaveProperty('access-control-allow-origin');
  expect((await get('/mounts/index.json', { host: `localhost:${port}` })).status).toBe(200);
  expect((await get('/mounts/index.json', { host: `example.org:${port}` })).status).toBe(403);
});

test('a port in use is named', async () => {
  const { port } = await serve();
  await expect(listen(() => {}, { port, host: '127.0.0.1' })).rejects.toThrow(`port ${port} is in use`);
});
