import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commandLine, splitWords } from './command-line.ts';

test('control characters are spelled out', () => {
  expect(commandLine(['main.sh', 'a\tb', "it's\n", 'a b', '\x1b[2J'])).toBe(
    String.raw`main.sh $'a\tb' $'it\'s\n' 'a b' $'\x1b[2J'`,
  );
});

test('the arguments field reads back what it shows', () => {
  const word = fc.string({ unit: fc.constantFrom(...'a1 \t\n\r\\\'"$\x01\x7f\x85é') });
  fc.assert(
    fc.property(fc.array(word), (words) => void expect(splitWords(commandLine(words))).toEqual(words)),
    { seed: 1 },
  );
});

test.each([
  [String.raw`'a\\'"b" "\$x \n" c\ d ''`, ['a\\\\b', '$x \\n', 'c d', '']],
  ['  $HOME  *  ', ['$HOME', '*']],
  ['one "two', undefined],
  ['one\\', undefined],
])('%s is split as bash splits it', (text, words) => {
  expect(splitWords(text)).toEqual(words);
});
