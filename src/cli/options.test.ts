import { Command } from 'commander';
import { expect, test } from 'vitest';
import { timeoutOption } from './options.ts';

test.each([
  [[], 30_000],
  [['--timeout', '2.007'], 2007],
  [['--timeout', '.0001'], 1],
  [['--timeout', '0'], Number.POSITIVE_INFINITY],
])('%j is a limit of %d ms', (args, timeout) => {
  expect(new Command().addOption(timeoutOption()).parse(args, { from: 'user' }).opts()).toEqual({ timeout });
});
