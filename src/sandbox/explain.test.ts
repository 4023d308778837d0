import { expect, test } from 'vitest';
import { explainFailure } from './explain.ts';

test('a missing program is explained, and a builtin that this shell lacks is not taken for one', () => {
  expect(explainFailure('main.sh: line 1: docker: command not found\n')).toContain(
    'No program called docker',
  );
  expect(explainFailure('main.sh: line 1: mapfile: command not found\n')).toBeUndefined();
  expect(explainFailure('main.sh: 1: declare: not found\n')).toBeUndefined();
});
