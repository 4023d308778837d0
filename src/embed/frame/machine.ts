import type { DownloadProgress } from '../../base/download.ts';
import type { FileTree, Mounts } from '../../files/types.ts';
import type { MountRef } from '../../project/index.ts';
import { listSiteMounts } from '../../project/site-mounts.ts';
import { createSandbox } from '../../sandbox/browser/index.ts';
import type { LoadProgress, Sandbox, SandboxOptions } from '../../sandbox/index.ts';
import { isLoopback } from '../../site/paths.ts';
import { site } from './site.ts';

/** Loads each key once. A failure is forgotten, so that the next Run tries again. */
function remember<T>(load: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const known = new Map<string, Promise<T>>();
  return (key) => {
    const loading = known.get(key) ?? load(key);
    known.set(key, loading);
    loading.catch(() => known.delete(key));
    return loading;
  };
}

const watchers = new Set<(progress: LoadProgress) => void>();

/** The runs that are under way, each of which may be what waits for a tool. */
export const fetchWatchers = new Set<NonNullable<SandboxOptions['onFetch']>>();

const sandboxAt = remember((baseUrl) =>
  createSandbox({
    baseUrl,
    onFetch(progress) {
      for (const watcher of fetchWatchers) watcher(progress);
    },
    onProgress(progress) {
      for (const watcher of watchers) watcher(progress);
    },
  }),
);
const siteMountsAt = remember(listSiteMounts);
const folderWatchers = new Set<(url: string, progress: DownloadProgress) => void>();
const folderAt = remember(async (url) => {
  const { fetchFolder } = await import('../../remote/fetch.ts');
  const onProgress = (progress: DownloadProgress) => {
    for (const watcher of folderWatchers) watcher(url, progress);
  };
  return (await fetchFolder(url, { onProgress })).tree;
});

export async function getSandbox(onProgress: (progress: LoadProgress) => void): Promise<Sandbox> {
  watchers.add(onProgress);
  try {
    return await sandboxAt(site.href);
  } finally {
    watchers.delete(onProgress);
  }
}

/** A page on the web must not use a run to read what `bashlab serve --mount` publishes on this machine. */
function mayReadSite(pageOrigin: string): boolean {
  return !isLoopback(site.hostname) || (URL.canParse(pageOrigin) && isLoopback(new URL(pageOrigin).hostname));
}

/** The site's own mounts, and the block's on top. */
export async function loadMounts(
  refs: readonly MountRef[],
  pageOrigin: string,
  onProgress: (name: string, progress: DownloadProgress) => void,
): Promise<Mounts> {
  const isTrusted = mayReadSite(pageOrigin);
  const published = isTrusted ? await siteMountsAt(site.href) : [];
  const wanted = [...published, ...refs];
  const entries: Promise<[string, FileTree]>[] = wanted.flatMap(({ name, url }) => {
    if (!url) return [];
    if (!isTrusted && new URL(url).origin === site.origin) {
      throw new Error(`${site.host} serves its files only to pages on the same machine.`);
    }
    return folderAt(url).then((tree): [string, FileTree] => [name, tree]);
  });
  const watcher = (url: string, progress: DownloadProgress) => {
    const mount = wanted.find((each) => each.url === url);
    if (mount) onProgress(mount.name, progress);
  };
  folderWatchers.add(watcher);
  try {
    return Object.fromEntries(await Promise.all(entries));
  } finally {
    folderWatchers.delete(watcher);
  }
}
