import { expect, test } from 'vitest';
import { parseTracePath, toTraceLink } from './address.ts';

test.each([
  [{ step: 0 }, '#trace/1/v1/abc0'],
  [{ step: 11, shells: ['4.2', '4.3'] }, '#trace/12-4.2-4.3/v1/abc0'],
])('%j is written as %s, and read back', (request, link) => {
  expect(toTraceLink('#v1/abc0', request)).toBe(link);
  expect(parseTracePath(link.slice('#trace/'.length))).toEqual({ request, fragment: 'v1/abc0' });
});

test.each(['', '3', 'x/v1/abc0', '1-a/v1/abc0', '1/trace/1/code=true'])('%j is refused', (path) => {
  expect(() => parseTracePath(path)).toThrow('cut off or damaged');
});
