import { expect, test } from 'vitest';
import { arrangeInPages, PAGE_ROOM } from './pages.ts';

test('the busiest callers share a page, no page overflows, and the hottest comes first', () => {
  const [a, b, c, d] = [1, 1, 9, 9].map((heat, index) => ({
    name: 'abcd'[index],
    bytes: PAGE_ROOM / 2,
    heat,
  }));
  const links = [
    { from: b, to: c, count: 1 },
    { from: a, to: b, count: 5 },
    { from: c, to: d, count: 4 },
  ];
  expect(arrangeInPages([a, b, c, d], links)).toEqual([
    [c, d],
    [a, b],
  ]);
});
