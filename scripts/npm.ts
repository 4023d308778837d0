import { spawnSync } from 'node:child_process';

/** Runs a script of package.json, and ends this process if it fails. */
export function npmRun(script: string, env: Record<string, string> = {}): void {
  const { status } = spawnSync(`npm run -s ${script}`, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}
