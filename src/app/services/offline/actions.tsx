import { lazy } from 'react';
import { showDialog } from '../notices/store.ts';

const OfflineDialog = lazy(() => import('./OfflineDialog.tsx'));

let started = false;

/** Has the cache brought up to date, once for each page. */
export function startCaching(): void {
  if (started) return;
  started = true;
  // The page's listener for `vite:preloadError` reports a failure.
  import('./update-cache.ts').then(({ updateCache }) => updateCache()).catch(() => {});
}

export function openOfflineDialog(): void {
  startCaching();
  showDialog((close) => <OfflineDialog onClose={close} />);
}
