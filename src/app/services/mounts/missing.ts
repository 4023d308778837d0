// Says which of the open project's mounts are missing, and asks before they are fetched.

import type { MountRef } from '../../../project/project.ts';
import { describeHosts } from '../../../remote/hosts.ts';
import { openPanel } from '../layout/layout.ts';
import { askToFetch } from '../notices/downloads.ts';
import { dismissNotice, showBanner, useNotices } from '../notices/store.ts';
import { subscribeUntil } from '../state/stores.ts';
import { onProjectEdit, onProjectOpen } from '../workspace/lifetime.ts';
import { getProject } from '../workspace/store.ts';
import { resolveMounts, useMountLayers } from './store.ts';

const BANNER_ID = 'missing-mounts';
/** Past this a banner could not name every host, so they are agreed to one by one in the panel. */
const MAX_NAMED = 3;

async function fetchAll(refs: Required<MountRef>[]): Promise<void> {
  const { fetchMounts } = await import('./actions.ts');
  await fetchMounts(refs);
}

function showMissing(missing: MountRef[]): void {
  const list = new Intl.ListFormat('en');
  const remote = missing.flatMap(({ name, url }) => (url ? { name, url } : []));
  const named = missing
    .slice(0, MAX_NAMED)
    .map(({ name, url }) =>
      url ? `/mnt/${name} from ${describeHosts(url)}` : `/mnt/${name}, which is not here`,
    );
  const more = missing.length - named.length;
  const message = `This project uses ${list.format(more > 0 ? [...named, `${more} more`] : named)}.`;
  const otherActions = [{ label: 'Show mounts', run: () => openPanel('mounts') }];
  if (remote.length > 0 && more === 0) {
    askToFetch({
      id: BANNER_ID,
      message,
      label: 'Fetch and mount',
      fetch: () => fetchAll(remote),
      otherActions,
    });
  } else {
    showBanner({ id: BANNER_ID, tone: 'warning', message, actions: otherActions });
  }
}

/** Until the signal aborts, keeps the banner in step with what the project lacks. */
function mentionMissing(signal: AbortSignal): void {
  /** What the visitor has been told about, which is not brought up again. */
  let mentioned = new Set<string>();

  function update(): void {
    const layers = useMountLayers.getState();
    if (!layers.loaded) return;
    const { missing } = resolveMounts(layers, getProject().mounts);
    if (missing.length === 0) dismissNotice(BANNER_ID);
    const keys = missing.map((ref) => JSON.stringify(ref));
    // A banner that is still up must stop offering to fetch a mount that the project has dropped.
    const isShown = useNotices.getState().banners.some(({ id }) => id === BANNER_ID);
    if (!isShown && keys.every((key) => mentioned.has(key))) return;
    mentioned = new Set(keys);
    showMissing(missing);
  }

  subscribeUntil(signal, useMountLayers, update);
  onProjectEdit(signal, (project, before) => project.mounts !== before.mounts && update());
  update();
}

export function watchForMissingMounts(): void {
  onProjectOpen(({ signal }) => mentionMissing(signal));
}
