import { afterEach, expect, test, vi } from 'vitest';
import { deferred } from '../../base/promises.ts';
import { nameByContent } from './files.ts';
import { createToolReader } from './tool-reader.ts';

afterEach(() => vi.useRealTimers());

test('a slow fetch is reported to its end, and a quick one is not', async () => {
  const bytes = Uint8Array.of(1, 2, 3);
  const name = await nameByContent(bytes);
  const held = deferred();
  const onFetch = vi.fn();
  const read = async (_, { onProgress }) => {
    onProgress(1);
    await held.promise;
    onProgress(3);
    return bytes;
  };
  const readTool = createToolReader({ read }, onFetch);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

  const slow = readTool(name);
  vi.runAllTimers();
  held.resolve();
  expect(await slow).toBe(bytes);
  await readTool(name);
  vi.runAllTimers();
  expect(onFetch.mock.calls).toEqual([[{ loadedBytes: 1 }], [{ loadedBytes: 3 }], [undefined]]);
});
