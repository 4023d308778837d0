import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deferred } from '../../base/promises.ts';
import { Stopwatch } from './stopwatch.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('time spent suspended is not counted, whether the guest worked or slept', () => {
  const stopwatch = new Stopwatch();
  vi.advanceTimersByTime(5);
  stopwatch.sleep(2000);
  vi.advanceTimersByTime(2000);
  stopwatch.work();
  vi.advanceTimersByTime(60_000);
  stopwatch.sleep(100);
  vi.advanceTimersByTime(60_000);
  expect(stopwatch.read()).toEqual({ activeMs: 2005, idleMs: 2000 });
});

test('during downloads only work is counted', async () => {
  const stopwatch = new Stopwatch();
  const [first, second] = [deferred(), deferred()];
  const downloads = [first, second].map(({ promise }) => stopwatch.whileDownloading(promise));
  vi.advanceTimersByTime(7);
  stopwatch.sleep(1000);
  for (const [index, download] of [first, second].entries()) {
    vi.advanceTimersByTime(300);
    download.resolve();
    await downloads[index];
  }
  vi.advanceTimersByTime(20);
  expect(stopwatch.read()).toEqual({ activeMs: 27, idleMs: 20 });
});
