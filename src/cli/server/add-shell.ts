// Lets the playground's Add button add a version of bash. Only a server on loopback has this.
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { messageOf } from '../../base/errors.ts';
import { Queue } from '../../base/promises.ts';
import { ADD_SHELL_PATH, type AddEvent, ARCHIVED_SUITES, type Offer } from '../../site/old-bash.ts';
import type { ArchiveOptions } from '../shells/archive.ts';
import { namesLoopback, refuse } from './handler.ts';

/** A proxy on this machine passes on other people's requests, and marks them with one of these. */
const PROXY_HEADERS = ['forwarded', 'via', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'];

export interface ShellSource extends Offer {
  add(version: string, options: ArchiveOptions): Promise<void>;
}

/** A browser sends `Origin` with every POST, and no page can forge that or `Host`. */
function isFromOwnPage(request: IncomingMessage): boolean {
  const { headers, method } = request;
  const ownOrigin = `http://${headers.host}`;
  const origin = method === 'GET' ? (headers.origin ?? ownOrigin) : headers.origin;
  return namesLoopback(request) && origin === ownOrigin && !PROXY_HEADERS.some((name) => name in headers);
}

/** Answers the requests under `ADD_SHELL_PATH`, and leaves all others to `next`. */
export function handleAddShell({ archive, add }: ShellSource, next: RequestListener): RequestListener {
  // Each addition rewrites the list of added shells.
  const additions = new Queue();

  async function respondWithEvents(version: string, response: ServerResponse): Promise<void> {
    const send = (event: AddEvent): void => void response.write(`${JSON.stringify(event)}\n`);
    const cancel = new AbortController();
    response.on('close', () => cancel.abort());
    response.writeHead(200, { 'Content-Type': 'application/x-ndjson' }).flushHeaders();
    const onProgress = (loadedBytes: number): void => send({ type: 'progress', loadedBytes });
    try {
      await additions.add(() => add(version, { signal: cancel.signal, onProgress }));
      send({ type: 'added' });
    } catch (error) {
      send({ type: 'failed', message: messageOf(error) });
    }
    response.end();
  }

  return (request, response) => {
    const { method, url = '' } = request;
    if (!url.startsWith(`/${ADD_SHELL_PATH}`)) return next(request, response);
    if (!isFromOwnPage(request)) return refuse(response, 403, "Only this server's own page can add a shell.");
    response.setHeader('Cache-Control', 'no-store').setHeader('X-Content-Type-Options', 'nosniff');
    const version = url.slice(ADD_SHELL_PATH.length + 1);
    if (method === 'POST' && ARCHIVED_SUITES.has(version)) return void respondWithEvents(version, response);
    if (method !== 'GET' || version !== '') return refuse(response, 404);
    const offer: Offer = { archive };
    response.setHeader('Content-Type', 'application/json').end(JSON.stringify(offer));
  };
}
