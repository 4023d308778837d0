import { expect, test } from 'vitest';
import { Source } from './source.ts';

const source = new Source(String.raw`echo   a >&2
list=(
  one # the first
  two
)
# echo b
x=$(
  echo b
)
echo b
find . -exec true \;
printf $'a\tb' \
  c
xecho z`);

test.each([
  ['as it is written', 'echo a 1>&2', 1, undefined, { line: 1, text: 'echo   a >&2' }],
  [
    'from its last line',
    'list=(one two)',
    5,
    undefined,
    { line: 2, endLine: 5, text: 'list=(\n  one # the first\n  two\n)' },
  ],
  ['inside its substitution, although a twin is nearer', 'echo b', 10, [7, 9], { line: 8, text: 'echo b' }],
  ['without losing its last character', 'find . -exec true \\;', 11, undefined, { line: 11 }],
  [
    'by its start, when bash has rewritten the rest',
    "printf 'a\tb' c",
    13,
    undefined,
    { line: 12, endLine: 13 },
  ],
])('a command is found %s', (_, command, line, within, place) => {
  expect(source.locate(command, line, within)).toEqual(place);
});

test("a command that is not there keeps bash's line", () => {
  expect(source.locate('ls -l', 10)).toEqual({ line: 10 });
  expect(source.locate('echo z', 14)).toEqual({ line: 14 });
});
