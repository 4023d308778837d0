import { RELEASE_META } from '../../../offline/site-cache.ts';
import type { LoadProgress } from '../../../sandbox/index.ts';
import { createStore } from '../state/stores.ts';

/** Stands for this page's release. Empty on the development server. */
export const releasePath =
  document.querySelector<HTMLMetaElement>(`meta[name="${RELEASE_META}"]`)?.content ?? '';

export type OfflineState =
  | { phase: 'checking' }
  /** Nothing can be kept in this browser, or at this address. */
  | { phase: 'unavailable'; message: string }
  /** `progress` leaves out the large extras, and `extraBytes` is what is still missing of those. */
  | { phase: 'partial'; progress: LoadProgress; extraBytes: number }
  | { phase: 'fetching'; progress: LoadProgress }
  | { phase: 'complete'; totalBytes: number; extraBytes: number }
  | { phase: 'failed'; message: string };

export const useOffline = createStore<OfflineState>('offline', () => ({ phase: 'checking' }));

export function setOffline(state: OfflineState): void {
  useOffline.setState(state, true);
}
