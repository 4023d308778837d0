import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { BootClock } from './boot-clock.ts';

beforeEach(() => vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => vi.useRealTimers());

test('starts at real time, however long the build has been running', () => {
  const clock = new BootClock();
  vi.advanceTimersByTime(300_000);
  clock.start();
  expect(clock.now()).toBe(300_000);
});

test('leaves out a hiccup of the host, but not a sleep that the guest asked for', () => {
  const clock = new BootClock();
  clock.start();
  vi.advanceTimersByTime(50);
  expect(clock.now()).toBeCloseTo(0.1);
  clock.allowSleep(20);
  vi.advanceTimersByTime(20);
  expect(clock.now()).toBeCloseTo(20.1);
});
