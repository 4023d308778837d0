// A stand-in for GitHub and jsDelivr, written from their documentation. It answers from memory and opens no socket.
import { createHash } from 'node:crypto';
import { toBytes, toText } from '../src/base/bytes.ts';
import { parentFolders } from '../src/files/paths.ts';
import { asRegularFile, symlinkTarget } from '../src/files/tree.ts';
import type { FileEntry, FileTree } from '../src/files/types.ts';

interface Repository {
  /** The first is the default branch. */
  refs: Map<string, string>;
  commits: Map<string, { tree: FileTree; submodules: string[] }>;
}

const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Expose-Headers': 'Retry-After, X-RateLimit-Remaining, X-RateLimit-Reset',
};

const sha1 = (text: string): string => createHash('sha1').update(text).digest('hex');
const bytesOf = (entry: FileEntry) => toBytes(symlinkTarget(entry) ?? asRegularFile(entry)?.content ?? '');
const refuse = (status: number, headers = {}) =>
  new Response('{}', { status, headers: { ...CORS, ...headers } });
const json = (value: unknown) => Response.json(value, { headers: CORS });
const file = (entry?: FileEntry) =>
  entry === undefined ? refuse(404) : new Response(bytesOf(entry).slice(), { headers: CORS });

function modeOf(entry: FileEntry): string {
  if (symlinkTarget(entry)) return '120000';
  return asRegularFile(entry)?.executable ? '100755' : '100644';
}

function nest(tree: FileTree, prefix = ''): unknown[] {
  const inside = Object.keys(tree).filter((path) => path.startsWith(prefix));
  return [...new Set(inside.map((path) => path.slice(prefix.length).split('/')[0]))].map((name) => {
    const entry = tree[prefix + name];
    return entry === undefined
      ? { type: 'directory', name, files: nest(tree, `${prefix}${name}/`) }
      : { type: 'file', name, size: bytesOf(entry).length };
  });
}

export class GitHubStandIn {
  /** Every URL that was asked for. */
  readonly requests: string[] = [];
  /** What is left of the API's hourly allowance. */
  apiRequestsLeft = 60;
  /** GitHub cuts a listing off past 100,000 entries, and a gist's file past 1 MB. */
  maxEntries = 100_000;
  maxGistFileBytes = 1_000_000;
  /** Answers in the stand-in's place, where it returns something. */
  intercept?: (url: string) => Response | undefined;

  readonly #repositories = new Map<string, Repository>();
  readonly #gists = new Map<string, { version: string; tree: FileTree; description: string }[]>();
  readonly #folders = new Map<string, [commit: string, prefix: string]>();
  #count = 0;

  /** Commits `tree` to a branch of `owner/repo`, and returns the commit. */
  push(
    name: string,
    tree: FileTree,
    options: { branch?: string; submodules?: string[]; commit?: string } = {},
  ): string {
    const { branch = 'main', submodules = [], commit = sha1(`commit ${this.#count++}`) } = options;
    const repository = this.#repositories.get(name) ?? { refs: new Map(), commits: new Map() };
    repository.refs.set(branch, commit);
    repository.commits.set(commit, { tree, submodules });
    this.#repositories.set(name, repository);
    return commit;
  }

  /** Returns the revision. */
  pushGist(id: string, tree: FileTree, description = ''): string {
    const version = sha1(`gist ${this.#count++}`);
    this.#gists.set(id, [{ version, tree, description }, ...(this.#gists.get(id) ?? [])]);
    return version;
  }

  /** Gives nothing for a host that a page may not read, such as github.com itself. */
  answer(url: string): Response | undefined {
    this.requests.push(url);
    const { host, pathname, searchParams } = new URL(url);
    const parts = pathname.split('/').slice(1).map(decodeURIComponent);
    const intercepted = this.intercept?.(url);
    if (intercepted) return intercepted;
    if (host === 'api.github.com') return this.#api(parts, searchParams.has('recursive'));
    if (host === 'raw.githubusercontent.com') return this.#raw(parts);
    if (host === 'gist.githubusercontent.com') {
      const [, id = '', , version, path = ''] = parts;
      return file(this.#gists.get(id)?.find((gist) => gist.version === version)?.tree[path]);
    }
    if (host === 'data.jsdelivr.com') return this.#mirror(parts.slice(3));
    return host === 'cdn.jsdelivr.net' ? this.#mirror(parts.slice(1)) : undefined;
  }

  #find(name: string, ref: string) {
    const repository = this.#repositories.get(name);
    const sha = (ref === 'HEAD' ? repository?.refs.values().next().value : repository?.refs.get(ref)) ?? ref;
    const commit = repository?.commits.get(sha);
    return commit && { sha, ...commit };
  }

  #api(parts: string[], recursive: boolean): Response {
    if (this.apiRequestsLeft-- <= 0) {
      const reset = Math.floor(Date.now() / 1000) + 25 * 60;
      return refuse(403, { 'X-RateLimit-Remaining': '0', 'X-RateLimit-Reset': String(reset) });
    }
    const [kind, owner = '', repo, endpoint, ...rest] = parts;
    if (kind === 'gists') return this.#gist(owner, repo);
    const name = `${owner}/${repo}`;
    if (!this.#repositories.has(name)) return refuse(404);
    if (endpoint === undefined) return json({ full_name: name });
    if (endpoint === 'git') return this.#tree(name, rest[1] ?? '', recursive);
    const commit = this.#find(name, rest.join('/'));
    return commit ? json({ sha: commit.sha }) : refuse(422);
  }

  #tree(name: string, id: string, recursive: boolean): Response {
    const [ref, prefix] = this.#folders.get(id) ?? [id, ''];
    const commit = this.#find(name, ref);
    if (!commit) return refuse(404);
    const folders = [...new Set(Object.keys(commit.tree).flatMap(parentFolders))].map((path) => {
      const sha = sha1(commit.sha + path);
      this.#folders.set(sha, [commit.sha, `${path}/`]);
      return { path, mode: '040000', type: 'tree', sha };
    });
    const blobs = Object.entries(commit.tree).map(([path, entry]) => {
      return { path, mode: modeOf(entry), type: 'blob', sha: sha1(path), size: bytesOf(entry).length };
    });
    const submodules = commit.submodules.map((path) => ({
      path,
      mode: '160000',
      type: 'commit',
      sha: sha1(path),
    }));
    const entries = [...folders, ...blobs, ...submodules]
      .filter(({ path }) => path.startsWith(prefix))
      .map((entry) => ({ ...entry, path: entry.path.slice(prefix.length) }))
      .filter(({ path }) => recursive || !path.includes('/'));
    return json({ tree: entries.slice(0, this.maxEntries), truncated: entries.length > this.maxEntries });
  }

  #raw([owner, repo, ...place]: string[]): Response {
    for (let length = 1; length < place.length; length++) {
      const commit = this.#find(`${owner}/${repo}`, place.slice(0, length).join('/'));
      if (commit) return file(commit.tree[place.slice(length).join('/')]);
    }
    return refuse(404);
  }

  #gist(id: string, revision?: string): Response {
    const history = this.#gists.get(id) ?? [];
    const gist = history.find(({ version }) => !revision || version === revision);
    if (!gist) return refuse(404);
    const files = Object.entries(gist.tree).map(([name, entry]) => {
      const bytes = bytesOf(entry);
      const raw_url = `https://gist.githubusercontent.com/owner/${id}/raw/${gist.version}/${encodeURIComponent(name)}`;
      const content = toText(bytes.subarray(0, this.maxGistFileBytes));
      return [
        name,
        { size: bytes.length, content, truncated: bytes.length > this.maxGistFileBytes, raw_url },
      ];
    });
    return json({
      description: gist.description,
      files: Object.fromEntries(files.slice(0, 300)),
      truncated: files.length > 300,
      history: history.map(({ version }) => ({ version })),
    });
  }

  #mirror([owner, version = '', ...path]: string[]): Response {
    const [repo, ref = ''] = version.split('@');
    const commit = this.#find(`${owner}/${repo}`, ref);
    if (!commit) return refuse(404);
    return path.length > 0 ? file(commit.tree[path.join('/')]) : json({ files: nest(commit.tree) });
  }
}
