import { lazy } from 'react';
import { showDialog } from '../notices/store.ts';

const OfflineDialog = lazy(() => import('./OfflineDialog.tsx'));

let started = false;

const updateCache = async () => (await import('./update-cache.ts')).updateCache();

/** Has the cache brought up to date, once for each page. */
export function startCaching(): void {
  if (started) return;
  started = true;
  // The page's listener for `vite:preloadError` reports a failure.
  updateCache().catch(() => {});
}

export function openOfflineDialog(): void {
  startCaching();
  showDialog((close) => <OfflineDialog onClose={close} />);
}
