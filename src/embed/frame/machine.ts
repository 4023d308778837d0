import type { FileTree, Mounts } from '../../files/types.ts';
import type { MountRef } from '../../project/index.ts';
import { listSiteMounts } from '../../project/site-mounts.ts';
import { createSandbox } from '../../sandbox/browser/index.ts';
import type { LoadProgress, Sandbox } from '../../sandbox/index.ts';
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

const sandboxAt = remember((baseUrl) =>
  createSandbox({
    baseUrl,
    onProgress(progress) {
      for (const watcher of watchers) watcher(progress);
    },
  }),
);
const siteMountsAt = remember(listSiteMounts);
const folderAt = remember(async (url) => {
  const { fetchFolder } = await import('../../remote/fetch.ts');
  return (await fetchFolder(url)).tree;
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
export async function loadMounts(refs: readonly MountRef[], pageOrigin: string): Promise<Mounts> {
  const isTrusted = mayReadSite(pageOrigin);
  const published = isTrusted ? await siteMountsAt(site.href) : [];
  const entries: Promise<[string, FileTree]>[] = [...published, ...refs].flatMap(({ name, url }) => {
    if (!url) return [];
    if (!isTrusted && new URL(url).origin === site.origin) {
      throw new Error(`${site.host} serves its files only to pages on the same machine.`);
    }
    return folderAt(url).then((tree): [string, FileTree] => [name, tree]);
  });
  return Object.fromEntries(await Promise.all(entries));
}
