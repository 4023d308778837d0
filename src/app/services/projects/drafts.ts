import { messageOf } from '../../../base/errors.ts';
import { type Draft, fromDraftJson, judgeSave, toDraftJson } from '../../../project/draft.ts';
import { createStore } from '../state/stores.ts';
import { createAutosave } from '../storage/autosave.ts';
import { openStore } from '../storage/store.ts';

export type SavedDraft = { id: string; draft: Draft };
export type DamagedDraft = { id: string; problem: string; record: unknown };

const store = openStore('drafts');
const autosave = createAutosave('drafts', write);
const otherTabs = new BroadcastChannel('bashlab.drafts');

export interface Diversion {
  writer: string;
  from: string;
  to: string;
}

interface DraftEvents {
  /** Rises when any tab changes the list. */
  changes: number;
  /** The last save of this tab's that met another tab's work, and went to a copy instead. */
  diversion?: Diversion;
}

export const useDraftEvents = createStore<DraftEvents>('draftEvents', () => ({ changes: 0 }));

function countChange(): void {
  useDraftEvents.setState(({ changes }) => ({ changes: changes + 1 }));
}

export function listenToOtherTabs(): void {
  otherTabs.onmessage = countChange;
}

function announceChange(): void {
  countChange();
  otherTabs.postMessage(null);
}

/** `crypto.randomUUID` is missing on plain http, as when a room is served from a laptop. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}

async function write(id: string, json: unknown): Promise<boolean> {
  let conflict = false;
  const stored = await store.update(id, (old) => {
    const verdict = judgeSave(old, json);
    conflict = verdict === 'conflict';
    return verdict === 'replace' ? json : old;
  });
  if (!conflict) {
    announceChange();
    return stored;
  }
  const { writer } = fromDraftJson(json).revision;
  // Not a random id, so that further saves on their way to the old one join the same copy.
  const to = `${id}-${writer}`;
  const copied = await write(to, json);
  useDraftEvents.setState({ diversion: { writer, from: id, to } });
  return copied;
}

export function saveDraftSoon(id: string, draft: Draft): void {
  autosave.save(id, () => toDraftJson(draft));
}

function parse(id: string, record: unknown): SavedDraft | DamagedDraft {
  try {
    return { id, draft: fromDraftJson(record) };
  } catch (error) {
    return { id, problem: messageOf(error), record };
  }
}

export const flushDrafts = autosave.flush;

export async function readDraft(id: string): Promise<SavedDraft | DamagedDraft | undefined> {
  const record = await store.get(id);
  return record === undefined ? undefined : parse(id, record);
}

/** The last edited comes first. */
export async function listDrafts(): Promise<{ saved: SavedDraft[]; damaged: DamagedDraft[] }> {
  const all = (await store.entries()).map(([id, record]) => parse(id, record));
  const saved = all.filter((entry) => 'draft' in entry);
  saved.sort((a, b) => b.draft.revision.savedAt - a.draft.revision.savedAt);
  return { saved, damaged: all.filter((entry) => 'problem' in entry) };
}

/** Resolves to a function that undoes it. */
export async function deleteDraft(id: string): Promise<() => Promise<void>> {
  await flushDrafts();
  autosave.forget(id);
  const record = await store.get(id);
  await store.delete(id);
  announceChange();
  return async () => {
    await store.update(id, (current) => current ?? record);
    announceChange();
  };
}
