import { type Revision, sameRevision } from '../../../project/revision.ts';

/** A record that could be read. */
export interface Entry<Value> {
  key: string;
  value: Value;
  revision?: Revision;
}

export interface Save<Value> {
  value: Value;
  revision: Revision;
  base?: Revision;
}

export interface WriterEvents<Value> {
  /**
   * Another tab has changed or deleted the record, and this one had nothing unsaved. Gives whether the tab now shows
   * that. If it does not, its next save is a conflict.
   */
  onChange(entry: Entry<Value> | undefined): boolean;
  /** A save met a change that this tab had not seen. It and all later ones go to the saved project `copyId`. */
  onConflict(copyId: string): void;
}

/** `crypto.randomUUID` is missing on plain http, as when a room is served from a laptop. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}

/** What one tab knows of the record that it is editing. `Collection.edit` makes it. */
export class Writer<Value> {
  #key: string;
  #id = newId();
  #base: Revision | undefined;
  /** What the tab shows: its last save, or else what it last read. Absent while there is no record. */
  #shown: { revision?: Revision } | undefined;
  #hasConflict = false;
  readonly #events: WriterEvents<Value>;
  readonly #enqueue: (save: Save<Value>) => void;

  constructor(
    key: string,
    seen: Entry<Value> | undefined,
    events: WriterEvents<Value>,
    enqueue: (save: Save<Value>) => void,
  ) {
    this.#key = key;
    this.#base = seen?.revision;
    this.#shown = seen && { revision: seen.revision };
    this.#events = events;
    this.#enqueue = enqueue;
  }

  get key(): string {
    return this.#key;
  }

  /** Saves soon. Of a burst, only the last value is written. */
  save(value: Value): void {
    const savedAt = Math.max(Date.now(), (this.#shown?.revision?.savedAt ?? 0) + 1);
    const revision = { writer: this.#id, savedAt };
    this.#shown = { revision };
    this.#enqueue({ value, revision, base: this.#base });
  }

  /** After a conflict, goes on in the copy, if that is in the same collection. */
  continueIn(copyId: string): void {
    this.#key = copyId;
    this.#hasConflict = false;
  }

  /** From now on, a missing record means that another tab has deleted it. */
  onStored(revision: Revision): void {
    if (revision.writer === this.#id) this.#base ??= revision;
  }

  onConflict(revision: Revision, copyId: string): void {
    if (revision.writer !== this.#id || this.#hasConflict) return;
    this.#hasConflict = true;
    // Only the copy has this revision, so no later save can replace the original.
    this.#base = revision;
    this.#events.onConflict(copyId);
  }

  /** Takes what is stored, unless the tab shows it already or makes a save during the read. */
  async follow(read: () => Promise<Entry<Value> | undefined | 'unknown'>): Promise<void> {
    const shown = this.#shown;
    const entry = await read();
    if (entry === 'unknown' || this.#shown !== shown || this.#hasConflict) return;
    // In a copy, the writer's later saves may still be on their way.
    if (entry?.revision?.writer === this.#id) return;
    if (entry ? sameRevision(entry.revision, shown?.revision) : !shown) return;
    if (!this.#events.onChange(entry)) return;
    this.#id = newId();
    this.#base = entry?.revision;
    this.#shown = entry && { revision: entry.revision };
  }
}
