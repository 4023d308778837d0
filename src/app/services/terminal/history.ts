// One shell history for all projects and tabs, as on a computer of one's own. It is never part of a project.
import { concatBytes, sameBytes } from '../../../base/bytes.ts';
import type { TerminalOptions } from '../../../sandbox/index.ts';
import { openStore } from '../storage/store.ts';

/** A later format would take another key. The value is the history file's bytes, since zsh's are not UTF-8. */
const KEY = 'v1';
/** About a thousand commands, which is what bash reads of it. */
const MAX_BYTES = 64 * 1024;
const NEWLINE = 10;

const store = openStore('shell-history');

const asBytes = (stored: unknown): Uint8Array => (stored instanceof Uint8Array ? stored : new Uint8Array());

/** Adds what this terminal has added, so other tabs' commands stay. A history that was cleared or cut replaces all. */
export function mergeHistory(stored: Uint8Array, before: Uint8Array, now: Uint8Array): Uint8Array {
  const hasGrown = sameBytes(now.subarray(0, before.length), before);
  const merged = hasGrown ? concatBytes([stored, now.subarray(before.length)]) : now;
  if (merged.length <= MAX_BYTES) return merged.slice();
  return merged.slice(merged.indexOf(NEWLINE, merged.length - MAX_BYTES) + 1 || merged.length);
}

/** The options that give a terminal the saved history, and save what is typed in it. */
export async function loadHistory(): Promise<Pick<TerminalOptions, 'history' | 'onHistoryChanged'>> {
  let history = asBytes(await store.get(KEY));
  return {
    history,
    onHistoryChanged(now) {
      const before = history;
      history = now;
      void store.update(KEY, (stored) => mergeHistory(asBytes(stored), before, now));
    },
  };
}
