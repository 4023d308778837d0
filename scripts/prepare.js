// npm runs `prepare` for `npm pack` and for an install from a git URL, which both need a build.
// It also runs it when a checkout's own dependencies are installed, which must stay quick.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const {
  npm_command: command,
  npm_config_local_prefix: project = '.',
  npm_config_ignore_scripts: ignore,
} = process.env;
const isOwnInstall =
  realpathSync(project) === realpathSync('.') && command !== 'pack' && command !== 'publish';

// npm 10 runs this script even under --ignore-scripts.
if (!isOwnInstall && ignore !== 'true') {
  // npm hands its own flags down, and these two would keep the build from installing its tools.
  const env = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' };
  // `npm pack` prints the package's name on stdout, and scripts read it from there.
  process.exitCode = spawnSync('npm run build', { env, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
