import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deferred } from '../base/promises.ts';
import { SandboxPool } from './pool.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const later = () => vi.advanceTimersByTimeAsync(1000);

/** Members that only say which of them got a call. A run lasts until its `end` resolves. */
function poolOf(jobs, start = async () => {}) {
  const members = [];
  const clone = () => {
    const number = members.length;
    const member = {
      terminalCount: 0,
      clone,
      getMachine: start,
      close: vi.fn(),
      run: async ({ end }) => (await end?.promise) ?? number,
      async openTerminal() {
        member.terminalCount++;
        return { number };
      },
    };
    members.push(member);
    return member;
  };
  return { pool: new SandboxPool(clone(), jobs), members };
}

test('short runs share one machine, and runs that wait get more, up to the limit', async () => {
  const { pool, members } = poolOf(3);
  expect(await Promise.all([pool.run({}), pool.run({})])).toEqual([0, 0]);
  await later();
  expect(members).toHaveLength(1);

  const end = deferred();
  const runs = Promise.all([1, 2, 3, 4].map(() => pool.run({ end })));
  await later();
  end.resolve();
  expect(await runs).toEqual([0, 1, 2, 0]);
  await pool.close();
  expect(members.map(({ close }) => close.mock.calls.length)).toEqual([1, 1, 1]);
});

test('a waiting run answers an abort, and the end of the pool', async () => {
  const { pool } = poolOf(2, () => deferred().promise);
  const stopper = new AbortController();
  void pool.run({ end: deferred() });
  const [aborted, closed] = [pool.run({ signal: stopper.signal }), pool.run({})];
  await later();
  stopper.abort();
  expect(await aborted).toMatchObject({ outcome: 'stopped' });
  await pool.close();
  expect(await closed).toMatchObject({ outcome: 'stopped' });
  await expect(pool.run({})).rejects.toThrow('closed');
});

test('a machine that cannot start is not tried again, and its run goes to another', async () => {
  const { pool, members } = poolOf(4, () => Promise.reject(new Error('out of memory')));
  const end = deferred();
  const runs = Promise.all([pool.run({ end }), pool.run({})]);
  await later();
  await later();
  end.resolve();
  expect([await runs, members.length]).toEqual([[0, 0], 2]);
});

test('terminals spread over the machines, and never keep a run waiting for ever', async () => {
  const { pool } = poolOf(2);
  const terminals = Promise.all([1, 2, 3].map(() => pool.openTerminal({})));
  await later();
  expect(await terminals).toEqual([{ number: 0 }, { number: 1 }, { number: 0 }]);
  expect(await pool.run({})).toBe(1);
});
