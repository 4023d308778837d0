import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { diskFolder } from '../src/site/node/folder.ts';
import { fileAt } from '../src/site/paths.ts';

/**
 * The plainest of static hosts: no CORS and no compression. `headers` go on every file. With `fallback`, that file
 * is the answer for one that is missing.
 */
export async function hostFolder(root: string, headers: Record<string, string> = {}, fallback?: string) {
  const folder = diskFolder(root);
  const server = createServer(async (request, response) => {
    const asked = fileAt(new URL(request.url ?? '', 'http://host').pathname.slice(1)) ?? '';
    const path = fallback && !(await folder.read(asked)) ? fallback : asked;
    const bytes = await folder.read(path);
    response
      .writeHead(bytes ? 200 : 404, { 'Content-Type': lookup(path) ?? 'text/plain', ...headers })
      .end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
