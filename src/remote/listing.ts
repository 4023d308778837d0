// Turns a list of files into a tree: all of them, or an error.
import { toText } from '../base/bytes.ts';
import { InputError, LimitError } from '../base/errors.ts';
import { hasShebang } from '../files/content.ts';
import { describeExcess, MOUNT_LIMIT } from '../files/limits.ts';
import { TreeBuilder } from '../files/tree.ts';
import type { FileTree } from '../files/types.ts';
import { ask, refusal } from './api.ts';
import type { FetchOptions } from './types.ts';

/** As many as a browser asks of one host over HTTP/1. More would sooner meet the raw host's rate limit. */
const FILES_AT_ONCE = 6;
const MAX_NAMED = 3;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';

export interface ListedFile {
  path: string;
  size: number;
  /** Its URL, or its bytes if they came with the listing. */
  source: string | Uint8Array;
  /** Where the host does not say, a `#!` line makes a file executable. */
  type?: 'plain' | 'executable' | 'symlink';
}

/** Such as "a, b, c and 2 more". */
export function nameSome(paths: string[]): string {
  const more = paths.length - MAX_NAMED;
  return new Intl.ListFormat('en').format(more > 1 ? [...paths.slice(0, MAX_NAMED), `${more} more`] : paths);
}

/** Gives the files with their bytes, in their order. The first failure cancels the rest. */
async function downloadAll(name: string, files: ListedFile[], totalBytes: number, options: FetchOptions) {
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const queue = files.entries();
  const done: (ListedFile & { content: Uint8Array })[] = [];
  let loadedBytes = 0;

  async function read({ path, source }: ListedFile): Promise<Uint8Array> {
    if (typeof source !== 'string') return source;
    const file = `${path} of ${name}`;
    let counted = 0;
    const answer = await ask(source, {
      name: file,
      signal,
      stallMs: options.stallMs,
      // The address names a commit, so a second try finds in the cache what the first one got.
      cache: 'default',
      maxBytes: MOUNT_LIMIT.bytes,
      onProgress(progress) {
        loadedBytes += progress.loadedBytes - counted;
        counted = progress.loadedBytes;
        options.onProgress?.({ loadedBytes, totalBytes });
      },
    });
    if (answer.status >= 300) throw refusal(file, answer);
    return answer.bytes;
  }

  async function work(): Promise<void> {
    for (const [index, file] of queue) done[index] = { ...file, content: await read(file) };
  }

  try {
    await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
    return done;
  } finally {
    failure.abort();
  }
}

/** Checks the sizes and the paths before it fetches anything. `name` is what messages call the folder. */
export async function fetchListed(
  name: string,
  listed: ListedFile[],
  options: FetchOptions,
): Promise<{ tree: FileTree; notes: string[] }> {
  const builder = new TreeBuilder(name, MOUNT_LIMIT);
  const files = listed.filter(({ path }) => builder.wants(path));
  if (files.length === 0) throw new InputError(`${name} holds no files.`);
  const size = { files: files.length, bytes: files.reduce((total, file) => total + file.size, 0) };
  const excess = describeExcess(name, size, MOUNT_LIMIT);
  if (excess) throw new LimitError(`${excess}. Give the address of a folder in it.`);
  await options.onListed?.(
    files.map(({ path }) => path),
    size,
  );

  const pointers: string[] = [];
  for (const { path, type, content } of await downloadAll(name, files, size.bytes, options)) {
    if (type === 'symlink') builder.addSymlink(path, toText(content));
    else builder.addFile(path, { content, executable: type ? type === 'executable' : hasShebang(content) });
    if (toText(content.subarray(0, LFS_POINTER.length)) === LFS_POINTER) pointers.push(path);
  }
  const notes = pointers.length > 0 ? [`Files in Git LFS came as pointers: ${nameSome(pointers)}.`] : [];
  return { tree: builder.finish(), notes };
}

/** The entries under `folder`, with their paths from there. */
export function entriesUnder<Entry extends { path: string }>(folder: string, entries: Entry[]): Entry[] {
  const prefix = folder && `${folder}/`;
  return entries
    .filter(({ path }) => path.startsWith(prefix))
    .map((entry) => ({ ...entry, path: entry.path.slice(prefix.length) }));
}
