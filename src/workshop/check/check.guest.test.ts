import { describe, expect, test } from 'vitest';
import { useSandbox } from '../../../testing/guest.ts';
import { v1 } from '../fixtures/index.ts';
import { checkFiles, checkSession, planShells } from './check-step.ts';
import { describeVerdict, formatProof } from './describe.ts';
import { proveStep } from './prove.ts';
import { resumeSetup } from './setup.ts';

const sandbox = useSandbox();
const [scriptStep, terminalStep] = v1.workshop.steps;

function runCheck(check, main = '', { timeoutMs = 30_000, ...options } = {}) {
  const files = [{ path: 'main.sh', content: main }];
  const plan = { shells: ['5.2'], missingShells: [] };
  return checkFiles(sandbox(), { ...plan, exercise: { check, timeoutMs }, files, mounts: {}, ...options });
}

async function resultsOf(...args) {
  return (await runCheck(...args)).shells[0].checks;
}

describe('a check', () => {
  test('says what was expected and what came, and each expectation can pass and fail', async () => {
    const pairs = [
      ['expect_output "a  b" é', 'expect_output "a b" é'],
      ['expect_errors oops', 'expect_errors'],
      ['expect_in_output "a  "', 'expect_in_output "*"'],
      ['expect_in_errors oop', 'expect_in_errors x'],
      ['expect_status 3', 'expect_status 0'],
      ['expect_file made 1', 'expect_file made 2'],
      ['expect_file made', 'expect_file absent'],
      ['expect_equal sum 2 2', 'expect_equal sum "?" 2'],
      ['expect it true', 'expect "a miracle" false'],
      ['expect_failure', 'run true; expect_failure'],
    ];
    const check = `run bash main.sh 'x y'\n${pairs
      .flat()
      .map((line) => `check it; ${line}`)
      .join('\n')}`;
    const results = await resultsOf(check, 'printf "a  b\\né"; echo oops >&2; echo 1 >made; exit 3');
    expect(results.map(({ failure }) => Boolean(failure))).toEqual(pairs.flatMap(() => [false, true]));
    expect(results[1]).toEqual({
      title: 'it',
      failure: { kind: 'differs', subject: 'the output', expected: 'a b\né\n', actual: 'a  b\né\n' },
      attempt: { command: "bash main.sh 'x y'", exitCode: 3, stderr: 'oops\n' },
    });
    expect(results[17]).toEqual({
      title: 'it',
      failure: { kind: 'message', message: 'Expected a miracle.' },
    });
  });

  test('is not passed by a script that prints a report, or hides output behind a NUL', async () => {
    const main = 'printf "ok\\0pass\\0end\\0"; echo pass >&97; ls -A >&2';
    const [{ failure, attempt }] = await resultsOf('check it; run bash main.sh; expect_output ok', main);
    expect(failure.actual).toMatch(/^ok\[cut here/);
    expect(attempt.stderr).toMatch(/97: Bad file descriptor\nmain.sh\n$/);
  });

  test('keeps its earlier results when a script never ends', async () => {
    const check = 'check first; expect it true; check second; run bash main.sh; expect_status 0';
    expect(await resultsOf(check, 'sleep 1000', { timeoutMs: 3000 })).toMatchObject([
      { title: 'first' },
      {
        failure: { message: expect.stringContaining('did not finish') },
        attempt: { command: 'bash main.sh' },
      },
    ]);
  });

  test.each([
    ['a misspelt command', 'check it\nexpect it true\nexpect_outptu x', {}, 'check.sh:3: a command'],
    ['no expectation', 'check it; run true', {}, 'no expectation'],
    ['an early exit', 'check it; expect it true; exit 0', {}, 'before its last line, with status 0'],
    ['a failed set-up', 'check it; expect it true', { setup: 'false; true' }, 'setup.sh failed'],
  ])('with %s is broken, and never passes', async (_, check, options, message) => {
    const { verdict, shells } = await runCheck(check, '', options);
    expect(verdict).toBe('failed');
    expect(shells[0].checks.at(-1).failure).toEqual({
      kind: 'broken',
      message: expect.stringContaining(message),
    });
  });

  test('on several versions names those that fail, and cannot pass without one that it requires', async () => {
    const check = 'check it; run bash main.sh; expect_output 2';
    const report = await runCheck(check, 'echo "${BASH_VERSINFO[1]}"', { shells: ['5.1', '5.2'] });
    expect(describeVerdict(report)).toBe('Not yet: it fails on bash 5.1.');

    const step = { ...scriptStep, oldest: '3.2', exercise: { shells: ['4.0', '5.2'] } };
    const plan = planShells(step, [{ id: '5.2', name: 'bash' }]);
    expect((await runCheck(check, 'echo 2', plan)).verdict).toBe('incomplete');
  });
});

describe('a proof', () => {
  const prove = async (step) => formatProof(await proveStep(sandbox(), v1.workshop, step));
  const withExercise = (changes) => ({
    ...scriptStep,
    exercise: { ...scriptStep.exercise, shells: ['5.2'], ...changes },
  });

  test('holds for a step with set-up, a mount and two shells', async () => {
    expect(await prove(scriptStep)).toMatch(/^ok .* passes on 5.1, 5.3; the start and 1 wrong answer fail$/);
  });

  test('fails for a check that anything passes', async () => {
    const proof = await prove(withExercise({ check: 'check it; expect it true' }));
    expect(proof).toContain('steps/01-script/start: passes on bash 5.2, but should fail');
    expect(proof).toContain('steps/01-script/wrong/silent: passes on bash 5.2, but should fail');
  });

  test('fails for a start that only breaks the check', async () => {
    const check = 'check it; grep -q data/ greet.sh; expect it true';
    expect(await prove(withExercise({ check, wrongAnswers: [] }))).toContain(
      'start: breaks the check on bash 5.2',
    );
  });
});

test("a new session gets back what the set-up made, and keeps the learner's files", async () => {
  const terminal = await sandbox().openTerminal({ cols: 80, rows: 24, shell: 'dash', onOutput: () => {} });
  await terminal.writeFiles([{ path: 'inbox/letter', file: { content: 'hello\n' } }]);
  const setup = `${terminalStep.setup}mkdir ~/empty; ln -s main.sh link; ln -s main.sh removed; test -f main.sh`;
  await resumeSetup(terminal, { ...terminalStep, setup }, ['removed']);
  const check = `${terminalStep.exercise.check}expect folder test -d empty; expect link test -L link -a ! -L removed`;
  const report = await checkSession(terminal, { exercise: { check }, shell: 'dash' });
  await terminal.close();
  expect(report.shells[0].checks).toEqual([{ title: 'filed' }]);
});
