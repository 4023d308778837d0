import { concatBytes, toText } from '../base/bytes.ts';
import { mapConcurrently } from '../base/concurrently.ts';
import { selectShells } from '../compare/compare-runs.ts';
import { listNotRun } from '../compare/not-run.ts';
import type { Sandbox } from '../sandbox/types.ts';
import { judge, sumUp } from './judge.ts';
import { SUITE_TIMEOUT_MS } from './limits.ts';
import { warnOfOtherShell } from './other-shell.ts';
import type { ExecOptions, ExecRun, Execution } from './types.ts';

/** Runs a command, such as a test suite, in a copy of a folder on each shell, and says where it passed. */
export async function execCommand(
  sandbox: Pick<Sandbox, 'shells' | 'jobs' | 'exec'>,
  { shells: ids = ['all'], timeoutMs = SUITE_TIMEOUT_MS, onStart, onOutput, onEnd, ...options }: ExecOptions,
): Promise<Execution> {
  const shells = selectShells(sandbox.shells, ids);
  const runs = await Promise.all(
    mapConcurrently(shells, sandbox.jobs, async (shell): Promise<ExecRun> => {
      const chunks: Uint8Array[] = [];
      onStart?.(shell);
      const result = await sandbox.exec({
        ...options,
        shell: shell.id,
        timeoutMs,
        onOutput(stream, bytes) {
          chunks.push(bytes);
          onOutput?.(shell, stream, bytes);
        },
      });
      const run = { shell, ...judge(result), result, output: toText(concatBytes(chunks)) };
      onEnd?.(run);
      return run;
    }),
  );
  const { command, folder = {} } = options;
  const warnings = warnOfOtherShell(command, folder, shells);
  return { ...sumUp(runs), command, runs, notRun: listNotRun(sandbox.shells, shells), warnings };
}
