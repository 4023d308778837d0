import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { packWorkshop } from '../../../../workshop/pack.ts';
import { keep, loadWorkshop, readEdition } from './sources.ts';

vi.mock('../../../services/machine/sandbox.ts', () => ({ baseUrl: 'https://site.example/' }));
vi.mock('../../../services/storage/store.ts', () => ({ openStore: () => new Map() }));

const packOf = (title) =>
  packWorkshop({
    'workshop.md': `---\nformat: 1\nid: intro\ntitle: ${title}\n---\n`,
    'steps/1-one/lesson.md': '---\ntitle: One\n---\nText',
  });

const source = { kind: 'url', url: 'https://host.example/intro.workshop' };

beforeEach(async () => {
  const pack = packOf('Old');
  await keep(source, await readEdition(pack, 'It'), pack);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => vi.useRealTimers());

test.each([
  ['a slow line brings the new edition', [3000, 6000, 9000], 'New'],
  ['a line that goes silent leaves the kept one', [1000, 2000, 9000], 'Old'],
])('%s', async (_, [first, second, end], title) => {
  const pack = packOf('New');
  vi.stubGlobal('fetch', async (_, { signal }) => {
    function start(stream) {
      signal.addEventListener('abort', () => stream.error(signal.reason));
      setTimeout(() => stream.enqueue(pack.slice(0, 10)), first);
      setTimeout(() => stream.enqueue(pack.slice(10)), second);
      setTimeout(() => signal.aborted || stream.close(), end);
    }
    return new Response(new ReadableStream({ start }));
  });
  const loading = loadWorkshop(source);
  await vi.advanceTimersByTimeAsync(end);
  vi.useRealTimers();
  expect((await loading).workshop.title).toBe(title);
});
