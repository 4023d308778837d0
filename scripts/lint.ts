import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** Examples and lessons show mistakes on purpose, and fixtures must keep their bytes. */
const shellScripts = execFileSync(
  'git',
  ['ls-files', '-coz', '--exclude-standard', '*.sh', '.ci/run', ':!content', ':!*/fixtures/*'],
  { encoding: 'utf8' },
)
  .split('\0')
  .filter(existsSync);

const linters: [string, string[]][] = [
  ['npx', ['biome', 'check', '--error-on-warnings']],
  ['npm', ['run', '-s', 'lint:layers']],
  ['shellcheck', ['--external-sources', ...shellScripts]],
];

for (const [command, args] of linters) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit' });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  if (status !== 0) process.exitCode = 1;
}
