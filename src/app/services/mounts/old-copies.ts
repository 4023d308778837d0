// A mount by URL comes from the copy that the browser made when the visitor agreed, however old that is.
import { formatTime } from '../../ui/index.ts';
import { dismissNotice, notify, notifyError } from '../notices/store.ts';
import { onProjectOpen } from '../workspace/lifetime.ts';
import { getProject } from '../workspace/store.ts';
import { savedMountsLoaded } from './saved.ts';
import { hostOf, resolveMounts, useMountLayers } from './store.ts';

async function fetchAgain(name: string, url: string): Promise<void> {
  const { fetchMount } = await import('./actions.ts');
  await fetchMount(name, url);
}

async function mention(signal: AbortSignal): Promise<void> {
  await savedMountsLoaded();
  if (signal.aborted) return;
  const { mounts } = getProject();
  for (const { name, url, savedAt } of resolveMounts(useMountLayers.getState(), mounts).mounted) {
    if (!url || !mounts.some((ref) => ref.name === name)) continue;
    const id = `old copy ${name}`;
    notify(`/mnt/${name} is the copy fetched from ${hostOf(url)} on ${formatTime(savedAt)}.`, {
      id,
      actions: [{ label: 'Fetch again', run: () => fetchAgain(name, url).catch(notifyError) }],
    });
    signal.addEventListener('abort', () => dismissNotice(id));
  }
}

/** Says so whenever a project that names such a mount is opened. */
export function mentionOldCopies(): void {
  onProjectOpen(({ signal }) => void mention(signal));
}
