import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { mapConcurrently } from './concurrently.ts';
import { deferred } from './promises.ts';

test('keeps the limit filled while an early task is slow', async () => {
  const ends = [deferred(), deferred(), deferred(), deferred()];
  const started = [];
  const results = mapConcurrently(ends, 2, (end, index) => {
    started.push(index);
    return end.promise.then(() => index);
  });
  await tick();
  expect(started).toEqual([0, 1]);
  ends[1].resolve();
  await tick();
  expect(started).toEqual([0, 1, 2]);
  for (const end of ends) end.resolve();
  expect(await Promise.all(results)).toEqual([0, 1, 2, 3]);
});

test('starts nothing after a failure', async () => {
  const started = [];
  const results = mapConcurrently(['a', 'b', 'c'], 1, async (item) => {
    started.push(item);
    if (item === 'b') throw new Error('no b');
  });
  await expect(results[2]).rejects.toThrow('no b');
  expect(started).toEqual(['a', 'b']);
});
