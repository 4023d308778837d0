import { expect, test } from 'vitest';
import { useSandbox } from '../../../testing/guest.ts';
import { exampleScript, functions } from '../reference.ts';
import { bundle, filesInMemory } from './index.ts';

const sandbox = useSandbox();

// These make modules as they run, or print line numbers, which are the bundle's.
const examples = functions
  .flatMap((entry) =>
    entry.examples.map((example) => [entry.name, exampleScript(entry, example), example.output]),
  )
  .filter(
    ([name, script, output]) =>
      !name.startsWith('import') &&
      !/main\.sh:\d/.test(output) &&
      !/pkg::activate|log::namespace/.test(script),
  );

test.each(examples)('the example of %s runs as a minimal bundle', async (_, script, output) => {
  const { text } = bundle({ script, path: '/main.sh', files: filesInMemory(new Map()), minimal: true });
  const { stdout } = await sandbox().run({
    script: 'exec bash main.sh 2>&1',
    entry: 'run.sh',
    files: { 'main.sh': text },
  });
  expect(stdout).toBe(output);
});
