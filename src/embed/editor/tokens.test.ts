import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indentAfter, tokenize } from './tokens.ts';

const coloured = (script) =>
  tokenize(script).flatMap(([kind, text]) => (kind === 'plain' ? [] : `${kind} ${text}`));

test.each([
  ['if a; then echo done; fi', ['keyword if', 'keyword then', 'keyword fi']],
  ["echo ${#a} a#b # it's", ['variable ${#a}', "comment # it's"]],
  [String.raw`echo "a $b" '$c' \$d`, ['string "a ', 'variable $b', 'string "', "string '$c'"]],
  ["cat <<EOF\nit's\nEOF\necho $a", ["string <<EOF\nit's\nEOF", 'variable $a']],
])('%j has its colours', (script, expected) => {
  expect(coloured(script)).toEqual(expected);
});

test('no text is lost or added', () => {
  const part = fc.constantFrom(...'"\'\\$#{}\n <aé', 'if', '<<a');
  const keepsText = (script) =>
    tokenize(script)
      .map(([, text]) => text)
      .join('') === script;
  fc.assert(fc.property(fc.string({ unit: part }), keepsText), { seed: 1 });
});

test.each([
  ['  echo a', '  '],
  ['for a in b; do', '  '],
  ['f() {\n\tif a; then', '\t\t'],
  ['echo what to do', ''],
])('after %j comes %j', (before, indent) => {
  expect(indentAfter(before, before)).toBe(indent);
});
