// What `run` and `trace` share: from a file and the command's options to a sandbox and a run's options.
import { readScriptFile } from '../../files/node/read-file.ts';
import { readMounts } from '../../files/node/read-folder.ts';
import { createProject, prepareRun } from '../../project/index.ts';
import type { RunOptions, RunStatus, Sandbox } from '../../sandbox/index.ts';
import { createSandbox } from '../../sandbox/node/index.ts';
import { interruptible } from './interrupt.ts';

export interface ScriptFlags {
  shell?: string[];
  mount?: string[];
  /** In milliseconds. */
  timeout: number;
  json?: boolean;
  raw?: boolean;
  encoding?: string;
}

/** As with timeout(1). */
const EXIT_TIMEOUT = 124;

export const warn = (message: string) => console.error(`bashlab: ${message}`);

export function exitCodeOf({ outcome, exitCode }: RunStatus): number {
  return outcome === 'timeout' ? EXIT_TIMEOUT : exitCode;
}

/** `input` is the command's own stdin, unless the script came from there. */
export async function withScript<T>(
  path: string,
  args: string[],
  flags: ScriptFlags,
  work: (sandbox: Sandbox, options: RunOptions, input?: AsyncIterable<Uint8Array>) => Promise<T>,
): Promise<T> {
  const { name, content, executable, notices } = await readScriptFile(path, flags);
  notices.forEach(warn);
  const mounts = await readMounts(flags.mount ?? [], { onNotice: warn });
  const project = createProject({ files: [{ path: name, content, executable }], args });
  // The sandbox holds the mounts, so that a comparison does not copy them for each of its runs.
  const sandbox = await createSandbox({ mounts });
  return interruptible(async (signal) => {
    try {
      const options = { ...prepareRun(project, {}), timeoutMs: flags.timeout, signal };
      return await work(sandbox, options, path === '-' ? undefined : process.stdin);
    } finally {
      // A read that is still waiting would keep the process alive.
      process.stdin.destroy();
      await sandbox.close();
    }
  });
}
