import { lazy } from 'react';
import { useMachine } from '../machine/store.ts';
import { showDialog } from '../notices/store.ts';

const OfflineDialog = lazy(() => import('./OfflineDialog.tsx'));

let started = false;

const updateCache = async () => (await import('./update-cache.ts')).updateCache();

/** Has the cache brought up to date, once for each page and again when a shell is added. */
export function startCaching(): void {
  if (started) return;
  started = true;
  // The page's listener for `vite:preloadError` reports a failure.
  const update = () => void updateCache().catch(() => {});
  update();
  useMachine.subscribe(({ shells }, before) => {
    if (before.shells.length > 0 && shells.length > before.shells.length) update();
  });
}

export function openOfflineDialog(): void {
  startCaching();
  showDialog((close) => <OfflineDialog onClose={close} />);
}
