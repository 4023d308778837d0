import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSandbox } from '../../src/sandbox/node/index.ts';
import type { Sandbox } from '../../src/sandbox/types.ts';

export interface Report {
  cases: number;
  skipped: number;
  /** Empty if the file passed. */
  problems: string;
}

const LIBRARY = fileURLToPath(new URL('..', import.meta.url));
const SUFFIX = '.test.sh';
const TIMEOUT_MS = 170_000;

export const modules = readdirSync(join(LIBRARY, 'tests'))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length))
  .sort();

/** Those that do not change the system, and so may run on the developer's machine too. */
export const nativeModules = modules.filter(
  (module) => !/^require_guest$/m.test(readFileSync(join(LIBRARY, 'tests', module + SUFFIX), 'utf8')),
);

/** A file passes only if it ran to its end: a crash leaves no plan, or one that disagrees with the count. */
export function readReport(output: string, exitCode: number | null): Report {
  const lines = output.split('\n').filter(Boolean);
  const passed = lines.filter((line) => line.startsWith('ok '));
  const cases = passed.length + lines.filter((line) => line.startsWith('not ok ')).length;
  const plan = `1..${cases}`;
  const problems = lines.filter((line) => !line.startsWith('ok ') && line !== plan);
  if (cases === 0 || !lines.includes(plan)) problems.push(`no plan agrees with the ${cases} cases that ran`);
  if (exitCode !== 0) problems.push(`ended with status ${exitCode}`);
  return {
    cases,
    skipped: passed.filter((line) => line.includes(' # SKIP')).length,
    problems: problems.join('\n'),
  };
}

/** The harness's variables: these defaults, and over them the ones set for this process. */
function settings(modes: string, rounds: number): Record<string, string> {
  const chosen: Record<string, string> = { STD_TEST_MODES: modes, STD_TEST_ROUNDS: String(rounds) };
  for (const [name, value] of Object.entries(process.env)) {
    if (name.startsWith('STD_TEST_') && value) chosen[name] = value;
  }
  return chosen;
}

export function openGuest(): Promise<Sandbox> {
  const scripts = readdirSync(LIBRARY, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.sh'),
  );
  const library = Object.fromEntries(
    scripts.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(LIBRARY, path))]),
  );
  return createSandbox({ mounts: { library } });
}

/** The guest is slow, so it gets one round, and one mode: the one in which most can go wrong. */
export async function runInGuest(sandbox: Sandbox, shell: string, module: string): Promise<Report> {
  const { stdout, exitCode, notice } = await sandbox.run({
    shell,
    script: 'exec bash "$1" 2>&1',
    args: [`/mnt/library/tests/${module}${SUFFIX}`],
    env: settings('hostile', 1),
    timeoutMs: TIMEOUT_MS,
  });
  return readReport(`${stdout}\n${notice ?? ''}`, exitCode);
}

export function runNatively(
  bash: string,
  module: string,
  modes = 'plain hostile bare unset',
  rounds = 10,
): Report {
  const cwd = mkdtempSync(join(tmpdir(), 'std-'));
  try {
    const { stdout, stderr, status, error } = spawnSync(bash, [join(LIBRARY, 'tests', module + SUFFIX)], {
      cwd,
      // Nothing else of the caller's: an exported `name` or BASH_ENV would change what the cases see.
      env: {
        PATH: process.env.PATH,
        HOME: cwd,
        TMPDIR: cwd,
        LANG: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
        ...settings(modes, rounds),
      },
      encoding: 'utf8',
      timeout: TIMEOUT_MS,
    });
    return readReport([stdout, stderr, error?.message].join('\n'), status);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
