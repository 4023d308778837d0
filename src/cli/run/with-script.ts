// What `run` and `trace` share: from a file and the command's options to a sandbox and a run's options.
import { realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { readScriptFile } from '../../files/node/read-file.ts';
import { treePathProblem } from '../../files/paths.ts';
import { createProject, prepareRun } from '../../project/index.ts';
import { explainFailure, HOME, type RunOptions, type RunStatus, type Sandbox } from '../../sandbox/index.ts';
import { createSandbox } from '../../sandbox/node/index.ts';
import { suggestDir, suggestNoIgnore } from './host-files.ts';
import { interruptible } from './interrupt.ts';
import { readSetting, type SettingFlags } from './read-setting.ts';

export interface ScriptFlags extends SettingFlags {
  shell?: string[];
  jobs?: number;
  /** In milliseconds. */
  timeout: number;
  json?: boolean;
  raw?: boolean;
  encoding?: string;
}

export interface Ending {
  exitCode: number;
  /** The script's errors, which may show that it lacked a file, a program or the network. */
  stderr?: string;
}

/** As with timeout(1). */
const EXIT_TIMEOUT = 124;

export const warn = (message: string) => console.error(`bashlab: ${message}`);

export function endingOf({ outcome, exitCode, stderr }: RunStatus & { stderr: string }): Ending {
  return { exitCode: outcome === 'timeout' ? EXIT_TIMEOUT : exitCode, stderr };
}

/** A script that lies in the folder keeps its place there, so that paths from its own folder still hold. */
async function placeInFolder(script: string, dir: string | undefined): Promise<string | undefined> {
  if (dir === undefined || script === '-') return undefined;
  const path = relative(await realpath(dir), join(await realpath(dirname(script)), basename(script)));
  const entry = path.replaceAll(sep, '/');
  return isAbsolute(path) || treePathProblem(entry) ? undefined : entry;
}

/** `input` is the command's own stdin, unless the script came from there. Resolves to the exit code. */
export async function withScript(
  path: string,
  args: string[],
  flags: ScriptFlags,
  work: (sandbox: Sandbox, options: RunOptions, input?: AsyncIterable<Uint8Array>) => Promise<Ending>,
): Promise<number> {
  const { dir, jobs, json } = flags;
  const { name, content, executable, notices } = await readScriptFile(path, flags);
  notices.forEach(warn);
  const { mounts, folder, env } = await readSetting(flags);
  const entry = (await placeInFolder(path, dir)) ?? name;
  const project = createProject({ files: [{ path: entry, content, executable }], args });
  const explain = (stderr: string) =>
    (folder && dir ? suggestNoIgnore(stderr, dir, folder, HOME) : suggestDir(stderr, path)) ??
    explainFailure(stderr);

  // The sandbox holds the mounts, so that a comparison does not copy them for each of its runs.
  const sandbox = await createSandbox({ mounts, jobs });
  return interruptible(async (signal) => {
    try {
      const options = { ...prepareRun(project, {}), folder, env, timeoutMs: flags.timeout, signal };
      const { exitCode, stderr } = await work(sandbox, options, path === '-' ? undefined : process.stdin);
      const hint = stderr && !json && explain(stderr);
      if (hint) warn(hint);
      return exitCode;
    } finally {
      // A read that is still waiting would keep the process alive.
      process.stdin.destroy();
      await sandbox.close();
    }
  });
}
