import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { tempFolder } from '../../testing/cli.ts';
import { openMountsFolder } from '../project/node/mounts-folder.ts';
import { listSiteMounts } from '../project/site-mounts.ts';
import { downloadArchive } from './download-archive.ts';

const folder = tempFolder({ 'lib/src/a.sh': 'a', 'lib/.git/config': 'a token' });
const published = await openMountsFolder([`${folder}/lib`]);

const server = createServer(async ({ url }, response) => {
  if (url === '/endless.zip') {
    const timer = setInterval(() => response.write(new Uint8Array(65_536)));
    response.on('close', () => clearInterval(timer));
  } else if (url === '/cut.zip') {
    response.write('PK', () => response.destroy());
  } else {
    const body = await published.read(url.replace('/site/mounts/', ''));
    response.writeHead(body ? 200 : 404).end(body);
  }
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const base = `http://127.0.0.1:${server.address().port}/`;
afterAll(() => void server.close().closeAllConnections());

test("a site's mounts are listed and fetched, with their own folders and without .git", async () => {
  const [mount] = await listSiteMounts(`${base}site/`);
  expect(mount.name).toBe('lib');
  expect(Object.keys(await downloadArchive(mount.url))).toEqual(['src/a.sh']);
  expect(await listSiteMounts(`${base}elsewhere/`)).toEqual([]);
});

test.each([
  ['endless.zip', 'endless.zip is larger than the limit of 100 kB'],
  ['cut.zip', 'Could not download cut.zip: the connection was cut.'],
  ['gone.zip', 'Could not download gone.zip: the server answered 404.'],
  ['data:,x', 'must start with https://'],
])('%s is refused with the reason', async (address, reason) => {
  const limit = { bytes: 100 * 1024, files: 1 };
  await expect(downloadArchive(new URL(address, base).href, { limit })).rejects.toThrow(reason);
});
