import { changeRecord, listKeys, readRecord } from './database.ts';

/** Without a key, any of them may have changed. */
export type ChangeListener = (key: string | undefined, by: 'this-tab' | 'another-tab') => void;

/**
 * Values kept in the browser. Nothing here rejects: where storage is full or blocked, the page says so,
 * values stay in memory, and writes resolve to `false`. What is read back may be anything, so validate it.
 * The last write wins, so people's work belongs in a `Collection`.
 */
export interface Store {
  get(key: string): Promise<unknown>;
  /** Those whose keys begin with `prefix`. */
  entries(prefix?: string): Promise<[key: string, value: unknown][]>;
  set(key: string, value: unknown): Promise<boolean>;
  delete(key: string): Promise<boolean>;
  /** Reads and writes in one step, safe against other tabs. `change` may be called twice. */
  update(key: string, change: (stored: unknown) => unknown): Promise<boolean>;
  /** Calls `listener` after each write by any tab, until the signal aborts. */
  subscribe(listener: ChangeListener, signal?: AbortSignal): void;
}

/** Open each name once in a page. */
export function openStore(name: string): Store {
  const folder = `${name}/`;
  const listeners = new Set<ChangeListener>();
  let channel: BroadcastChannel | undefined;

  const tell: ChangeListener = (key, by) => {
    for (const listener of [...listeners]) listener(key, by);
  };

  function otherTabs(): BroadcastChannel {
    if (channel) return channel;
    channel = new BroadcastChannel(`bashlab.${name}`);
    channel.onmessage = ({ data }) => tell(typeof data === 'string' ? data : undefined, 'another-tab');
    // A page that comes back from the browser's history has heard nothing meanwhile.
    addEventListener('pageshow', ({ persisted }) => persisted && tell(undefined, 'another-tab'));
    return channel;
  }

  async function update(key: string, change: (stored: unknown) => unknown): Promise<boolean> {
    const isStored = await changeRecord(folder + key, change);
    if (isStored) otherTabs().postMessage(key);
    tell(key, 'this-tab');
    return isStored;
  }

  return {
    get: (key) => readRecord(folder + key),
    async entries(prefix = '') {
      const entries = (await listKeys(folder + prefix)).map(
        async (key): Promise<[string, unknown]> => [key.slice(folder.length), await readRecord(key)],
      );
      return (await Promise.all(entries)).filter(([, value]) => value !== undefined);
    },
    set: (key, value) => update(key, () => value),
    delete: (key) => update(key, () => undefined),
    update,
    subscribe(listener, signal) {
      if (signal?.aborted) return;
      otherTabs();
      listeners.add(listener);
      signal?.addEventListener('abort', () => listeners.delete(listener));
    },
  };
}
