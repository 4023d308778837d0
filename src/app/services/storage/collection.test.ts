// Two pages on one database. Each has modules of its own, and hears the other's messages only when the test says so.
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let channels: { name: string; onmessage?: (event: unknown) => void }[];
let inFlight: (() => void)[];
/** The listeners for `pagehide`, of the page that was opened last. */
let onHide: (() => void)[];

class Channel {
  constructor(name) {
    this.name = name;
    channels.push(this);
  }
  postMessage(data) {
    for (const other of channels.filter((channel) => channel !== this && channel.name === this.name))
      inFlight.push(() => other.onmessage?.({ data }));
  }
}

function newBrowser() {
  [channels, inFlight] = [[], []];
  const items = Object.create({
    getItem: (key) => items[key] ?? null,
    setItem: (key, text) => Object.assign(items, { [key]: text }),
    removeItem: (key) => delete items[key],
  });
  vi.stubGlobal('localStorage', items);
  vi.stubGlobal('indexedDB', new IDBFactory());
}

const errors = [];
vi.stubGlobal('BroadcastChannel', Channel);
vi.stubGlobal('document', { addEventListener() {} });
vi.stubGlobal('addEventListener', (type, listener) => type === 'pagehide' && onHide.push(listener));
vi.stubGlobal('removeEventListener', () => {});
vi.stubGlobal('reportError', (error) => errors.push(error));
// No timer fires, so edits are written only when the test says so.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => {
  vi.restoreAllMocks();
  expect(errors.splice(0)).toEqual([]);
});

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await new Promise(setImmediate);
}

/** A page with an editor for lists of numbers. It opens the record `a`, as a reload does. */
async function openPage() {
  vi.resetModules();
  const { Collection } = await import('./collection.ts');
  const lists = new Collection('lists', {
    toRecord: (words) => ({ words }),
    fromRecord: ({ words }) => [...words],
    async keepCopy(key, words, revision) {
      const id = `${key}-${revision.writer}`;
      const { isStored, copy } = await lists.write(id, words, { revision });
      return copy ?? { id, isStored };
    },
  });
  let lifetime: AbortController;
  let writer: ReturnType<typeof lists.edit>;
  const page = {
    lists,
    words: [],
    get key() {
      return writer.key;
    },
    async open() {
      lifetime?.abort();
      lifetime = new AbortController();
      await lists.flush();
      const seen = await lists.get('a');
      page.words = seen?.value ?? [];
      writer = lists.edit('a', seen, lifetime.signal, {
        onChange(entry) {
          page.words = entry?.value ?? [];
          return true;
        },
        onConflict: (copyId) => writer.continueIn(copyId),
      });
    },
    type(word) {
      page.words = [...page.words, word];
      writer.save(page.words);
    },
    /** A closing page's last write may or may not reach the database, and it never gets to clear its journal. */
    async close({ writes }) {
      const flush = vi.spyOn(lists, 'flush');
      if (!writes) flush.mockResolvedValue(undefined);
      for (const listener of listeners) listener();
      const journals = { ...localStorage };
      await flush.mock.results[0]?.value;
      Object.assign(localStorage, journals);
      lifetime.abort();
    },
  };
  const listeners = [];
  onHide = listeners;
  await page.open();
  return page;
}

async function settle(pages) {
  for (let round = 0; round < 3; round++) {
    for (const page of pages) await page.lists.flush();
    for (const deliver of inFlight.splice(0)) deliver();
    await turns(12);
  }
}

const stored = async ({ lists }) => (await lists.list()).entries.map(({ value }) => value);

const action = fc.record({
  tab: fc.constantFrom(0, 1),
  kind: fc.constantFrom('type', 'type', 'type', 'save', 'save', 'hear', 'hear', 'delete', 'reload', 'crash'),
  /** How far what has been started gets before the next action. */
  wait: fc.nat(8),
});

test('under random edits, deletions and reloads, no word is lost, nothing is revived, and the tabs agree', async () => {
  const holds = fc.asyncProperty(fc.array(action, { minLength: 10, maxLength: 30 }), async (actions) => {
    newBrowser();
    const pages = [await openPage(), await openPage()];
    const typed = [];
    const deleted = new Set();
    for (const { tab, kind, wait } of actions) {
      const page = pages[tab];
      if (kind === 'type') page.type(typed.push(typed.length) - 1);
      else if (kind === 'save') void page.lists.flush();
      else if (kind === 'hear') for (const deliver of inFlight.splice(0)) deliver();
      else if (kind === 'delete') {
        await page.lists.remove('a', (words) => words.every((word) => deleted.add(word)));
        await page.open();
      } else {
        await page.close({ writes: kind === 'reload' });
        pages[tab] = await openPage();
      }
      await turns(wait);
    }
    await settle(pages);

    const kept = (await stored(pages[0])).flat();
    expect(typed.filter((word) => !kept.includes(word) && !deleted.has(word))).toEqual([]);
    expect((await pages[0].lists.get('a'))?.value.filter((word) => deleted.has(word)) ?? []).toEqual([]);
    for (const page of pages) expect(page.words).toEqual((await page.lists.get(page.key))?.value ?? []);
  });
  await fc.assert(holds, { seed: 13, numRuns: 60 });
});

test('tabs that take turns make no copy, even when a closed one leaves its journal behind', async () => {
  newBrowser();
  const [left, right] = [await openPage(), await openPage()];
  left.type(1);
  await left.close({ writes: true });
  await settle([right]);
  right.type(2);
  await settle([right]);
  expect(await stored(right)).toEqual([[1, 2]]);
  await right.lists.remove('a');
  expect(await stored(await openPage())).toEqual([]);
});

test('a save that waited for room does not overwrite what another tab stored meanwhile', async () => {
  newBrowser();
  const [left, right] = [await openPage(), await openPage()];
  left.type(1);
  await settle([left, right]);
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('No room.', 'QuotaExceededError');
  });
  left.type(2);
  await left.lists.flush();
  put.mockRestore();
  right.type(3);
  await settle([right, left]);
  expect(await stored(right)).toEqual([
    [1, 3],
    [1, 2],
  ]);
});

test('Undo does not put a record back over a newer one', async () => {
  newBrowser();
  const { lists } = await openPage();
  await lists.replace('b', () => [1]);
  const undo = await lists.remove('b');
  await lists.replace('b', () => [2]);
  expect(await undo()).toBe(false);
  expect(await lists.get('b')).toHaveProperty('value', [2]);
});
