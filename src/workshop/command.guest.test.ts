import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, repoRoot, runCli, tempFolder } from '../../testing/cli.ts';
import { readWorkshop } from './node/read-workshop.ts';
import { unpackWorkshop } from './pack.ts';

afterAll(removeTempFolders);

const SHIPPED = join(repoRoot, 'content/workshops');

test.each(readdirSync(SHIPPED))('`workshop check` proves %s', { timeout: 600_000 }, async (name) => {
  const { steps } = (await readWorkshop(join(SHIPPED, name))).workshop;
  const exercises = steps.flatMap((step) => step.exercise ?? []);
  expect(exercises.length).toBeGreaterThanOrEqual(8);
  expect(exercises.filter(({ wrongAnswers }) => wrongAnswers.length === 0)).toEqual([]);

  const { stdout, stderr, exitCode } = await runCli(['workshop', 'check', join(SHIPPED, name)]);
  expect(stdout + stderr).toContain(`Proved ${exercises.length} of ${exercises.length} checks.`);
  expect(exitCode).toBe(0);
});

test('an author makes, proves, packs and breaks a workshop', async () => {
  const cwd = tempFolder();
  const workshop = (...args) => runCli(['workshop', ...args], { cwd });
  expect((await workshop('new', 'intro')).exitCode).toBe(0);

  expect((await workshop('pack', 'intro')).stdout).toBe('intro.workshop\n');
  const packed = await unpackWorkshop(readFileSync(join(cwd, 'intro.workshop')), 'intro.workshop');
  expect(packed).toEqual((await readWorkshop(join(cwd, 'intro'))).workshop);

  expect(await workshop('check', 'intro')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('Proved 2 of 2 checks.'),
  });

  writeFileSync(join(cwd, 'intro/steps/01-greet/solution/main.sh'), 'echo "Hi, $1"');
  const wrong = await workshop('check', 'intro', '--step', 'greet');
  expect(wrong.exitCode).toBe(1);
  expect(wrong.stdout).toMatch(
    /solution: fails on bash 5.1.*expected:\s+\| Hello, Ada!\s+got:\s+\| Hi, Ada/s,
  );

  rmSync(join(cwd, 'intro/steps/01-greet/lesson.md'));
  expect(await workshop('pack', 'intro')).toMatchObject({
    exitCode: 2,
    stderr: `bashlab: ${join('intro/steps/01-greet/lesson.md')}: is missing\n`,
  });
});
