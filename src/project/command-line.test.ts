import fc from 'fast-check';
import { split } from 'shlex';
import { expect, test } from 'vitest';
import { commandLine } from './command-line.ts';

test('control characters are spelled out', () => {
  expect(commandLine(['main.sh', 'a\tb', "it's\n", 'a b', '\x1b[2J'])).toBe(
    String.raw`main.sh $'a\tb' $'it\'s\n' 'a b' $'\x1b[2J'`,
  );
});

test('the arguments field reads back what it shows', () => {
  const word = fc.string({ unit: fc.constantFrom(...'a1 \t\n\r\\\'"$\x01\x7f\x85é') });
  fc.assert(
    fc.property(fc.array(word), (words) => void expect(split(commandLine(words))).toEqual(words)),
    { seed: 1 },
  );
});
