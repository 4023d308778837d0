import { InputError } from '../../base/errors.ts';
import { type Chain, lastBlock } from '../../blocks/block.ts';
import { tidy } from '../../blocks/match.ts';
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
  output: string;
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
  const { exit, timeout } = lastBlock(chain).attributes;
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
    const result = await runMerged(sandbox, { ...options, shell: shell.id });
    observations.push({
      shell,
      output: tidy(result.stdout + result.stderr),
      problem: problemWith(result, exit),
    });
  }
  return observations;
}
