// Loads and keeps the libraries of `useLibraries`.
import { isMountName } from '../../../files/paths.ts';
import type { FileTree } from '../../../files/types.ts';
import { listSiteMounts } from '../../../project/site-mounts.ts';
import { fromMountRecord, type StoredMount, toMountRecord } from '../../../project/stored-mount.ts';
import { baseUrl } from '../machine/sandbox.ts';
import { notify, notifyError } from '../notices/store.ts';
import { openStore, type Store } from '../storage/store.ts';
import { type Library, useLibraries } from './store.ts';

/** Each can be 50 MB, and one that is dropped is only a click away. */
const MAX_FETCHED = 5;

const ownStore = openStore('mounts');
const fetchedStore = openStore('fetched-mounts');

async function readAll(store: Store, onDamaged: (key: string) => void): Promise<[string, StoredMount][]> {
  return (await store.entries()).flatMap(([key, record]) => {
    const mount = fromMountRecord(record);
    if (!mount) onDamaged(key);
    return mount ? [[key, mount]] : [];
  });
}

async function loadOwn(): Promise<void> {
  const saved = await readAll(ownStore, (name) =>
    notify(`The saved copy of /mnt/${name} is damaged. Add the library again.`, {
      tone: 'danger',
      actions: [{ label: 'Remove it', run: () => ownStore.delete(name) }],
    }),
  );
  const own = saved
    .filter(([name]) => isMountName(name))
    .map(([name, { url, tree }]): Library => ({ name, source: 'own', url, tree }));
  useLibraries.setState({ own });
}

async function loadFetched(): Promise<void> {
  const saved = await readAll(fetchedStore, fetchedStore.delete);
  saved.sort(([, a], [, b]) => b.savedAt - a.savedAt);
  for (const [url] of saved.splice(MAX_FETCHED)) void fetchedStore.delete(url);
  useLibraries.setState({ fetched: new Map(saved.map(([url, { tree }]) => [url, tree])) });
}

async function loadSite(): Promise<void> {
  const downloads = (await listSiteMounts(baseUrl)).map(async ({ name, url }) => {
    const { downloadArchive } = await import('../../../files/download-archive.ts');
    const library: Library = { name, source: 'site', tree: await downloadArchive(url) };
    useLibraries.setState(({ site }) => ({ site: [...site, library] }));
  });
  await Promise.all(downloads.map((download) => download.catch(notifyError)));
}

export async function loadLibraries(): Promise<void> {
  await Promise.all([loadOwn(), loadFetched(), loadSite().catch(notifyError)]);
  useLibraries.setState({ loaded: true });
}

export async function saveOwnLibrary({ name, url, tree }: Omit<Library, 'source'>): Promise<void> {
  useLibraries.setState(({ own }) => ({
    own: [...own.filter((other) => other.name !== name), { name, source: 'own', url, tree }],
  }));
  await ownStore.set(name, toMountRecord({ url, tree, savedAt: Date.now() }));
}

export async function deleteOwnLibrary(name: string): Promise<void> {
  useLibraries.setState(({ own }) => ({ own: own.filter((other) => other.name !== name) }));
  await ownStore.delete(name);
}

export async function saveFetched(url: string, tree: FileTree): Promise<void> {
  useLibraries.setState(({ fetched }) => ({ fetched: new Map(fetched).set(url, tree) }));
  await fetchedStore.set(url, toMountRecord({ url, tree, savedAt: Date.now() }));
}
