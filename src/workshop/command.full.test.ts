import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeTempFolders, runCli, tempFolder } from '../../testing/cli.ts';
import { readWorkshop } from './node/read-workshop.ts';
import { unpackWorkshop } from './pack.ts';

afterAll(removeTempFolders);

test('an author makes, proves, packs and breaks a workshop', async () => {
  const cwd = tempFolder();
  const workshop = (...args) => runCli(['workshop', ...args], { cwd });
  expect((await workshop('new', 'intro')).exitCode).toBe(0);

  expect((await workshop('pack', 'intro')).stdout).toBe('intro.workshop\n');
  const packed = await unpackWorkshop(readFileSync(join(cwd, 'intro.workshop')), 'intro.workshop');
  expect(packed).toEqual((await readWorkshop(join(cwd, 'intro'))).workshop);

  const steps = join(cwd, 'intro/steps');
  cpSync(join(steps, '01-greet'), join(steps, '03-faulty'), { recursive: true });
  writeFileSync(join(steps, '03-faulty/lesson.md'), '---\ntitle: Faulty\nshells: 5.2\n---\n');
  writeFileSync(join(steps, '03-faulty/solution/main.sh'), 'echo "Hi, $1"');
  const { exitCode, stdout } = await workshop('check', 'intro');
  expect(stdout).toMatch(/^ok +steps\/01-greet.*\nok +steps\/02-tidy-up.*\nFAIL +steps\/03-faulty/);
  expect(stdout).toMatch(/solution: fails on bash 5.2.*expected:\s+\| Hello, Ada!\s+got:\s+\| Hi, Ada/s);
  expect(stdout).toContain('Proved 2 of 3 checks.');
  expect(exitCode).toBe(1);
  expect((await workshop('check', 'intro', '--step', 'gret')).stderr).toContain('the steps are greet, ');

  rmSync(join(cwd, 'intro/steps/01-greet/lesson.md'));
  expect(await workshop('pack', 'intro')).toMatchObject({
    exitCode: 2,
    stderr: `bashlab: ${join('intro/steps/01-greet/lesson.md')}: is missing\n`,
  });
});
