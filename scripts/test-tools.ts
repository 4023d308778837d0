// Installs the programs that the tests need and npm cannot supply, or says how to.
import { spawnSync } from 'node:child_process';
import { findChromium } from './browsers.ts';
import { findOnPath } from './find-on-path.ts';

/** By the name of its Debian package. */
const TOOLS: Record<string, () => string | undefined> = {
  'chromium-headless-shell': findChromium,
  'firefox-esr': () => process.env.FIREFOX ?? findOnPath('firefox-esr', 'firefox'),
  shellcheck: () => findOnPath('shellcheck'),
  git: () => findOnPath('git'),
  gpg: () => findOnPath('gpg'),
  'gpg-agent': () => findOnPath('gpg-agent'),
  'xz-utils': () => findOnPath('xz'),
};

function findMissing(): string[] {
  return Object.entries(TOOLS).flatMap(([name, find]) => (find() ? [] : [name]));
}

function apt(...args: string[]): void {
  const command = [
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qy',
    '--no-install-recommends',
    ...args,
  ];
  const [program = '', ...rest] = process.getuid?.() === 0 ? command : ['sudo', '-n', ...command];
  spawnSync(program, rest, { stdio: ['ignore', 'ignore', 'inherit'] });
}

if (findMissing().length > 0 && findOnPath('apt-get')) {
  console.error(`Installing ${findMissing().join(', ')}…`);
  apt('update');
  apt('install', ...findMissing());
}

const missing = findMissing();
if (missing.length > 0) {
  console.error(
    `The tests need programs that are not installed. On Debian: sudo apt-get install ${missing.join(' ')}`,
  );
  console.error('CHROMIUM and FIREFOX can name browsers that are not on PATH.');
  process.exitCode = 1;
}
