import fc from 'fast-check';
import { expect, test } from 'vitest';
import { testedShells, useSandbox } from '../../testing/guest.ts';
import { messyScript } from './fixtures/messy-scripts.ts';
import { shfmt } from './fixtures/shfmt.ts';
import { formatScript } from './format.ts';

const sandbox = useSandbox();

const cases = fc
  .sample(messyScript, { seed: 20_261_224, numRuns: process.env.BASHLAB_TEST_FULL ? 60 : 10 })
  .map((before, index) => ({ before, after: formatScript(shfmt, before, index % 2 === 0 ? 2 : 0) }));

test.each(testedShells)('scripts do the same on %s before and after formatting', async (shell) => {
  const scripts = cases.flatMap(({ before, after }) => [before, after]);
  const { stdout } = await sandbox().run({
    shell,
    script: `for ((n = 0; n < ${scripts.length}; n++)); do "$BASH" $n.sh 2>&1; printf 'status %d\\0' $?; done`,
    files: Object.fromEntries(scripts.map((script, index) => [`${index}.sh`, script])),
    timeoutMs: 150_000,
  });
  // Error messages name the file and the line, and those do change.
  const results = stdout.replace(/\d+\.sh: (line \d+: )?/g, '').split('\0');
  expect(results).toHaveLength(scripts.length + 1);
  const changed = cases.filter((_, index) => results[2 * index] !== results[2 * index + 1]);
  expect(changed).toEqual([]);
  expect(cases.filter(({ before, after }) => before === after)).toEqual([]);
});
