// Requests to GitHub and its mirror, with their refusals named.
import type * as z from 'zod/mini';
import { MB, toText } from '../base/bytes.ts';
import { DownloadError, type Downloaded, type DownloadOptions, request } from '../base/download.ts';
import { InputError } from '../base/errors.ts';
import { API_HOST } from './hosts.ts';

/** GitHub cuts a listing off at 7 MB, but a gist comes with its files. */
const MAX_JSON_BYTES = 64 * MB;

export class RateLimitError extends InputError {
  override name = 'RateLimitError';
}

function isRateLimit({ status, headers }: Downloaded): boolean {
  const hasRequestsLeft = Number(headers.get('x-ratelimit-remaining')) > 0;
  return status === 429 || (status === 403 && (headers.has('retry-after') || !hasRequestsLeft));
}

function describeWait(headers: Headers): string {
  const seconds =
    Number(headers.get('retry-after')) || Number(headers.get('x-ratelimit-reset')) - Date.now() / 1000;
  if (!(seconds > 0)) return 'later';
  return seconds <= 60 ? 'in a minute' : `in ${Math.ceil(seconds / 60)} minutes`;
}

/** Like `request`, but GitHub's rate limit is an error. It sends no header, since the raw hosts allow none. */
export async function ask(url: string, options: DownloadOptions): Promise<Downloaded> {
  const answer = await request(url, options);
  const { host } = new URL(url);
  if (!host.includes('github') || !isRateLimit(answer)) return answer;
  const rule = host === API_HOST ? ' It allows 60 requests an hour to all who share your IP address.' : '';
  throw new RateLimitError(
    `GitHub's rate limit has been reached.${rule} Try again ${describeWait(answer.headers)}.`,
  );
}

export function refusal(name: string, { status }: Downloaded): DownloadError {
  const reason = status === 451 ? 'it is blocked for legal reasons.' : `the server answered ${status}.`;
  return new DownloadError(name, reason, { status });
}

export interface JsonRequest extends Pick<DownloadOptions, 'signal' | 'stallMs'> {
  /** What messages call the repository or gist. */
  name: string;
}

/** Resolves to nothing if there is no such thing. */
export async function askForJson<Schema extends z.ZodMiniType>(
  url: string,
  schema: Schema,
  { name, signal, stallMs }: JsonRequest,
): Promise<z.output<Schema> | undefined> {
  const answer = await ask(url, { name, signal, stallMs, maxBytes: MAX_JSON_BYTES });
  if (answer.status === 404 || answer.status === 422) return undefined;
  if (answer.status === 409) throw new InputError(`${name} is empty.`);
  if (answer.status >= 300) throw refusal(name, answer);
  try {
    return schema.parse(JSON.parse(toText(answer.bytes)));
  } catch (cause) {
    throw new DownloadError(name, `the answer of ${new URL(url).host} was not understood.`, { cause });
  }
}
