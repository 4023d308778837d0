// Tracing changes nothing: the project's own scripts, with and without the probe.
import { describe, test } from 'vitest';
import { installedBash, useSandbox } from '../../../testing/guest.ts';
import { examples } from '../../app/features/examples/catalog.ts';
import { prepareRun } from '../../project/run.ts';
import { FIDELITY_SCRIPTS } from '../../sandbox/tests/fidelity-scripts.ts';
import { exampleScript, modules } from '../../std-tools/reference.ts';
import { expectUnchanged } from './helpers.ts';

const sandbox = useSandbox();

const libraryExamples = modules
  .flatMap((module) => [module, ...module.functions])
  .flatMap((entry) => entry.examples.map((example) => [entry.name, exampleScript(entry, example)]));

describe.each(installedBash)('on %s', (shell) => {
  test.each(examples.map(({ id, project }) => [id, project]))('the example %s', async (_, project) => {
    await expectUnchanged(sandbox(), { ...prepareRun(project, {}), shell });
  });

  test.each(Object.entries(FIDELITY_SCRIPTS))('the fidelity script on %s', async (_, script) => {
    await expectUnchanged(sandbox(), { script, shell, args: ['one', 'two words'], stdin: 'first\nsecond\n' });
  });
});

// There are hundreds of these, so they run on the default bash alone.
test.each(libraryExamples)("the library's example of %s", async (_, script) => {
  await expectUnchanged(sandbox(), { script });
});
