// The one way to fetch a body, in a browser and in Node.
import { concatBytes, formatBytes, toText } from './bytes.ts';
import { InputError, LimitError, messageOf } from './errors.ts';

/** A failing network often goes silent without closing the connection. A slow one is never given up on. */
const STALL_MS = 20_000;

export interface DownloadProgress {
  loadedBytes: number;
  /** Absent when the server does not say. */
  totalBytes?: number;
}

export interface DownloadOptions {
  /** What messages call the file. Default: its address. */
  name?: string;
  /** Cancels the download, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: DownloadProgress) => void;
  /** A longer body is cut off with a `LimitError`. It is counted after decompression. */
  maxBytes?: number;
  /** How long the server may be silent. Default: 20 s. */
  stallMs?: number;
  /**
   * Default: `'no-cache'`, which asks the server whether a cached copy is current. Only a file that is named by
   * its content may skip that.
   */
  cache?: RequestCache;
}

export class DownloadError extends InputError {
  override name = 'DownloadError';
  /** The message without the file's name, such as "the server answered 404." */
  readonly reason: string;
  /** The HTTP status, if the server refused. */
  readonly status?: number;

  constructor(file: string, reason: string, { status, cause }: { status?: number; cause?: unknown } = {}) {
    super(`Could not download ${file}: ${reason}`, { cause });
    this.reason = reason;
    this.status = status;
  }
}

export interface Downloaded {
  status: number;
  headers: Headers;
  bytes: Uint8Array<ArrayBuffer>;
}

/** Leaves out the query and any password, since a message may end up in a log. */
function nameOf(address: string | URL, { name }: DownloadOptions): string {
  const url = new URL(address);
  return name ?? url.origin + url.pathname;
}

function explainNetworkError(error: unknown, url: URL, hasAnswered: boolean): string {
  if (globalThis.navigator?.onLine === false) return 'you are offline.';
  if (hasAnswered) return 'the connection was cut.';
  if (url.username || url.password) return 'an address cannot hold a user name or password.';
  // Node gives the cause. A browser gives one error for every cause, so that a page cannot probe the network.
  const cause = error instanceof Error ? error.cause : undefined;
  if (cause) return `${messageOf(cause instanceof AggregateError ? cause.errors[0] : cause)}.`;
  return url.origin === globalThis.location?.origin
    ? 'the connection failed or was cut.'
    : `${url.host} cannot be reached, or does not allow cross-origin reads (CORS).`;
}

/** Content-Length counts compressed bytes, and a page cannot always see that another site has compressed. */
function totalOf({ headers }: Response, loadedBytes: number): number | undefined {
  const length = Number(headers.get('Content-Length'));
  return length >= loadedBytes && !headers.has('Content-Encoding') ? length : undefined;
}

/** Like `download`, but a refusal such as 404 is an answer, with no bytes, and not an error. */
export async function request(address: string | URL, options: DownloadOptions = {}): Promise<Downloaded> {
  const { signal, onProgress, maxBytes = Infinity, stallMs = STALL_MS, cache = 'no-cache' } = options;
  const name = nameOf(address, options);
  signal?.throwIfAborted();

  const connection = new AbortController();
  const cancel = (): void => connection.abort(signal?.reason);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let response: Response | undefined;

  async function awaitServer<T>(answer: Promise<T>): Promise<T> {
    timer = setTimeout(() => {
      connection.abort(new DownloadError(name, `nothing came for ${stallMs / 1000} s.`));
    }, stallMs);
    try {
      return await answer;
    } catch (cause) {
      connection.signal.throwIfAborted();
      const reason = explainNetworkError(cause, new URL(address), response !== undefined);
      throw new DownloadError(name, reason, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  signal?.addEventListener('abort', cancel);
  const chunks: Uint8Array[] = [];
  let isComplete = false;
  try {
    // Another site gets neither cookies, which is fetch's default, nor the page's address.
    response = await awaitServer(
      fetch(address, { cache, referrerPolicy: 'same-origin', signal: connection.signal }),
    );
    const reader = response.ok ? response.body?.getReader() : undefined;
    let loadedBytes = 0;
    while (reader && !isComplete) {
      const { done, value } = await awaitServer(reader.read());
      isComplete = done;
      if (!value) continue;
      loadedBytes += value.length;
      if (loadedBytes > maxBytes) {
        throw new LimitError(`${name} is larger than the limit of ${formatBytes(maxBytes)}.`);
      }
      chunks.push(value);
      onProgress?.({ loadedBytes, totalBytes: totalOf(response, loadedBytes) });
    }
    signal?.throwIfAborted();
    return { status: response.status, headers: response.headers, bytes: concatBytes(chunks) };
  } finally {
    signal?.removeEventListener('abort', cancel);
    // An unread body would hold its connection open.
    if (!isComplete) connection.abort();
  }
}

function bodyOf({ status, bytes }: Downloaded, name: string): Uint8Array<ArrayBuffer> {
  if (status < 300) return bytes;
  throw new DownloadError(name, `the server answered ${status}.`, { status });
}

/** The body at `address`. Rejects with a `DownloadError` that names the cause, or a `LimitError`. */
export async function download(
  address: string | URL,
  options: DownloadOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return bodyOf(await request(address, options), nameOf(address, options));
}

/**
 * Like `download`, for a file that is not a page. Resolves to nothing if the server has no such file, which some
 * hosts, such as Cloudflare Pages, say by answering with their front page.
 */
export async function downloadIfPresent(
  address: string | URL,
  options: DownloadOptions = {},
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const answer = await request(address, options);
  const isPage =
    answer.headers.get('Content-Type')?.startsWith('text/html') &&
    /^\s*</.test(toText(answer.bytes.subarray(0, 100)));
  return answer.status === 404 || isPage ? undefined : bodyOf(answer, nameOf(address, options));
}

/** Such as "1.2 MB of 4 MB". */
export function describeProgress({ loadedBytes, totalBytes }: DownloadProgress): string {
  return formatBytes(loadedBytes) + (totalBytes ? ` of ${formatBytes(totalBytes)}` : '');
}
