import { spawnSync } from 'node:child_process';
import { afterAll, describe, expect, test } from 'vitest';
import { removeTempFolders, repoRoot, tempFolder } from '../../testing/cli.ts';
import { shellsForModule, useSandbox } from '../../testing/guest.ts';
import { exampleScript, modules } from './reference.ts';

const sandbox = useSandbox();
afterAll(removeTempFolders);

const CHANGE_THE_SYSTEM = ['daemon', 'ensure', 'system'];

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

  const files = Object.fromEntries(cases.map(({ script }, index) => [`${index}/main.sh`, script]));
  const runsNatively = process.platform === 'linux' && !CHANGE_THE_SYSTEM.includes(module.name);

  function expectReports(stdout) {
    const reports = stdout.split('\0');
    expect(cases.map(({ name }, index) => `${name}\n${reports[index]}`)).toEqual(
      cases.map(({ name, output }) => `${name}\n${output}exit 0`),
    );
  }

  test.runIf(runsNatively)("print what they say on this machine's bash", () => {
    const cwd = tempFolder(files);
    const env = {
      PATH: `${repoRoot}/library:${process.env.PATH}`,
      HOME: cwd,
      TMPDIR: cwd,
      LANG: 'C.UTF-8',
      TZ: 'UTC',
    };
    expectReports(
      spawnSync('bash', ['-c', RUN_EACH, 'bash', String(cases.length)], {
        cwd,
        env,
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'pipe'],
      }).stdout,
    );
  });

  test.for(shellsForModule(runsNatively))('print what they say on %s', async (shell) => {
    const options = { shell, script: RUN_EACH, entry: 'run-each.sh', args: [String(cases.length)], files };
    expectReports((await sandbox().run({ ...options, timeoutMs: 150_000 })).stdout);
  });
});
