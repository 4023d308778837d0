// Whatever an address leads to, on GitHub or elsewhere. Ask the user before contacting another site.
import { InputError } from '../base/errors.ts';
import { readArchive } from '../files/archive.ts';
import { archiveKind } from '../files/archive-kind.ts';
import { hasShebang } from '../files/content.ts';
import { downloadArchive, downloadArchiveBytes } from '../files/download-archive.ts';
import { baseName, DEFAULT_ENTRY, pathProblem } from '../files/paths.ts';
import { decodePart, type GitHubAddress, parseGitHubUrl, type RepositoryAddress } from './address.ts';
import { RateLimitError } from './api.ts';
import { fetchGist } from './gist.ts';
import { fetchFromMirror } from './mirror.ts';
import { fetchFileDespite, fetchPinned, pinCommit } from './repository.ts';
import type { Fetched, FetchedFolder, FetchOptions } from './types.ts';

async function fetchRepository(address: RepositoryAddress, options: FetchOptions): Promise<Fetched> {
  // If the limit is reached after the commit is known, the mirror is asked for that commit.
  let known = address;
  try {
    return await pinCommit(address, options).then(
      (pinned) => {
        known = pinned;
        return fetchPinned(pinned, options);
      },
      (problem) => fetchFileDespite(problem, address, options),
    );
  } catch (error) {
    if (!(error instanceof RateLimitError && (await options.mayUseMirror?.(error)))) throw error;
    return fetchFromMirror(known, options);
  }
}

function fetchFromGitHub(address: GitHubAddress, options: FetchOptions): Promise<Fetched> {
  return address.kind === 'gist' ? fetchGist(address, options) : fetchRepository(address, options);
}

async function fetchElsewhere(url: string, options: FetchOptions): Promise<Fetched> {
  const bytes = await downloadArchiveBytes(url, options);
  const { host, pathname } = new URL(url);
  if (archiveKind(bytes) === 'a web page, not an archive') {
    throw new InputError(
      `${host} answered with a web page, not a script. Look there for a link called "Raw".`,
    );
  }
  const name = baseName(decodePart(pathname));
  return { name: pathProblem(name) ? DEFAULT_ENTRY : name, bytes, notes: [] };
}

/** A file, or a folder. An archive comes unpacked. */
export async function fetchAddress(url: string, options: FetchOptions = {}): Promise<Fetched> {
  const address = parseGitHubUrl(url);
  const fetched = await (address ? fetchFromGitHub(address, options) : fetchElsewhere(url, options));
  if ('tree' in fetched) return fetched;
  const { bytes, ...rest } = fetched;
  const kind = archiveKind(bytes);
  if (!kind || kind === 'a web page, not an archive') return fetched;
  return { ...rest, tree: await readArchive(bytes, { name: rest.name }) };
}

/** For a mount or a workshop: anything on GitHub, where one file makes a folder of one, or an archive elsewhere. */
export async function fetchFolder(
  url: string,
  options: FetchOptions = {},
): Promise<Omit<FetchedFolder, 'name'>> {
  if (!parseGitHubUrl(url)) return { tree: await downloadArchive(url, options), notes: [] };
  const fetched = await fetchAddress(url, options);
  if ('tree' in fetched) return fetched;
  const { bytes: content, name, ...rest } = fetched;
  return { ...rest, tree: { [name]: { content, executable: hasShebang(content) } } };
}
