import { describe, expect, test } from 'vitest';
import { testedShells, useSandbox } from '../../testing/guest.ts';
import { exampleScript, modules } from './reference.ts';

const sandbox = useSandbox();

// A module's examples share one run, each in its own bash and folder. A NUL ends each report.
const RUN_EACH = `for ((n = 0; n < $1; n++)); do
  (cd "$n" && exec bash main.sh 2>&1)
  printf 'exit %d\\0' "$?"
done`;

describe.each(modules.map((module) => [module.name, module]))('the examples of %s', (_, module) => {
  const cases = [module, ...module.functions].flatMap((entry) =>
    entry.examples.map((example) => ({
      name: entry.name,
      script: exampleScript(entry, example),
      ...example,
    })),
  );

  test.each(testedShells)('print what they say on %s', async (shell) => {
    const { stdout } = await sandbox().run({
      shell,
      script: RUN_EACH,
      entry: 'run-each.sh',
      args: [String(cases.length)],
      files: Object.fromEntries(cases.map(({ script }, index) => [`${index}/main.sh`, script])),
      timeoutMs: 150_000,
    });
    const reports = stdout.split('\0');
    expect(cases.map(({ name }, index) => `${name}\n${reports[index]}`)).toEqual(
      cases.map(({ name, output }) => `${name}\n${output}exit 0`),
    );
  });
});
