// Answers from the site's cache. It knows no release: a page names its files by their content, so one worker
// serves old and new pages side by side. What is kept, and for how long, is up to src/app/services/offline.
import type { WorkboxPlugin } from 'workbox-core';
import { registerRoute } from 'workbox-routing';
import { CacheFirst, NetworkFirst } from 'workbox-strategies';
import { fileAt, isImmutable } from '../site/paths.ts';
import { cacheNameOf, INDEX_PATHS, isRealFile } from './site-cache.ts';

declare const self: ServiceWorkerGlobalScope;

/** A failing network more often stalls than refuses. */
const NETWORK_TIMEOUT_SECONDS = 3;

const { scope } = self.registration;
const CHANGING_PATHS = ['index.html', ...Object.values(INDEX_PATHS)];

/** The request's path from the site's root, or '' if it is outside the site. */
function pathOf({ url }: Request): string {
  return (url.startsWith(scope) && fileAt(url.slice(scope.length).replace(/[?#].*/s, ''))) || '';
}

const keepImmutable: WorkboxPlugin = {
  async cacheWillUpdate({ request, response }) {
    const path = pathOf(request);
    return isImmutable(path) && isRealFile(path, response) ? response : null;
  },
};

const askForNewest: WorkboxPlugin = {
  requestWillFetch: async ({ request }) => new Request(request, { cache: 'no-cache' }),
  cacheKeyWillBeUsed: async ({ request }) => scope + pathOf(request),
  async fetchDidSucceed({ request, response }) {
    // A proxy that cannot reach the host answers 5xx. The cached copy is better than that.
    const kept = response.status >= 500 && (await caches.match(scope + pathOf(request), { cacheName }));
    return kept || response;
  },
};

const cacheName = cacheNameOf(scope);
const options = { cacheName, matchOptions: { ignoreVary: true }, plugins: [keepImmutable] };

registerRoute(
  ({ request }) => CHANGING_PATHS.includes(pathOf(request)),
  new NetworkFirst({
    ...options,
    networkTimeoutSeconds: NETWORK_TIMEOUT_SECONDS,
    plugins: [keepImmutable, askForNewest],
  }),
);
// The page asks with `reload` after it finds a cached file damaged, so the network comes first.
registerRoute(
  ({ request }) => pathOf(request) !== '' && request.cache === 'reload',
  new NetworkFirst(options),
);
registerRoute(({ request }) => pathOf(request) !== '', new CacheFirst(options));

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
// A forced reload starts the page without this worker. The page then sends a message, to be claimed again.
self.addEventListener('message', (event) => event.waitUntil(self.clients.claim()));
