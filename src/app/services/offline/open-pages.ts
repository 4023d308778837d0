// Each open page holds a lock that names its release, and the browser lets go of it however the page ends.
import { cacheNameOf } from '../../../offline/site-cache.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { releasePath } from './store.ts';

const prefix = `${cacheNameOf(baseUrl)} shows `;

export function markPageOpen(): void {
  // Locks are missing on plain http, and refused where storage is blocked. No files are kept there either.
  navigator.locks
    ?.request(prefix + releasePath, { mode: 'shared' }, () => new Promise(() => {}))
    .catch(() => {});
}

export async function isOtherReleaseOpen(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name?.startsWith(prefix) && name !== prefix + releasePath);
}
