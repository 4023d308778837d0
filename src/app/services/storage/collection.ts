// The one way in which people's work is saved. A write is judged against what is stored, inside one transaction, and
// every tab hears of it. So no tab overwrites, revives or hides what another did.
import { messageOf } from '../../../base/errors.ts';
import { Queue } from '../../../base/promises.ts';
import { judgeSave, type Revision, type Stamp, stampOf } from '../../../project/revision.ts';
import { notify } from '../notices/store.ts';
import { Journal } from './journal.ts';
import { askForLastingStorage } from './lasting.ts';
import { type ChangeListener, openStore, type Store } from './store.ts';
import { type Entry, newId, type Save, Writer, type WriterEvents } from './writer.ts';

/** Long enough to gather a burst of typing, short enough that a crash costs a word. */
const DELAY_MS = 300;

/** A record that is damaged, or from a newer Bashlab. Nothing but `remove` changes it. */
export interface Unreadable {
  key: string;
  problem: string;
  record: unknown;
}

export interface Copy {
  id: string;
  isStored: boolean;
}

export interface Format<Value> {
  /** It must give JSON, if the collection is used with `edit`. */
  toRecord(value: Value): object;
  /** Throws if the record cannot be read. */
  fromRecord(record: unknown): Value;
  /** For a value of which an edit holds only a part. */
  applyEdit?(stored: Value | undefined, edited: Value): Value;
  /** Keeps an edit that met another tab's change as a saved project. Gives nothing if it holds no work. */
  keepCopy?(key: string, edited: Value, revision: Revision): Promise<Copy | undefined>;
}

export class Collection<Value> {
  readonly #store: Store;
  readonly #format: Format<Value>;
  readonly #journal: Journal;
  readonly #queue = new Queue();
  readonly #unsaved = new Map<string, Save<Value>>();
  readonly #writers = new Set<Writer<Value>>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isListening = false;

  constructor(name: string, format: Format<Value>) {
    this.#store = openStore(name);
    this.#journal = new Journal(name);
    this.#format = format;
  }

  async get(key: string): Promise<Entry<Value> | Unreadable | undefined> {
    return this.#read(key, await this.#store.get(key));
  }

  async list(prefix = ''): Promise<{ entries: Entry<Value>[]; unreadable: Unreadable[] }> {
    const all = (await this.#store.entries(prefix)).flatMap(([key, record]) => this.#read(key, record) ?? []);
    return {
      entries: all.filter((item) => 'value' in item),
      unreadable: all.filter((item) => 'problem' in item),
    };
  }

  subscribe(listener: ChangeListener, signal?: AbortSignal): void {
    this.#store.subscribe(listener, signal);
  }

  /** For a record that changes at each keystroke. `seen` is what the tab shows. It ends with the signal. */
  edit(
    key: string,
    seen: Entry<Value> | undefined,
    signal: AbortSignal,
    events: WriterEvents<Value>,
  ): Writer<Value> {
    this.#listen();
    const writer: Writer<Value> = new Writer(key, seen, events, (save) => {
      if (!this.#writers.has(writer)) return;
      this.#unsaved.set(writer.key, save);
      this.#timer ??= setTimeout(() => this.flush(), DELAY_MS);
    });
    this.#writers.add(writer);
    signal.addEventListener('abort', () => this.#writers.delete(writer));
    // The record may have changed since it was read.
    void this.flush().then(() => this.#follow(key));
    return writer;
  }

  /** Resolves once all edits are written, including those that other tabs left behind. Await it before reading. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return this.#queue.add(() => this.#writeUnsaved()).catch(reportError);
  }

  /**
   * Stores what `decide` makes of the present value, unless that is `undefined`, and resolves to whether it did.
   * This tab's writer for the key ends, so open the record again.
   */
  async replace(key: string, decide: (present: Value | undefined) => Value | undefined): Promise<boolean> {
    await this.#endEditing(key);
    askForLastingStorage();
    const revision = { writer: newId(), savedAt: Date.now() };
    return this.#change(key, decide, (stored) => ({ revision, base: stored.revision }));
  }

  /** Like `replace`, for the parts that `applyEdit` leaves alone. It is no conflict for a tab that is editing. */
  amend(key: string, decide: (present: Value | undefined) => Value | undefined): Promise<boolean> {
    return this.#change(key, decide, (stored) => stored);
  }

  /**
   * Deletes the record, if `isMeant` accepts it. Resolves to a function that puts it back, which gives `false` if
   * the key has been taken since.
   */
  async remove(key: string, isMeant?: (present: Value) => boolean): Promise<() => Promise<boolean>> {
    await this.#endEditing(key);
    let removed: unknown;
    await this.#store.update(key, (record) => {
      const present = isMeant && this.#read(key, record);
      const stays = present && !('value' in present && isMeant(present.value));
      removed = stays ? undefined : record;
      return stays ? record : undefined;
    });
    return async () => {
      let isVacant = false;
      await this.#store.update(key, (record) => {
        isVacant = record === undefined;
        return record ?? removed;
      });
      return isVacant;
    };
  }

  /** Writes an edit at once, or makes a copy of it. `isStored` says whether it will outlive the page. */
  async write(key: string, edited: Value, stamp: Stamp): Promise<{ isStored: boolean; copy?: Copy }> {
    const { toRecord, applyEdit, keepCopy } = this.#format;
    let hasConflict = false;
    const isStored = await this.#store.update(key, (record) => {
      const present = this.#read(key, record);
      hasConflict = present !== undefined && 'problem' in present;
      if (present && 'problem' in present) return record;
      const verdict = judgeSave(stampOf(record), stamp);
      const next = toRecord(applyEdit?.(present?.value, edited) ?? edited);
      // Two tabs that came to the same result have nothing to keep apart.
      hasConflict =
        verdict === 'conflict' && JSON.stringify(next) !== JSON.stringify(present && toRecord(present.value));
      return verdict === 'replace' ? { ...next, ...stamp } : record;
    });
    if (!hasConflict) return { isStored };
    const copy = await keepCopy?.(key, edited, stamp.revision ?? { writer: newId(), savedAt: Date.now() });
    return { isStored: copy?.isStored ?? true, copy };
  }

  #read(key: string, record: unknown): Entry<Value> | Unreadable | undefined {
    if (record === undefined) return undefined;
    try {
      return { key, value: this.#format.fromRecord(record), revision: stampOf(record).revision };
    } catch (error) {
      return { key, problem: messageOf(error), record };
    }
  }

  async #change(
    key: string,
    decide: (present: Value | undefined) => Value | undefined,
    restamp: (stored: Stamp) => Stamp,
  ): Promise<boolean> {
    let isChanged = false;
    await this.#store.update(key, (record) => {
      const present = this.#read(key, record);
      const value = present && 'problem' in present ? undefined : decide(present?.value);
      isChanged = value !== undefined;
      return value === undefined ? record : { ...this.#format.toRecord(value), ...restamp(stampOf(record)) };
    });
    return isChanged;
  }

  #writersOf(key: string | undefined): Writer<Value>[] {
    return [...this.#writers].filter((writer) => key === undefined || writer.key === key);
  }

  async #endEditing(key: string): Promise<void> {
    for (const writer of this.#writersOf(key)) this.#writers.delete(writer);
    await this.flush();
    // A save that storage refused would be tried again, over what comes next.
    this.#unsaved.delete(key);
  }

  async #writeUnsaved(): Promise<void> {
    // Journals come first, so that none is replayed after this tab has built on it or deleted it.
    await this.#journal.recover(async (key, record) => {
      const { isStored, copy } = await this.write(key, this.#format.fromRecord(record), stampOf(record));
      if (copy) notify('Two tabs changed the same work at once. One version is in Projects, as a copy.');
      return isStored;
    });
    for (const [key, save] of [...this.#unsaved]) {
      const { value, revision, base } = save;
      askForLastingStorage();
      const { isStored, copy } = await this.write(key, value, { revision, base });
      for (const writer of this.#writersOf(key)) {
        if (copy) writer.onConflict(revision, copy.id);
        else if (isStored) writer.onStored(revision);
      }
      const waiting = this.#unsaved.get(key);
      if (waiting === save && isStored) this.#unsaved.delete(key);
      // A save that was made during the write could not know how that would end.
      else if (waiting?.revision.writer === revision.writer && isStored)
        waiting.base = copy ? revision : (waiting.base ?? revision);
      this.#follow(key);
    }
    if (this.#unsaved.size === 0) this.#journal.clear();
  }

  #follow(key: string | undefined): void {
    for (const writer of this.#writersOf(key)) {
      // An unsaved edit is judged when it is written, and the writer follows after that.
      if (this.#unsaved.has(writer.key)) continue;
      void writer.follow(async () => {
        const present = await this.get(writer.key);
        return this.#writers.has(writer) && !(present && 'problem' in present) ? present : 'unknown';
      });
    }
  }

  #listen(): void {
    if (this.#isListening) return;
    this.#isListening = true;
    const saveBeforeLeaving = () => {
      if (this.#unsaved.size === 0) return;
      const toRecord = ({ value, ...stamp }: Save<Value>) => ({ ...this.#format.toRecord(value), ...stamp });
      this.#journal.write([...this.#unsaved].map(([key, save]) => [key, toRecord(save)]));
      void this.flush();
    };
    addEventListener('pagehide', saveBeforeLeaving);
    document.addEventListener('visibilitychange', saveBeforeLeaving);
    addEventListener('storage', ({ key, newValue }) => {
      if (newValue !== null && this.#journal.isAnotherTabs(key)) void this.flush();
    });
    this.subscribe((key) => this.#follow(key));
  }
}
