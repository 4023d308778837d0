import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

/** Counts every byte that a server sends, headers included, whether a page, a worker or a frame asked for it. */
export async function startCountingProxy(target: string) {
  const { hostname, port } = new URL(target);
  let bytes = 0;
  const server = createServer((client) => {
    const upstream = connect(Number(port), hostname);
    upstream.on('data', (chunk) => {
      bytes += chunk.length;
    });
    client.on('error', () => upstream.destroy());
    upstream.on('error', () => client.destroy());
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, bytes: () => bytes };
}
