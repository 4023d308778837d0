import { describe, expect, test } from 'vitest';
import { execCommand } from './exec-command.ts';
import { formatExecution } from './format.ts';
import { executionToJunit } from './junit.ts';
import { parseTap } from './tap.ts';

const shells = [
  ...['5.1', '5.2'].map((id) => ({ id, name: 'bash', version: `${id}.0` })),
  { id: 'dash', name: 'dash', version: '0.5' },
];

/** Judges made-up results. src/cli/exec has the real guest. */
function execute(resultOn, options = {}) {
  const exec = async ({ shell, onOutput }) => {
    const result = { outcome: 'exited', exitCode: 0, durationMs: 1500, stdout: '', ...resultOn(shell) };
    onOutput('stdout', Buffer.from(result.stdout));
    return result;
  };
  return execCommand({ shells, jobs: 2, exec }, { command: ['bats', 'test'], ...options });
}

describe('TAP', () => {
  test('is read with its directives, timings and diagnostics', () => {
    const lines = [
      '1..6',
      'ok 1 plain in 12ms',
      '\x1b[31mnot ok 2 - counts \\#1\x1b[0m',
      '# (in test file a.bats, line 3)',
      '    not ok 1 - a subtest',
      'ok 3 later # skip no network',
      'not ok 4 # TODO',
      'ok',
      'ok 6 strips a # comment\r',
    ];
    expect(parseTap(lines.join('\n'))).toEqual({
      planned: 6,
      tests: [
        { name: 'plain', status: 'passed', durationMs: 12, diagnostics: '' },
        { name: 'counts #1', status: 'failed', diagnostics: `${lines[3]}\n${lines[4]}\n` },
        { name: 'later', status: 'skipped', reason: 'no network', diagnostics: '' },
        { name: 'test 4', status: 'todo', diagnostics: '' },
        { name: 'test 5', status: 'passed', diagnostics: '' },
        { name: 'strips a # comment', status: 'passed', diagnostics: '' },
      ],
    });
  });

  test.each(['', 'ok\n', 'okay 1\n', 'not ok\nok then\n', 'ok 200\n', '1..3 are numbers\n'])(
    '%j is not TAP',
    (text) => expect(parseTap(text)).toBeUndefined(),
  );
});

test.each([
  [{}, 'passed', 'exit 0'],
  [{ exitCode: 3 }, 'failed', 'exit 3'],
  [
    { stdout: '1..1\nok 1\n1..2\nok 1 # SKIP\nnot ok 2 # todo\n' },
    'passed',
    'exit 0, 3 tests, 1 skipped, 1 to do',
  ],
  [{ stdout: '1..2\nok 1\nnot ok 2\n' }, 'failed', 'exit 0, 1 of 2 tests failed'],
  [{ stdout: '1..3\nok 1\n' }, 'failed', 'exit 0, 1 test, only 1 of 3 planned tests ran'],
  [{ stdout: 'ok 1\nBail out! no disk\n' }, 'failed', 'exit 0, 1 test, bailed out: no disk'],
  [{ outcome: 'timeout', exitCode: 137 }, 'failed', 'timed out'],
  [{ outcome: 'crashed', exitCode: 137 }, 'error', 'crashed'],
  [{ exitCode: 137, shortage: 'memory' }, 'error', 'out of memory'],
  [{ unfetched: ['/usr/bin/jq'] }, 'error', 'a tool could not be loaded'],
  [{ exitCode: 127, didNotStart: true }, 'error', 'the command did not start'],
])('%j has the verdict %s', async (result, verdict, status) => {
  expect(await execute(() => result)).toMatchObject({ verdict, runs: [{ status }, { status }] });
});

const MIXED = {
  5.1: { exitCode: 1, stdout: '1..3\nnot ok 1 <a> & "b"\n# got \x1b[1m\0]]>\nok 2 twin\n' },
  5.2: { stdout: '1..3\nok 1 <a> & "b"\nok 2 twin\nok 3 twin # skip\n' },
  dash: { outcome: 'crashed', exitCode: 137, notice: 'Linux crashed.' },
};
const executeMixed = () => execute((id) => MIXED[id], { shells: ['all', 'dash'] });

test('the report has a table, the output of what failed, and what did not run', async () => {
  expect(formatExecution(await executeMixed(), { notRun: true })).toBe(`\
bash 5.1  failed  exit 1, 1 of 2 tests failed, only 2 of 3 planned tests ran  (1.5 s)
bash 5.2  passed  exit 0, 3 tests, 1 skipped  (1.5 s)
dash      could not run  crashed  (1.5 s)

5.1   5.2   dash  test
FAIL  ok    -     <a> & "b"
ok    ok    -     twin
-     skip  -     twin

Output on bash 5.1:
  not ok 1 <a> & "b"
  # got ]]>

Output on dash:
  Linux crashed.

could not run on dash; failed on bash 5.1; passed on bash 5.2
not run on bash 3.2 to 5.0, 5.3 (not installed)
`);
});

test('JUnit has a case for each test, and one for a failure that they do not explain', async () => {
  const xml = executionToJunit(await executeMixed());
  expect(xml).toContain('<testsuites name="bats test" tests="7" failures="2" errors="1" skipped="1">');
  expect(xml).toContain(
    'name="&lt;a&gt; &amp; &quot;b&quot;"><failure message="not ok"># got ]]&gt;\n</failure>',
  );
  expect(xml).toMatch(/classname="bash 5.1" name="bats test".*<failure message=".*only 2 of 3/);
  expect(xml).toMatch(/classname="dash" name="bats test".*<error message="crashed">Linux crashed/);
  expect(executionToJunit(await execute(() => ({}))).match(/<testcase .*\/>/g)).toHaveLength(2);
});

test.each([
  [['./posix'], ['all'], 1],
  [['sh', 'portable'], ['all'], 1],
  [['./posix'], ['dash'], 0],
  [['./portable'], ['all'], 0],
  [['bash', 'posix'], ['all'], 0],
])('%j on %j warns %i times that bash is not under test', async (command, ids, count) => {
  const folder = { posix: '#!/usr/bin/env sh\n', portable: '#! /bin/bash -e\n' };
  expect((await execute(() => ({}), { command, folder, shells: ids })).warnings).toHaveLength(count);
});
