import { type IDBPDatabase, openDB } from 'idb';
import { type Revision, sameRevision, stampOf } from '../../../project/revision.ts';
import { dismissNotice, showBanner } from '../notices/store.ts';
import { createStore } from '../state/stores.ts';

const RECORDS = 'records';
const BANNER_ID = 'storage';

/** Some browsers never answer where storage is blocked, and the page must not wait for ever to open. */
const OPEN_TIMEOUT_MS = 10_000;

/**
 * What the database did not take, and the stored revision that it hides for as long as the page lives. A `value` of
 * `undefined` is a deletion.
 */
const memory = new Map<string, { value: unknown; hides?: Revision }>();

interface StorageState {
  /** Something exists only in memory. */
  unsaved: boolean;
  /** Whether the browser has agreed not to clear the site's storage, once that is known. */
  isLasting?: boolean;
}

export const useStorage = createStore<StorageState>('storage', () => ({ unsaved: false }));

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

let connection: Promise<IDBPDatabase> | undefined;

function connect(): Promise<IDBPDatabase> {
  connection ??= new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('Storage does not answer.')), OPEN_TIMEOUT_MS);
    const reconnect = () => {
      connection = undefined;
    };
    openDB('bashlab', 1, { upgrade: (db) => db.createObjectStore(RECORDS), terminated: reconnect }).then(
      resolve,
      reject,
    );
  });
  return connection;
}

function reportFailure(error: unknown): void {
  // Said once, so that it does not come back at each keystroke after being dismissed.
  if (useStorage.getState().unsaved) return;
  useStorage.setState({ unsaved: true });
  addEventListener('beforeunload', askBeforeLeaving);
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  const cause = full ? "This browser's storage is full" : 'This browser blocks storage';
  showBanner({
    id: BANNER_ID,
    tone: 'warning',
    message: `${cause}, so new work lasts only until this tab is closed or reloaded. Use Share to keep it as a link or a zip.`,
  });
}

function reportRecovery(): void {
  if (!useStorage.getState().unsaved || memory.size > 0) return;
  useStorage.setState({ unsaved: false });
  removeEventListener('beforeunload', askBeforeLeaving);
  dismissNotice(BANNER_ID);
}

export async function readRecord(key: string): Promise<unknown> {
  if (memory.has(key)) return memory.get(key)?.value;
  return connect()
    .then((db) => db.get(RECORDS, key))
    .catch(() => undefined);
}

export async function listKeys(prefix: string): Promise<string[]> {
  const stored = await connect()
    .then((db) => db.getAllKeys(RECORDS, IDBKeyRange.bound(prefix, `${prefix}\uffff`)))
    .catch(() => []);
  const remembered = [...memory.keys()].filter((key) => key.startsWith(prefix));
  return [...new Set([...stored.map(String), ...remembered])];
}

/**
 * Reads and writes in one transaction, which no other tab can come between. `undefined` deletes.
 * Resolves to whether the result will outlive the page. `change` may be called twice, and the last call counts.
 */
export async function changeRecord(key: string, change: (stored: unknown) => unknown): Promise<boolean> {
  let stored: unknown;
  const present = () => (memory.has(key) ? memory.get(key)?.value : stored);
  try {
    const { store, done } = (await connect()).transaction(RECORDS, 'readwrite');
    const write = async () => {
      stored = await store.get(key);
      // Another tab has found room meanwhile, and what waited here must not overwrite its save.
      if (!sameRevision(memory.get(key)?.hides, stampOf(stored).revision)) memory.delete(key);
      const value = change(present());
      if (value !== stored) await (value === undefined ? store.delete(key) : store.put(value, key));
    };
    await Promise.all([write(), done]);
    memory.delete(key);
    reportRecovery();
    return true;
  } catch (error) {
    memory.set(key, { value: change(present()), hides: memory.get(key)?.hides ?? stampOf(stored).revision });
    reportFailure(error);
    return false;
  }
}
