// Loads and keeps the mounts of `useMountLayers`.
import { isMountName } from '../../../files/paths.ts';
import type { FileTree } from '../../../files/types.ts';
import { listSiteMounts } from '../../../project/site-mounts.ts';
import { fromMountRecord, type StoredMount, toMountRecord } from '../../../project/stored-mount.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { notify, notifyError } from '../notices/store.ts';
import { openStore, type Store } from '../storage/store.ts';
import { type Mount, useMountLayers } from './store.ts';

/** Each can be 50 MB, and one that is dropped is only a click away. */
const MAX_FETCHED = 5;

const browserStore = openStore('mounts');
const fetchedStore = openStore('fetched-mounts');

async function readAll(store: Store, onDamaged: (key: string) => void): Promise<[string, StoredMount][]> {
  return (await store.entries()).flatMap(([key, record]) => {
    const mount = fromMountRecord(record);
    if (!mount) onDamaged(key);
    return mount ? [[key, mount]] : [];
  });
}

async function loadBrowser(): Promise<void> {
  const saved = await readAll(browserStore, (name) =>
    notify(`The saved copy of /mnt/${name} is damaged. Add it again.`, {
      tone: 'danger',
      actions: [{ label: 'Remove it', run: () => browserStore.delete(name) }],
    }),
  );
  const browser = saved
    .filter(([name]) => isMountName(name))
    .map(([name, { url, tree }]): Mount => ({ name, layer: 'browser', url, tree }));
  useMountLayers.setState({ browser });
}

async function loadFetched(): Promise<void> {
  const saved = await readAll(fetchedStore, fetchedStore.delete);
  saved.sort(([, a], [, b]) => b.savedAt - a.savedAt);
  for (const [url] of saved.splice(MAX_FETCHED)) void fetchedStore.delete(url);
  useMountLayers.setState({ fetched: new Map(saved.map(([url, { tree }]) => [url, tree])) });
}

async function loadSite(): Promise<void> {
  const downloads = (await listSiteMounts(baseUrl)).map(async ({ name, url }) => {
    const { downloadArchive } = await import('../../../files/download-archive.ts');
    // The file is named by its content, so a cached copy is good.
    const mount: Mount = { name, layer: 'site', tree: await downloadArchive(url, { cache: 'default' }) };
    useMountLayers.setState(({ site }) => ({ site: [...site, mount] }));
  });
  await Promise.all(downloads.map((download) => download.catch(notifyError)));
}

export async function loadMounts(): Promise<void> {
  await Promise.all([loadBrowser(), loadFetched(), loadSite().catch(notifyError)]);
  useMountLayers.setState({ loaded: true });
}

export async function saveBrowserMount({ name, url, tree }: Omit<Mount, 'layer'>): Promise<void> {
  useMountLayers.setState(({ browser }) => ({
    browser: [...browser.filter((other) => other.name !== name), { name, layer: 'browser', url, tree }],
  }));
  await browserStore.set(name, toMountRecord({ url, tree, savedAt: Date.now() }));
}

export async function deleteBrowserMount(name: string): Promise<void> {
  useMountLayers.setState(({ browser }) => ({ browser: browser.filter((other) => other.name !== name) }));
  await browserStore.delete(name);
}

export async function saveFetched(url: string, tree: FileTree): Promise<void> {
  useMountLayers.setState(({ fetched }) => ({ fetched: new Map(fetched).set(url, tree) }));
  await fetchedStore.set(url, toMountRecord({ url, tree, savedAt: Date.now() }));
}
