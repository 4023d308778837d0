import { describe, expect, test } from 'vitest';
import { buildClassTables, classTableToCsv } from './class-table.ts';
import { V1_PROGRESS, v1 } from './fixtures/index.ts';
import {
  assess,
  createProgressFile,
  formatProgressFile,
  fromStoredStep,
  mergeStepProgress,
  NOT_STARTED,
  parseProgressFile,
  toStoredStep,
} from './progress.ts';

const [script, , reading] = v1.workshop.steps;
const frozen = parseProgressFile(V1_PROGRESS);

describe('a progress file', () => {
  test('of version 1 reads as it always has, and is written the same', () => {
    expect(frozen).toMatchObject({
      learner: 'Learner 1',
      workshop: { id: 'every-feature' },
      steps: [
        { id: 'script', progress: { passed: true, hintsShown: 2, solutionSeen: true } },
        { id: 'terminal', progress: { passed: false, work: { setupPaths: ['letter'] } } },
        { id: 'reading', progress: NOT_STARTED },
      ],
    });
    expect(frozen.steps[1].progress.work.project.files[2].content).toEqual(new Uint8Array([0, 255]));
    expect(JSON.parse(formatProgressFile(frozen))).toEqual(JSON.parse(V1_PROGRESS));
  });

  test.each([
    ['{}', 'not a progress file'],
    [V1_PROGRESS.slice(0, 300), 'damaged or cut off'],
    [V1_PROGRESS.replace('"version": 1', '"version": 3'), 'newer Bashlab'],
    [V1_PROGRESS.replace('"passed": true', '"passed": "yes"'), '"steps.0.passed" is not valid'],
    [V1_PROGRESS.replace('inbox/letter', '../letter'), 'files of a step cannot be read'],
  ])('is refused with a reason: %#', (text, reason) => {
    expect(() => parseProgressFile(text)).toThrow(reason);
  });

  test('keeps steps that the workshop has lost', () => {
    const file = createProgressFile(v1.workshop, new Map([['gone', frozen.steps[1].progress]]), 'a');
    expect(file.steps.map((step) => step.id)).toEqual(['script', 'terminal', 'reading', 'gone']);
  });
});

test('a stored step of version 1 reads as it always has', () => {
  const marks = { passed: true, checkPassed: true, answered: ['a'], hintsShown: 1, solutionSeen: false };
  expect(fromStoredStep({ version: 1, ...marks })).toEqual(marks);
  expect(fromStoredStep(toStoredStep(frozen.steps[1].progress))).toEqual(frozen.steps[1].progress);
});

test('a step is passed by its check and all its questions, and stays so', () => {
  const answered = script.questions.map((question) => question.id);
  const passes = (changes) => assess(script, { ...NOT_STARTED, ...changes }).passed;
  expect(passes({ answered })).toBe(false);
  expect(passes({ checkPassed: true, answered: answered.slice(1) })).toBe(false);
  expect(passes({ checkPassed: true, answered })).toBe(true);
  expect(passes({ passed: true })).toBe(true);
  expect(assess(reading, NOT_STARTED).passed).toBe(true);
});

test('merging loses nothing that either side has earned', () => {
  const [earned, working] = frozen.steps.map((step) => step.progress);
  expect(mergeStepProgress(earned, working)).toEqual({ ...earned, work: working.work });
  expect(mergeStepProgress(working, earned)).toEqual({ ...earned, work: working.work });
});

describe('the class table', () => {
  const step = (id, changes) => ({ id, title: id, progress: { ...NOT_STARTED, ...changes } });
  const later = {
    ...frozen,
    learner: '=1+1, "B"',
    exportedAt: '2026-01-16T10:00:00.000Z',
    steps: [step('new', { hintsShown: 1 }), step('script', { passed: true })],
  };

  test('joins files from two editions, and counts a repeated file once', () => {
    const [table, other] = buildClassTables([
      frozen,
      later,
      frozen,
      { ...frozen, workshop: { id: 'other' } },
    ]);
    expect(table.steps.map(({ id, passed }) => `${id} ${passed}`)).toEqual([
      'new 0',
      'script 2',
      'terminal 0',
      'reading 0',
    ]);
    expect(table.rows.map((row) => row.standings)).toEqual([
      ['started', 'passed', 'not started', 'not started'],
      ['not started', 'passed with the solution', 'started', 'not started'],
    ]);
    expect(other.rows).toHaveLength(1);
  });

  test("takes a second hand-in for the same learner's, unless the teacher sets them apart", () => {
    const again = { ...later, learner: ' learner  1' };
    const [{ rows, steps }] = buildClassTables([again, frozen]);
    expect(rows).toMatchObject([{ exportedAt: again.exportedAt, files: [again, frozen] }]);
    expect(steps[1]).toMatchObject({ id: 'script', passed: 1 });
    expect(buildClassTables([again, frozen], [again, frozen])[0].rows).toHaveLength(2);
  });

  test('as CSV keeps a name from becoming a formula or two cells', () => {
    expect(classTableToCsv(buildClassTables([later])[0]).split('\r\n')).toEqual([
      '"Learner","Exported","new","script","Passed"',
      `"'=1+1, ""B""","2026-01-16T10:00:00.000Z","started","passed","1"`,
      '',
    ]);
  });
});
