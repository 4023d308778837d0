import { changeRecord, listKeys, readRecord } from './database.ts';

/**
 * Values kept in the browser. Nothing here rejects: where storage is full or blocked, the page says so,
 * values stay in memory, and writes resolve to `false`. What is read back may be anything, so validate it.
 */
export interface Store {
  get(key: string): Promise<unknown>;
  entries(): Promise<[key: string, value: unknown][]>;
  set(key: string, value: unknown): Promise<boolean>;
  delete(key: string): Promise<boolean>;
  /** Reads and writes in one step, safe against other tabs. `change` must be pure. */
  update(key: string, change: (stored: unknown) => unknown): Promise<boolean>;
}

export function openStore(name: string): Store {
  const prefix = `${name}/`;
  return {
    get: (key) => readRecord(prefix + key),
    async entries() {
      const entries = (await listKeys(prefix)).map(
        async (key): Promise<[string, unknown]> => [key.slice(prefix.length), await readRecord(key)],
      );
      return (await Promise.all(entries)).filter(([, value]) => value !== undefined);
    },
    set: (key, value) => changeRecord(prefix + key, () => value),
    delete: (key) => changeRecord(prefix + key, () => undefined),
    update: (key, change) => changeRecord(prefix + key, change),
  };
}
