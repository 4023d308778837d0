import { expect, test } from 'vitest';
import { toBytes, toText } from '../../../base/bytes.ts';
import { mergeHistory } from './history.ts';

const merge = (...texts) => toText(mergeHistory(...texts.map(toBytes)));

test("a tab adds its commands to another tab's, and clearing the history clears it", () => {
  expect(merge('ls\nother\n', 'ls\n', 'ls\nmine\n')).toBe('ls\nother\nmine\n');
  expect(merge('ls\nsecret\n', 'ls\nsecret\n', '')).toBe('');
});

test('a long history loses its oldest commands, as whole lines', () => {
  expect(merge('echo older\n'.repeat(10_000), '', 'new\n')).toMatch(/^(echo older\n){5900,6000}new\n$/);
});
