import { InputError } from '../../base/errors.ts';
import { type Chain, lastBlock } from '../../blocks/block.ts';
import { tidy } from '../../blocks/match.ts';
import { readSession } from '../../blocks/session.ts';
import { type CommandResult, prepareSession } from '../../blocks/session-run.ts';
import { parseShellList, parseTimeoutMs } from '../../blocks/settings.ts';
import { toProject } from '../../blocks/to-project.ts';
import { describeStatus, selectShells } from '../../compare/index.ts';
import type { Mounts } from '../../files/types.ts';
import { prepareRun } from '../../project/index.ts';
import {
  demandFetched,
  type RunOptions,
  type RunResult,
  type Sandbox,
  type Shell,
} from '../../sandbox/index.ts';

export interface Runner {
  sandbox: Sandbox;
  shells: Shell[];
  mounts: Mounts;
  timeoutMs: number;
}

export interface Observation {
  shell: Shell;
  /** One for a script. For a session, one for each command that started. */
  results: CommandResult[];
  /** What is wrong with the run, whatever it printed. */
  problem?: string;
}

/** Two pipes do not keep their order, so a script that writes to both is run again with one. */
async function runMerged(sandbox: Sandbox, options: RunOptions): Promise<RunResult> {
  const result = demandFetched(await sandbox.run(options));
  if (!result.stdout || !result.stderr || result.outcome !== 'exited') return result;
  return demandFetched(await sandbox.run({ ...options, script: `exec 2>&1; ${options.script}` }));
}

function problemWith(result: RunResult, exit: string | undefined): string | undefined {
  if (result.outcome !== 'exited') return result.notice ?? describeStatus(result);
  const isWrong = exit !== undefined && result.exitCode !== Number(exit);
  return isWrong ? `exit ${result.exitCode}, expected ${exit}` : undefined;
}

/** Runs the last block of the chain on each shell, as `<bash-lab>` would. */
export async function runExample(chain: Chain, runner: Runner): Promise<Observation[]> {
  const { sandbox, mounts } = runner;
  const { code, attributes } = lastBlock(chain);
  const { exit, timeout } = attributes;
  const commands = readSession(code);
  if (exit !== undefined && !/^\d+$/.test(exit))
    throw new InputError(`exit must be a number, not "${exit}".`);
  // Mounts are matched by name and never fetched, so their URLs may be relative to anything.
  const project = toProject(chain, { pageUrl: 'http://localhost/' });
  const missing = project.mounts.find(({ name }) => !Object.hasOwn(mounts, name));
  if (missing)
    throw new InputError(`it needs /mnt/${missing.name}: give a folder of that name with --mount.`);

  const isPinned = chain.some(({ attributes }) => attributes.shell);
  const options = {
    ...prepareRun(project, mounts),
    timeoutMs: timeout === undefined ? runner.timeoutMs : parseTimeoutMs(timeout),
  };
  const observations: Observation[] = [];
  for (const shell of isPinned
    ? selectShells(sandbox.shells, parseShellList(project.shell))
    : runner.shells) {
    if (commands) {
      const session = prepareSession(commands, { chain, run: options, shell });
      const result = demandFetched(await sandbox.run(session.options));
      const results = session.split(result.stdout).map((each) => ({ ...each, output: tidy(each.output) }));
      const unreached = commands[results.length];
      const problem =
        problemWith(result, exit) ?? (unreached && `the shell ended before ${unreached.typed[0]}`);
      observations.push({ shell, results, problem });
    } else {
      const result = await runMerged(sandbox, { ...options, shell: shell.id });
      const results = [{ output: tidy(result.stdout + result.stderr), status: result.exitCode }];
      observations.push({ shell, results, problem: problemWith(result, exit) });
    }
  }
  return observations;
}
