import { spawnSync } from 'node:child_process';

/** Runs a command line, and ends this process if it fails. On Windows, only a shell can start npm and npx. */
export function runOrExit(command: string, env: Record<string, string> = {}): void {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, ...env } });
  if (status !== 0) process.exit(status ?? 1);
}
