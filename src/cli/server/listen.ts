import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { messageOf } from '../../base/errors.ts';

export async function listen(
  handler: RequestListener,
  { port, host }: { port: number; host: string },
): Promise<Server> {
  const server = createServer(handler).listen(port, host);
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    const reasons: Record<string, string> = {
      EADDRINUSE: `port ${port} is in use; choose another with --port`,
      EACCES: `port ${port} is not open to this user; choose another with --port`,
      EADDRNOTAVAIL: `${host} is not an address of this machine`,
    };
    const reason = reasons[(error as NodeJS.ErrnoException).code ?? ''];
    throw new Error(reason ?? `cannot listen on ${host}: ${messageOf(error)}`);
  }
}

export function urlsOf(server: Server): string[] {
  const { address, port } = server.address() as AddressInfo;
  const addresses = ['0.0.0.0', '::'].includes(address) ? ownAddresses() : [address];
  return addresses.map((host) => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`);
}

function ownAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((entries = []) => entries)
    .filter((entry) => entry.family === 'IPv4')
    .map((entry) => entry.address);
}
