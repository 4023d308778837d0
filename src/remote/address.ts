// GitHub's addresses as people copy them, and the link forms that stand for them.
import { InputError } from '../base/errors.ts';
import { baseName, isMountUrl, treePathProblem } from '../files/paths.ts';
import { GIST_RAW_HOST, isGitHubUrl } from './hosts.ts';

export interface RepositoryAddress {
  kind: 'repository';
  owner: string;
  repo: string;
  /**
   * A branch, tag or commit. Left out for the default branch. A branch's name may hold slashes, and only GitHub
   * knows where it ends, so the rest of it may still be at the start of `path`.
   */
  ref?: string;
  /** A folder or a file. Empty for the whole repository. */
  path: string;
}

export interface GistAddress {
  kind: 'gist';
  id: string;
  /** A revision. Left out for the newest. */
  ref?: string;
}

export type GitHubAddress = RepositoryAddress | GistAddress;

const OWNER = /^[a-z\d][\w-]*$/i;
const REPO = /^(?!\.\.?$)[\w.-]+$/;
const GIST_ID = /^[\da-f]+$/i;

export function isCommit(ref: string | undefined): boolean {
  return /^[\da-f]{40}$/i.test(ref ?? '');
}

export function decodePart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function splitPath(path: string): string[] {
  return path.split('/').filter(Boolean).map(decodePart);
}

/** Also encodes what a sentence or Markdown would take for its own punctuation. */
export function encodePath(path: string): string {
  const encoded = path.split('/').map(encodeURIComponent).join('/');
  return encoded.replace(/[()!]|\.$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** `place` is a ref and then a path, in parts. */
function repository(owner = '', name = '', place: string[] = []): RepositoryAddress {
  const repo = name.replace(/\.git$/, '');
  if (!OWNER.test(owner) || !REPO.test(repo)) {
    throw new InputError(
      'This address names no repository. It should hold an owner and a name, as in owner/repo.',
    );
  }
  const problem = place.length > 0 && treePathProblem(place.join('/'));
  if (problem) throw new InputError(`The path in this address ${problem}.`);
  const isSpelledOut = place[0] === 'refs' && /^(heads|tags)$/.test(place[1] ?? '');
  const [ref, ...path] = isSpelledOut ? place.slice(2) : place;
  return { kind: 'repository', owner, repo, ...(ref && ref !== 'HEAD' && { ref }), path: path.join('/') };
}

function gist(id = '', ref?: string): GistAddress {
  if (!GIST_ID.test(id) || (ref !== undefined && !isCommit(ref))) {
    throw new InputError("This address names no gist. A gist's id is digits and the letters a to f.");
  }
  return { kind: 'gist', id, ...(ref && { ref }) };
}

function parseGistPage(parts: string[]): GistAddress {
  const hasOwner = parts.length > 1 && !isCommit(parts[1]);
  const [id, next] = hasOwner ? parts.slice(1) : parts;
  return gist(id?.replace(/\.(git|js)$/, ''), isCommit(next) ? next : undefined);
}

function parseRepositoryPage([owner, repo, page, ...rest]: string[]): RepositoryAddress {
  if (page === undefined) return repository(owner, repo);
  if (/^(tree|blob|raw|blame|edit|commits?|zip|zipball|tarball|tar\.gz)$/.test(page)) {
    return repository(owner, repo, rest);
  }
  if (page === 'archive') {
    return repository(
      owner,
      repo,
      rest
        .join('/')
        .replace(/\.(zip|tar\.gz)$/, '')
        .split('/'),
    );
  }
  if (page === 'releases' && rest[0] === 'tag') return repository(owner, repo, rest.slice(1));
  if (page === 'releases' && rest.includes('download')) {
    throw new InputError(
      "GitHub does not let a page read a release's files. Download the file and drop it here, or give the address of the repository.",
    );
  }
  throw new InputError(
    'This page of GitHub holds no files. Give the address of a repository, folder, file or gist.',
  );
}

/** Gives nothing for another host's address. */
export function parseGitHubUrl(url: string): GitHubAddress | undefined {
  if (!isGitHubUrl(url)) return undefined;
  const { hostname, pathname } = new URL(url);
  const parts = splitPath(pathname);
  if (hostname.startsWith('gist.')) return parseGistPage(parts);
  return parseRepositoryPage(hostname.startsWith('api.') ? parts.slice(1) : parts);
}

/** Whether the URL names a commit or a revision, and so always gives the same files. */
export function isPinned(url: string): boolean {
  return isCommit(parseGitHubUrl(url)?.ref);
}

/** The address of its page on GitHub, which is what a project keeps for a mount. */
export function toGitHubUrl(address: GitHubAddress): string {
  if (address.kind === 'gist')
    return `https://gist.github.com/${address.id}${address.ref ? `/${address.ref}` : ''}`;
  const { owner, repo, ref, path } = address;
  const place = ref || path ? `/tree/${encodePath(ref ?? 'HEAD')}${path && `/${encodePath(path)}`}` : '';
  return `https://github.com/${owner}/${repo}${place}`;
}

/** Reads `OWNER/REPO[@REF][/PATH]`. */
export function parseRepositoryName(text: string): RepositoryAddress {
  const [owner, name = '', ...path] = splitPath(text);
  const [, repo, ref] = /^([^@]*)@?(.*)$/s.exec(name) ?? [];
  return repository(owner, repo, ref || path.length > 0 ? [ref || 'HEAD', ...path] : []);
}

/** Reads `ID[@REVISION]`, with or without the owner before it. */
export function parseGistName(text: string): GistAddress {
  return parseGistPage(splitPath(decodePart(text).replace('@', '/')));
}

/** `OWNER/REPO[@REF][/PATH]` or `ID[@REVISION]`, as it goes in a link. */
export function formatName(address: GitHubAddress): string {
  const ref = address.ref ? `@${encodePath(address.ref)}` : '';
  if (address.kind === 'gist') return address.id + ref;
  return `${address.owner}/${address.repo}${ref}${address.path && `/${encodePath(address.path)}`}`;
}

/** The URL that someone means by what they typed or pasted: a clone address, `owner/repo`, or a URL with no scheme. */
export function completeUrl(typed: string): string {
  const text = typed
    .trim()
    .replace(/^(git|gh repo) clone\s+/, '')
    .replace(/^(?:ssh:\/\/)?git@((?:gist\.)?github\.com)[:/]|^git:\/\/(github\.com)\//, 'https://$1$2/');
  if (/^[\w-]+\/[^/\s]/.test(text)) return toGitHubUrl(parseRepositoryName(text));
  const url = /^[\w-]+(\.[\w-]+)+(:\d+)?\//.test(text) ? `https://${text}` : text;
  if (!isMountUrl(url)) throw new InputError('The address must start with https:// or http://.');
  // GitHub redirects this form in a way that a page may not follow.
  return url.replace(
    /^https?:\/\/gist\.github\.com(?=\/[^/]+\/[\da-f]+\/raw\b)/i,
    `https://${GIST_RAW_HOST}`,
  );
}

/** A short name for what a URL leads to, such as `owner/repo@1a2b3c4/lib`. */
export function describeUrl(url: string): string {
  const address = parseGitHubUrl(url);
  if (!address) return baseName(new URL(url).pathname).slice(0, 80) || 'a script';
  const name = formatName(isCommit(address.ref) ? { ...address, ref: address.ref?.slice(0, 7) } : address);
  return address.kind === 'gist' ? `the gist ${name}` : name;
}
