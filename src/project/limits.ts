import type { SizeLimit } from '../sandbox/index.ts';
import { concatBytes, formatBytes } from './bytes.ts';
import { LimitError } from './errors.ts';

export function tooManyBytes(subject: string, limit: SizeLimit): LimitError {
  return new LimitError(`${subject} is larger than the limit of ${formatBytes(limit.bytes)}.`);
}

export function tooManyFiles(subject: string, limit: SizeLimit, what = 'files'): LimitError {
  return new LimitError(`${subject} has more than the limit of ${limit.files.toLocaleString('en')} ${what}.`);
}

/** Stops reading as soon as the limit is passed, so an endless source costs no more than the limit. */
export async function readWithinLimit(
  chunks: AsyncIterable<Uint8Array>,
  subject: string,
  limit: SizeLimit,
): Promise<Uint8Array> {
  const kept: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.length;
    if (total > limit.bytes) throw tooManyBytes(subject, limit);
    kept.push(chunk);
  }
  return concatBytes(kept);
}
