import { CloudCheck, CloudDownload } from 'lucide-react';
import { getSandbox } from '../../services/machine/sandbox.ts';
import { showBanner } from '../../services/notices/store.ts';
import { openOfflineDialog, startCaching } from '../../services/offline/actions.tsx';
import { markPageOpen } from '../../services/offline/open-pages.ts';
import { startServiceWorker } from '../../services/offline/start-worker.ts';
import { useOffline } from '../../services/offline/store.ts';
import { MenuItem, StatusItem } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';

/** Leaves the network and the processor to the editor and the first run. */
const SETTLE_MS = 2000;

function offerReload(): void {
  showBanner({
    id: 'missing-script',
    tone: 'warning',
    message: 'A part of the page could not be fetched. The network is down, or Bashlab has been updated.',
    actions: [{ label: 'Reload', run: () => location.reload() }],
  });
}

function OfflineMenuItem() {
  return (
    <MenuItem icon={CloudDownload} onSelect={openOfflineDialog}>
      Make available offline…
    </MenuItem>
  );
}

function OfflineStatus() {
  const label = useOffline((state) => {
    if (state.phase !== 'fetching') return state.phase === 'complete' && 'Available offline';
    const { loadedBytes, totalBytes } = state.progress;
    return `Downloading ${Math.floor((100 * loadedBytes) / totalBytes)}%`;
  });
  const complete = useOffline(({ phase }) => phase === 'complete');
  if (!label) return null;
  return (
    <StatusItem compact icon={complete ? CloudCheck : CloudDownload} onClick={openOfflineDialog}>
      {label}
    </StatusItem>
  );
}

export const feature: Feature = {
  order: 80,
  start() {
    markPageOpen();
    void startServiceWorker();
    addEventListener('vite:preloadError', offerReload);
    void getSandbox().then(() => setTimeout(startCaching, SETTLE_MS));
  },
  MenuItems: OfflineMenuItem,
  StatusEnd: OfflineStatus,
};
