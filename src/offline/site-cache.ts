// What the page and the service worker agree on. Paths are from the site's root.

export const SERVICE_WORKER_PATH = 'service-worker.js';

/** The `<meta>` of index.html that holds the path of its release's list of files. */
export const RELEASE_META = 'bashlab-release';

/** The lists that `serve` and `export` lay over a release. They name files that are named by their content. */
export const INDEX_PATHS = {
  mounts: 'mounts/index.json',
  workshops: 'workshops/index.json',
  shells: 'guest/added-shells.json',
};

/** Sizes in bytes, by path. */
export type FileSizes = Record<string, number>;

export interface Release {
  /** The page's own files, and what the machine needs to start. */
  core: FileSizes;
  /** What the guest fetches on first use. */
  onDemand: FileSizes;
  /** The same for its large programs, such as Python, which a visitor may choose not to keep. */
  extras: FileSizes;
}

/** Caches belong to the origin, on which several sites may live. */
export function cacheNameOf(siteUrl: string | URL): string {
  return `bashlab.v1 ${new URL(siteUrl).pathname}`;
}

/** Some hosts answer for a missing file with their front page, which must not be kept in the file's place. */
export function isRealFile(path: string, response: Pick<Response, 'status' | 'headers'>): boolean {
  const isPage = response.headers.get('Content-Type')?.startsWith('text/html') ?? false;
  return response.status === 200 && (!isPage || path.endsWith('.html'));
}
