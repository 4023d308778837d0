// A repository, or a folder or file of one: pin the commit, list the tree, then fetch the files from the raw host.
import * as z from 'zod/mini';
import { DownloadError } from '../base/download.ts';
import { InputError, LimitError } from '../base/errors.ts';
import { MOUNT_LIMIT } from '../files/limits.ts';
import { baseName, quotePath } from '../files/paths.ts';
import { encodePath, isCommit, type RepositoryAddress, toGitHubUrl } from './address.ts';
import { ask, askForJson, RateLimitError, refusal } from './api.ts';
import { API_HOST, RAW_HOST } from './hosts.ts';
import { entriesUnder, fetchListed, type ListedFile, nameSome } from './listing.ts';
import type { Fetched, FetchedFile, FetchOptions } from './types.ts';

/** Each guess at where a branch's name ends costs one of the hour's 60 requests. */
const MAX_REF_PARTS = 5;
const FILE_TYPES: Record<string, ListedFile['type']> = { '100755': 'executable', '120000': 'symlink' };

const commitJson = z.object({ sha: z.string().check(z.refine(isCommit)) });
const treeJson = z.object({
  truncated: z.optional(z.boolean()),
  tree: z.array(
    z.object({
      path: z.string(),
      mode: z.string(),
      type: z.string(),
      sha: z.optional(z.string()),
      size: z.optional(z.number()),
    }),
  ),
});

type TreeEntry = z.infer<typeof treeJson>['tree'][number];
type Placed = RepositoryAddress & { ref: string };

export const fullName = ({ owner, repo }: RepositoryAddress): string => `${owner}/${repo}`;

/** What messages call it. */
export function describePlace(address: RepositoryAddress): string {
  return fullName(address) + (address.path && `/${address.path}`);
}

/** The ways to divide the address into a ref and a path, the shortest ref first. */
export function possibleRefs(address: RepositoryAddress): Placed[] {
  if (address.ref === undefined || isCommit(address.ref)) return [{ ...address, ref: address.ref ?? 'HEAD' }];
  const parts = [address.ref, ...address.path.split('/').filter(Boolean)];
  return parts.slice(0, MAX_REF_PARTS).map((_, index) => ({
    ...address,
    ref: parts.slice(0, index + 1).join('/'),
    path: parts.slice(index + 1).join('/'),
  }));
}

function askApi<Schema extends z.ZodMiniType>(
  address: RepositoryAddress,
  endpoint: string,
  schema: Schema,
  options: FetchOptions,
) {
  const name = fullName(address);
  return askForJson(`https://${API_HOST}/repos/${name}${endpoint}`, schema, { ...options, name });
}

/** GitHub answers alike for a private repository and for none. */
async function checkExists(address: RepositoryAddress, options: FetchOptions): Promise<void> {
  if (await askApi(address, '', z.object({}), options)) return;
  throw new InputError(
    `${fullName(address)} is private, or does not exist. To open a private repository, download its zip and drop that on the page.`,
  );
}

function noSuchRef(address: RepositoryAddress): InputError {
  return new InputError(
    `${fullName(address)} has no branch, tag or commit ${quotePath(address.ref ?? 'HEAD')}.`,
  );
}

function noSuchPath(address: Placed): InputError {
  const commit = address.ref.slice(0, 7);
  return new InputError(
    `${fullName(address)} has no file or folder ${quotePath(address.path)} at commit ${commit}.`,
  );
}

/** The address with a commit in place of its branch or tag. */
export async function pinCommit(address: RepositoryAddress, options: FetchOptions): Promise<Placed> {
  for (const [index, guess] of possibleRefs(address).entries()) {
    if (isCommit(guess.ref)) return guess;
    // The answer lists the commit's changes a page at a time, and none is needed.
    const commit = await askApi(address, `/commits/${encodePath(guess.ref)}?per_page=1`, commitJson, options);
    if (commit) return { ...guess, ref: commit.sha };
    if (index === 0) await checkExists(address, options);
  }
  throw noSuchRef(address);
}

function rawUrl(address: RepositoryAddress, path = ''): string {
  const place = [address.ref ?? 'HEAD', address.path, path].filter(Boolean).join('/');
  return `https://${RAW_HOST}/${fullName(address)}/${encodePath(place)}`;
}

/** Resolves to nothing if the address is not that of a file. This costs none of the API's requests. */
async function fetchFile(
  address: RepositoryAddress,
  options: FetchOptions,
): Promise<FetchedFile | undefined> {
  if (address.path === '') return undefined;
  const name = baseName(address.path);
  const answer = await ask(rawUrl(address), { ...options, name, maxBytes: MOUNT_LIMIT.bytes });
  if (answer.status === 404) return undefined;
  if (answer.status >= 300) throw refusal(name, answer);
  if (isCommit(address.ref)) return { name, bytes: answer.bytes, pinnedUrl: toGitHubUrl(address), notes: [] };
  return { name, bytes: answer.bytes, notes: ["GitHub's API did not answer, so its commit is not known."] };
}

/** A single file opens even where the API has refused. Otherwise this throws `problem` again. */
export async function fetchFileDespite(
  problem: unknown,
  address: RepositoryAddress,
  options: FetchOptions,
): Promise<FetchedFile> {
  const isOfApi = problem instanceof RateLimitError || problem instanceof DownloadError;
  const file = isOfApi ? await fetchFile(address, options).catch(() => undefined) : undefined;
  options.signal?.throwIfAborted();
  if (!file) throw problem;
  return file;
}

async function listFolder(address: Placed, options: FetchOptions): Promise<TreeEntry[]> {
  async function list(tree: string, query = '') {
    const listing = await askApi(
      address,
      `/git/trees/${encodeURIComponent(tree)}${query}`,
      treeJson,
      options,
    );
    if (listing) return listing;
    await checkExists(address, options);
    throw noSuchRef(address);
  }

  const whole = await list(address.ref, '?recursive=1');
  if (!whole.truncated) return entriesUnder(address.path, whole.tree);

  // A folder of a huge repository can still be listed by itself.
  let tree = address.ref;
  for (const name of address.path.split('/').filter(Boolean)) {
    const folder = (await list(tree)).tree.find(({ path, type }) => path === name && type === 'tree');
    if (!folder?.sha) throw noSuchPath(address);
    tree = folder.sha;
  }
  const part = address.path === '' ? whole : await list(tree, '?recursive=1');
  if (!part.truncated) return part.tree;
  throw new LimitError(
    `GitHub cut off its listing of ${describePlace(address)}, which has too many files. Give the address of a folder in it.`,
  );
}

/** `address` comes from `pinCommit`. */
export async function fetchPinned(address: Placed, options: FetchOptions): Promise<Fetched> {
  const file = await fetchFile(address, options);
  if (file) return file;

  const entries = await listFolder(address, options);
  if (entries.length === 0 && address.path !== '') throw noSuchPath(address);
  const files = entries
    .filter(({ type }) => type === 'blob')
    .map(({ path, mode, size = 0 }) => ({
      path,
      size,
      source: rawUrl(address, path),
      type: FILE_TYPES[mode] ?? 'plain',
    }));
  const { tree, notes } = await fetchListed(describePlace(address), files, options);
  const submodules = entries.filter(({ type }) => type === 'commit').map(({ path }) => path);
  if (submodules.length > 0) notes.push(`Submodules are left out: ${nameSome(submodules)}.`);
  return { name: baseName(address.path) || address.repo, tree, pinnedUrl: toGitHubUrl(address), notes };
}
