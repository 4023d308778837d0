import { hash as hashOf } from 'node:crypto';
import { type IncomingMessage, type RequestListener, type ServerResponse, STATUS_CODES } from 'node:http';
import { lookup } from 'mrmime';
import Negotiator from 'negotiator';
import { messageOf } from '../../base/errors.ts';
import type { Folder } from '../../site/node/folder.ts';
import { fileAt, isImmutable, isLoopback } from '../../site/paths.ts';
import { CompressionCache, ENCODINGS, type Encoding, isCompressible } from './compress.ts';

export interface HandlerOptions {
  /**
   * Set when the site holds this user's own files. A web page could read them by pointing its host name at
   * 127.0.0.1.
   */
  isPrivate: boolean;
}

export function handleRequests(site: Folder, { isPrivate }: HandlerOptions): RequestListener {
  const compressed = new CompressionCache();

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return refuse(response.setHeader('Allow', 'GET, HEAD'), 405);
    }
    if (isPrivate && !namesLoopback(request)) {
      return refuse(response, 403, 'Open this as localhost, or start bashlab serve with --host.');
    }
    const path = fileAt((request.url ?? '/').slice(1).replace(/\?.*/, ''));
    if (path === undefined) return refuse(response, 400);
    if (isShared(path)) response.setHeader('Access-Control-Allow-Origin', '*');
    const bytes = await site.read(path);
    if (!bytes) return refuse(response, 404);

    const hash = hashOf('sha256', bytes, 'base64url');
    const etag = `W/"${hash}"`;
    response.setHeader('ETag', etag);
    response.setHeader('Cache-Control', isImmutable(path) ? 'max-age=31536000, immutable' : 'no-cache');
    response.setHeader('Vary', 'Accept-Encoding');
    if (request.headers['if-none-match']?.includes(etag)) return void response.writeHead(304).end();

    const type = contentTypeOf(path);
    const encoding = isCompressible(type) ? preferredEncoding(request) : undefined;
    const body = encoding ? await compressed.get({ path, hash, bytes }, encoding) : bytes;
    if (encoding) response.setHeader('Content-Encoding', encoding);
    response.setHeader('Content-Type', type);
    response.setHeader('Content-Length', body.length);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.end(body);
  }

  return (request, response) => {
    respond(request, response).catch((error: unknown) => {
      console.error(`bashlab: ${messageOf(error)}`);
      refuse(response, 500);
    });
  };
}

export function namesLoopback({ headers }: IncomingMessage): boolean {
  return isLoopback(headers.host?.replace(/:\d+$/, '') ?? '');
}

/** The files that other origins may read: those that the embed and the API need, and never a mounted folder. */
function isShared(path: string): boolean {
  return /^(embed(-editor)?\.js$|assets\/|guest\/)/.test(path);
}

function contentTypeOf(path: string): string {
  const type = lookup(path) ?? 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

function preferredEncoding(request: IncomingMessage): Encoding | undefined {
  const accepted = new Negotiator(request).encodings(ENCODINGS);
  return ENCODINGS.find((encoding) => accepted.includes(encoding));
}

export function refuse(response: ServerResponse, status: number, reason = STATUS_CODES[status]): void {
  response.writeHead(status, { 'Content-Type': 'text/plain', 'Cache-Control': 'no-store' });
  response.end(`${reason}\n`);
}
