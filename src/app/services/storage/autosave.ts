/** Long enough to gather a burst of typing, short enough that a crash costs a word. */
const DELAY_MS = 300;

export interface Autosave {
  /** Saves soon. Only the last value for a key is asked for, and it must be JSON. */
  save(key: string, value: () => unknown): void;
  /** Resolves once all is saved, including what a closed tab left behind. Await it before reading. */
  flush(): Promise<void>;
  /** Call it after `flush`, before deleting or replacing a value: one that storage refused is tried at each flush. */
  forget(key: string): void;
}

/** localStorage can be full or blocked as well. Then the database's own write is the only chance. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * Saving for things that change at each keystroke. A closing page cannot wait for the database, so what is
 * still unsaved then goes to localStorage, which is synchronous, and the next page hands it to `write`.
 * `write` resolves to whether the value was stored: `openStore(name).set` will do.
 */
export function createAutosave(
  name: string,
  write: (key: string, value: unknown) => Promise<boolean>,
): Autosave {
  const prefix = `bashlab.unsaved.${name}.`;
  const journalKey = prefix + Math.random().toString(36).slice(2);
  const unsaved = new Map<string, () => unknown>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function recover(): Promise<void> {
    const journals = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(prefix))) ?? [];
    for (const journal of journals) {
      const entries = attempt(() => Object.entries(JSON.parse(localStorage.getItem(journal) ?? '{}'))) ?? [];
      // What `write` cannot make sense of would fail again at every visit.
      const stored = await Promise.allSettled(entries.map(async ([key, value]) => write(key, value)));
      if (stored.every((result) => result.status === 'rejected' || result.value))
        localStorage.removeItem(journal);
    }
  }

  async function writeUnsaved(): Promise<void> {
    for (const [key, value] of [...unsaved]) {
      const stored = await write(key, value());
      if (stored && unsaved.get(key) === value) unsaved.delete(key);
    }
    if (unsaved.size === 0) attempt(() => localStorage.removeItem(journalKey));
  }

  let queue: Promise<void> | undefined;
  function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    queue = (queue ?? recover()).then(writeUnsaved).catch(reportError);
    return queue;
  }

  function writeJournal(): void {
    if (unsaved.size === 0) return;
    const values = Object.fromEntries([...unsaved].map(([key, value]) => [key, value()]));
    attempt(() => localStorage.setItem(journalKey, JSON.stringify(values)));
    void flush();
  }

  return {
    save(key, value) {
      // A function of its own, so that `writeUnsaved` can tell this value from a later one.
      unsaved.set(key, () => value());
      timer ??= setTimeout(flush, DELAY_MS);
      // Adding the same listener again does nothing.
      addEventListener('pagehide', writeJournal);
      document.addEventListener('visibilitychange', writeJournal);
    },
    flush,
    forget: (key) => void unsaved.delete(key),
  };
}
