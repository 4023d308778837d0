import { packTar } from 'modern-tar';
import { toBytes } from '../../base/bytes.ts';
import { isExecutable } from '../../project/index.ts';
import { demandFetched, type RunResult, type Terminal } from '../../sandbox/index.ts';
import type { Step } from '../workshop.ts';
import { buildResumeScript, buildSetupScript } from './script.ts';

/** Runs a step's set-up in a session that holds its starting files. Throws what bash said if it fails. */
export async function runSetup(terminal: Pick<Terminal, 'inspect'>, { setup }: Step): Promise<void> {
  if (setup) expectSuccess(await terminal.inspect({ script: buildSetupScript(setup) }));
}

/** For a new session that holds work from after the set-up, as after a reload. That work accounts for `savedPaths`. */
export async function resumeSetup(
  terminal: Pick<Terminal, 'inspect'>,
  { setup, files }: Step,
  savedPaths: readonly string[],
): Promise<void> {
  if (!setup) return;
  const entries = files.map((file) => {
    const body = toBytes(file.content);
    return { header: { name: file.path, size: body.length, mode: isExecutable(file) ? 0o755 : 0o644 }, body };
  });
  expectSuccess(
    await terminal.inspect({ script: buildResumeScript(setup, savedPaths), stdin: await packTar(entries) }),
  );
}

function expectSuccess(result: RunResult): void {
  const { exitCode, stderr, notice } = demandFetched(result);
  if (exitCode !== 0) throw new Error(`setup.sh failed with status ${exitCode}. ${notice ?? stderr}`.trim());
}
