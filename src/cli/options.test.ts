import { Command } from 'commander';
import { expect, test } from 'vitest';
import { shellsOption, timeoutOption } from './options.ts';

test.each([
  [[], 30_000],
  [['--timeout', '2.007'], 2007],
  [['--timeout', '.0001'], 1],
  [['--timeout', '0'], Number.POSITIVE_INFINITY],
])('%j is a limit of %d ms', (args, timeout) => {
  expect(new Command().addOption(timeoutOption()).parse(args, { from: 'user' }).opts()).toEqual({ timeout });
});

test('shells are repeated, or listed with commas', () => {
  const args = ['--shell', '5.1,5.2', '--shell', 'dash'];
  const { shell } = new Command().addOption(shellsOption()).parse(args, { from: 'user' }).opts();
  expect(shell).toEqual(['5.1', '5.2', 'dash']);
});
