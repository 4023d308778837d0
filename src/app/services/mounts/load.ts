// Fills the layers that a run must wait for: the saved mounts and those that the site publishes.
import { messageOf } from '../../../base/errors.ts';
import { listSiteMounts, type SiteMount } from '../../../project/site-mounts.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { withDownloadBanner } from '../notices/downloads.ts';
import { showBanner } from '../notices/store.ts';
import { loadSavedMounts } from './saved.ts';
import { type Mount, useMountLayers } from './store.ts';

/** On a first visit the machine takes about this long too, so until then nobody is waiting for a mount. */
const QUIET_MS = 3000;

/** A run goes ahead without what could not be fetched, so the banner stays until it is dismissed. */
function offerRetry(missing: string, error: unknown, retry: () => Promise<void>): void {
  showBanner({
    id: `site-mounts ${missing}`,
    tone: 'warning',
    message: `Scripts run without ${missing}. ${messageOf(error)}`,
    actions: [{ label: 'Try again', run: retry }],
  });
}

async function loadSiteMount({ name, url }: SiteMount): Promise<void> {
  try {
    const { downloadArchive } = await import('../../../files/download-archive.ts');
    const tree = await withDownloadBanner(
      `/mnt/${name}, which scripts wait for`,
      // The file is named by its content, so a cached copy is good.
      (options) => downloadArchive(url, { ...options, cache: 'default' }),
      undefined,
      QUIET_MS,
    );
    const mount: Mount = { name, layer: 'site', tree };
    useMountLayers.setState(({ site }) => ({ site: [...site, mount] }));
  } catch (error) {
    offerRetry(`/mnt/${name}`, error, () => loadSiteMount({ name, url }));
  }
}

async function loadSite(): Promise<void> {
  try {
    const listed = await withDownloadBanner(
      "the list of this site's mounts, which scripts wait for",
      ({ signal }) => listSiteMounts(baseUrl, signal),
      undefined,
      QUIET_MS,
    );
    await Promise.all(listed.map(loadSiteMount));
  } catch (error) {
    offerRetry('any mounts that this site publishes', error, loadSite);
  }
}

export async function loadMounts(): Promise<void> {
  await Promise.all([loadSavedMounts(), loadSite()]);
  useMountLayers.setState({ loaded: true });
}
