import * as z from 'zod/mini';
import { toBytes } from '../base/bytes.ts';
import { InputError, LimitError } from '../base/errors.ts';
import { type GistAddress, isCommit, toGitHubUrl } from './address.ts';
import { askForJson } from './api.ts';
import { API_HOST, GIST_RAW_HOST } from './hosts.ts';
import { fetchListed, type ListedFile } from './listing.ts';
import type { FetchedFolder, FetchOptions } from './types.ts';

const fileJson = z.object({
  size: z.number(),
  content: z.optional(z.string()),
  truncated: z.optional(z.boolean()),
  raw_url: z.optional(z.string()),
});

const gistJson = z.object({
  description: z.nullish(z.string()),
  truncated: z.optional(z.boolean()),
  files: z.record(z.string(), fileJson),
  history: z.optional(z.array(z.object({ version: z.string() }))),
});

function toListed([path, file]: [string, z.infer<typeof fileJson>]): ListedFile {
  const { size, content = '', truncated, raw_url: url } = file;
  const bytes = toBytes(content);
  // JSON cannot hold a file that is not UTF-8, which then has the wrong size.
  if (!truncated && bytes.length === size) return { path, size, source: bytes };
  // The visitor has agreed to GitHub's hosts alone.
  if (url?.startsWith(`https://${GIST_RAW_HOST}/`)) return { path, size, source: url };
  throw new InputError(`GitHub gave only a part of ${path}, and no address of its own for the rest.`);
}

export async function fetchGist(address: GistAddress, options: FetchOptions): Promise<FetchedFolder> {
  const { id, ref } = address;
  const name = `gist ${id}`;
  const url = `https://${API_HOST}/gists/${id}${ref ? `/${ref}` : ''}`;
  const gist = await askForJson(url, gistJson, { ...options, name });
  if (!gist)
    throw new InputError(`There is no ${name}${ref ? ' with this revision' : ''}. It may have been deleted.`);
  if (gist.truncated)
    throw new LimitError(`GitHub cut off its listing of ${name}, which has more than 300 files.`);

  const files = Object.entries(gist.files).map(toListed);
  const { tree, notes } = await fetchListed(`The ${name}`, files, options);
  const revision = ref ?? gist.history?.[0]?.version;
  return {
    // As GitHub names a gist.
    name: files[0]?.path ?? name,
    tree,
    notes,
    ...(gist.description && { description: gist.description }),
    ...(isCommit(revision) && { pinnedUrl: toGitHubUrl({ ...address, ref: revision }) }),
  };
}
