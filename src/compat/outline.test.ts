import { expect, test } from 'vitest';
import { findDefinitions, findNameAt } from './outline.ts';

test('lists functions and variables with their comments and scopes', () => {
  const script =
    '#!/bin/bash\n# Says hello.\nmy::greet() {\n  local who=$1\n  total=1\n}\ntotal=2\nread -r line\nfor item in a; do :; done';
  expect(
    findDefinitions(script).map(({ kind, name, range, within }) => [kind, name, range.line, within]),
  ).toEqual([
    ['command', 'my::greet', 3, undefined],
    ['variable', 'who', 4, [3, 6]],
    ['variable', 'total', 5, undefined],
    ['variable', 'line', 8, undefined],
    ['variable', 'item', 9, undefined],
  ]);
  expect(findDefinitions(script)[0].excerpt).toBe('# Says hello.\nmy::greet() {');
});

test.each([
  ['ec‸ho a', 'command echo'],
  ['command re‸ad a', 'command read'],
  ['x="$(my::gr‸eet)"', 'command my::greet'],
  ['wh‸ile a; do b; done', 'command while'],
  ['echo "${na‸me:-x}"', 'variable name'],
  ['echo $((1 + na‸me))', 'variable name'],
  ['echo "$‸?"', 'variable ?'],
  ['read -r li‸ne', 'variable line'],
  ['echo re‸ad', undefined],
  ["echo '$na‸me'", undefined],
  ['a # re‸ad', undefined],
])('the name at the mark in %j is %s', (text, expected) => {
  const found = findNameAt(text.replace('‸', ''), text.indexOf('‸'));
  expect(found && `${found.kind} ${found.name}`).toBe(expected);
});
