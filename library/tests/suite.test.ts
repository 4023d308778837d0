import { expect, test } from 'vitest';
import { readReport, runNatively } from './suite.ts';

test('a file passes when every planned case does', () => {
  expect(readReport('ok 1 - a\nok 2 - b # SKIP why\n1..2\n', 0)).toEqual({
    cases: 2,
    skipped: 1,
    problems: '',
  });
});

test.each([
  ['a failed case', 'not ok 1 - a\n1..1\n', 0, 'not ok 1 - a'],
  ['no plan', 'ok 1 - a\n', 0, 'no plan agrees'],
  ['a plan for more cases', 'ok 1 - a\n1..2\n', 0, 'no plan agrees'],
  ['no cases', '1..0\n', 0, 'no plan agrees'],
  ['stray output', 'line 3: syntax error\nok 1 - a\n1..1\n', 0, 'syntax error'],
  ['a bad status', 'ok 1 - a\n1..1\n', 137, 'status 137'],
])('a file fails with %s', (_, output, exitCode, problem) => {
  expect(readReport(output, exitCode).problems).toContain(problem);
});

test('a bash that cannot be started fails', () => {
  expect(runNatively('/no/such/bash', 'array').problems).toContain('ENOENT');
});
