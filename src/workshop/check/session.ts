import type { Terminal } from '../../sandbox/index.ts';
import { buildSessionScript } from './script.ts';

/** Runs an author's script in a terminal session, and throws what bash said if it fails. */
export async function runInSession(
  terminal: Pick<Terminal, 'inspect'>,
  name: string,
  script: string,
): Promise<void> {
  const { exitCode, stderr, notice } = await terminal.inspect({ script: buildSessionScript(script) });
  if (exitCode !== 0) throw new Error(`${name} failed with status ${exitCode}. ${notice ?? stderr}`.trim());
}
