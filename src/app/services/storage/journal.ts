// A closing page cannot wait for the database. It leaves its last saves in localStorage, which is synchronous, and
// another page makes them.

/** localStorage can be full or blocked as well. Then the database's own write is the only chance. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export class Journal {
  readonly #prefix: string;
  readonly #ownKey: string;
  /** What storage had no room for. It is left for the next page, and this one does not try it again. */
  readonly #refused = new Set<string>();

  constructor(name: string) {
    this.#prefix = `bashlab.unsaved.${name}.`;
    this.#ownKey = this.#prefix + Math.random().toString(36).slice(2);
  }

  isAnotherTabs(storageKey: string | null): boolean {
    return storageKey !== this.#ownKey && storageKey?.startsWith(this.#prefix) === true;
  }

  write(records: [key: string, record: unknown][]): void {
    attempt(() => localStorage.setItem(this.#ownKey, JSON.stringify(Object.fromEntries(records))));
  }

  clear(): void {
    attempt(() => localStorage.removeItem(this.#ownKey));
  }

  /** Hands what other tabs have left to `save`, which resolves to whether it was stored. */
  async recover(save: (key: string, record: unknown) => Promise<boolean>): Promise<void> {
    const storageKeys = attempt(() => Object.keys(localStorage)) ?? [];
    for (const storageKey of storageKeys.filter((key) => this.isAnotherTabs(key))) {
      const text = localStorage.getItem(storageKey);
      if (text === null || this.#refused.has(text)) continue;
      const records = attempt(() => Object.entries(JSON.parse(text))) ?? [];
      const results = await Promise.allSettled(records.map(([key, record]) => save(key, record)));
      // What `save` cannot make sense of would fail again at every visit, so it is dropped.
      if (results.some((result) => result.status === 'fulfilled' && !result.value)) this.#refused.add(text);
      // A tab that was only hidden may have written a newer journal meanwhile.
      else if (localStorage.getItem(storageKey) === text) localStorage.removeItem(storageKey);
    }
  }
}
