import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { repoRoot } from '../../testing/cli.ts';
import { useSandbox } from '../../testing/guest.ts';
import { proveStep } from './check/prove.ts';
import { readWorkshop } from './node/read-workshop.ts';

const SHIPPED = join(repoRoot, 'content/workshops');
const shipped = await Promise.all(readdirSync(SHIPPED).map((name) => readWorkshop(join(SHIPPED, name))));
const sandbox = useSandbox();

/** The guest with only the shells that a learner's check uses. */
function sandboxFor(step) {
  const needsSeveral = step.exercise.shells.length > 0;
  return {
    shells: sandbox().shells.filter(({ id }) => needsSeveral || id === step.shell),
    run: (options) => sandbox().run(options),
    openTerminal: (options) => sandbox().openTerminal(options),
  };
}

describe.each(shipped.map(({ workshop }) => [workshop.id, workshop]))('%s', (_, workshop) => {
  const steps = workshop.steps.filter((step) => step.exercise);

  test('has eight exercises or more, each with a wrong answer', () => {
    expect(steps.length).toBeGreaterThanOrEqual(8);
    expect(steps.filter(({ exercise }) => exercise.wrongAnswers.length === 0)).toEqual([]);
  });

  // One of each kind of check. shipped.full.test.ts proves every step.
  const sample = new Map(steps.map((step) => [step.exercise.kind, step])).values();

  test.each([...sample].map((step) => [step.id, step]))('the check of %s is proved', async (_, step) => {
    const { problems, shells } = await proveStep(sandboxFor(step), workshop, step);
    expect(problems).toEqual([]);
    expect(shells).not.toEqual([]);
  });
});
