import { expect, test } from 'vitest';
import { missingImport, nameAt } from './cursor.ts';

test.each([
  ['x=$(array::jo‸in a ,)', { name: 'array::join', start: 5, end: 16, kind: 'function' }],
  ['source std.sh; import log ar‸', { name: 'ar', kind: 'module' }],
  ['import log; log::‸', { name: 'log::', kind: 'function' }],
  ['imp‸ort log', { name: 'import', kind: 'function' }],
  ['import ./ar‸ray', undefined],
  ['echo ${arr‸ay}', undefined],
  ['  # array::‸', undefined],
])('the name at the cursor in %s', (line, expected) => {
  const found = nameAt(line.replace('‸', ''), line.indexOf('‸') + 1);
  expect(found).toEqual(expected && expect.objectContaining(expected));
});

test.each([
  ['#!/bin/bash\n# About.\narray::', { line: 3, text: 'source std.sh\nimport array\n' }],
  ['. "$here/std.sh"\nimport log\n\narray::', { line: 3, text: 'import array\n' }],
  ['source std.sh\n# import array\narray::', { line: 2, text: 'import array\n' }],
  ['source std.sh; import log array\narray::', undefined],
])('the import that %j lacks', (script, expected) => {
  expect(missingImport(script.split('\n'), 'array')).toEqual(expected);
});
