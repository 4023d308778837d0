import { concatBytes, formatBytes, MB } from '../base/bytes.ts';
import { LimitError } from '../base/errors.ts';

export interface SizeLimit {
  bytes: number;
  files: number;
}

/** A project has to fit in a link, a draft and the guest's memory. */
export const PROJECT_LIMIT: SizeLimit = { bytes: 5 * MB, files: 500 };

/** A mount or workshop is held in the host's memory and stored in the browser. */
export const MOUNT_LIMIT: SizeLimit = { bytes: 50 * MB, files: 5000 };

export function tooManyBytes(subject: string, limit: SizeLimit): LimitError {
  return new LimitError(`${subject} is larger than the limit of ${formatBytes(limit.bytes)}.`);
}

export function tooManyFiles(subject: string, limit: SizeLimit, what = 'files'): LimitError {
  return new LimitError(`${subject} has more than the limit of ${limit.files.toLocaleString('en')} ${what}.`);
}

/** Says by how much something is past a limit, if it is, as a sentence with no end. */
export function describeExcess(name: string, size: SizeLimit, limit: SizeLimit): string | undefined {
  const count = (files: number) => files.toLocaleString('en');
  if (size.files > limit.files) {
    return `${name} has ${count(size.files)} files, more than the limit of ${count(limit.files)}`;
  }
  if (size.bytes <= limit.bytes) return undefined;
  return `${name} holds ${formatBytes(size.bytes)}, more than the limit of ${formatBytes(limit.bytes)}`;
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
