// Keeps the saved layers of `useMountLayers` the same as what is stored, whichever tab changes that.
import { deferred } from '../../../base/promises.ts';
import { isMountName } from '../../../files/paths.ts';
import type { FileTree } from '../../../files/types.ts';
import { fromMountRecord, type StoredMount, toMountRecord } from '../../../project/stored-mount.ts';
import { notify } from '../notices/store.ts';
import { Collection, type Format } from '../storage/collection.ts';
import { findBrowserMount, type Mount, useMountLayers } from './store.ts';

/** Each can be 50 MB, and one that is dropped is only a click away. */
const MAX_FETCHED = 5;

const format: Format<StoredMount> = {
  toRecord: toMountRecord,
  fromRecord(record) {
    const mount = fromMountRecord(record);
    if (!mount) throw new Error('Its record is damaged.');
    return mount;
  },
};

/** By name. */
const browserMounts = new Collection('mounts', format);
/** By URL. */
const fetchedMounts = new Collection('fetched-mounts', format);
const firstRead = deferred();

export const savedMountsLoaded = (): Promise<void> => firstRead.promise;

/** Reads the mounts whose names begin with `prefix`. One that has not changed keeps its tree, and stays mounted. */
async function readBrowser(prefix = ''): Promise<void> {
  const { entries, unreadable } = await browserMounts.list(prefix);
  const read = entries
    .filter(({ key }) => isMountName(key))
    .map(({ key: name, value }): Mount => {
      const known = findBrowserMount(name);
      return known?.savedAt === value.savedAt ? known : { name, layer: 'browser', ...value };
    });
  useMountLayers.setState(({ browser }) => ({
    browser: [...browser.filter(({ name }) => !name.startsWith(prefix)), ...read].sort((a, b) =>
      a.name.localeCompare(b.name),
    ),
  }));
  for (const { key: name } of unreadable) {
    notify(`The saved copy of /mnt/${name} is damaged. Add it again.`, {
      tone: 'danger',
      actions: [{ label: 'Remove it', run: () => browserMounts.remove(name) }],
    });
  }
}

/** A copy that another tab drops to make room stays in use here. */
async function readFetched(prefix = ''): Promise<void> {
  const { entries } = await fetchedMounts.list(prefix);
  useMountLayers.setState(({ fetched }) => {
    const changed = entries.filter(({ key, value }) => fetched.get(key)?.savedAt !== value.savedAt);
    return { fetched: new Map([...fetched, ...changed.map(({ key, value }) => [key, value] as const)]) };
  });
}

async function loadFetched(): Promise<void> {
  const { entries, unreadable } = await fetchedMounts.list();
  entries.sort((a, b) => b.value.savedAt - a.value.savedAt);
  for (const { key } of [...unreadable, ...entries.splice(MAX_FETCHED)]) void fetchedMounts.remove(key);
  useMountLayers.setState({ fetched: new Map(entries.map(({ key, value }) => [key, value])) });
}

export async function loadSavedMounts(): Promise<void> {
  browserMounts.subscribe((name, by) => by === 'another-tab' && void readBrowser(name));
  fetchedMounts.subscribe((url, by) => by === 'another-tab' && void readFetched(url));
  await Promise.all([readBrowser(), loadFetched()]);
  firstRead.resolve();
}

/** Resolves to `false`, with nothing changed, unless the name is free or still holds `replaced`. */
export async function saveBrowserMount(mount: Omit<Mount, 'layer'>, replaced?: Mount): Promise<boolean> {
  const { name, url, tree } = mount;
  // A mount is known by its time, which therefore must differ from that of the one it replaces.
  const savedAt = mount.savedAt ?? Math.max(Date.now(), (replaced?.savedAt ?? 0) + 1);
  const present = await browserMounts.get(name);
  // The visitor has been told to add a damaged mount again.
  if (present && 'problem' in present) await browserMounts.remove(name);
  const isSaved = await browserMounts.replace(name, (stored) =>
    stored?.savedAt === replaced?.savedAt ? { url, tree, savedAt } : undefined,
  );
  await readBrowser(name);
  return isSaved;
}

/** Resolves to `false` if another mount has taken its name. That one stays. */
export async function deleteBrowserMount({ name, savedAt }: Mount): Promise<boolean> {
  await browserMounts.remove(name, (stored) => stored.savedAt === savedAt);
  await readBrowser(name);
  return findBrowserMount(name) === undefined;
}

export async function saveFetched(url: string, tree: FileTree): Promise<void> {
  await fetchedMounts.replace(url, () => ({ url, tree, savedAt: Date.now() }));
  await readFetched(url);
}
