import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repoRoot, runCli } from '../../testing/cli.ts';
import { readWorkshop } from './node/read-workshop.ts';

const SHIPPED = join(repoRoot, 'content/workshops');

test.each(readdirSync(SHIPPED))('`workshop check` proves %s on every installed bash', async (name) => {
  const { steps } = (await readWorkshop(join(SHIPPED, name))).workshop;
  const { length } = steps.filter((step) => step.exercise);

  // The developer's own home, for the shells that have been added to it.
  const env = { BASHLAB_HOME: process.env.BASHLAB_HOME };
  const { stdout, stderr, exitCode } = await runCli(['workshop', 'check', join(SHIPPED, name)], { env });
  expect(stdout + stderr).toContain(`Proved ${length} of ${length} checks.`);
  expect(exitCode).toBe(0);
});
