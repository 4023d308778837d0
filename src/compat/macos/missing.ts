// The commands that scripts for Linux often call, and that macOS does not come with.
import type { Argument } from '../tree/call.ts';
import type { ToolProblem } from './problem.ts';

const onLinuxOnly = (instead: string) => `Run it on Linux only. On macOS, use ${instead}.`;
const each = (names: string, suggestion: string) =>
  names.split(' ').map((name) => [name, suggestion] as const);

const MISSING = new Map([
  ['tac', "Use `sed '1!G;h;$!d'`, or fall back to `tail -r`."],
  ['nproc', 'Use `getconf _NPROCESSORS_ONLN`.'],
  ['timeout', "Use `perl -e 'alarm shift; exec @ARGV' SECONDS COMMAND`."],
  ['shuf', 'Use `sort -R`, with `head -n` for a sample. It keeps equal lines together.'],
  ['numfmt', 'Do the arithmetic in `awk`.'],
  ['shred', 'Use `rm`, on an encrypted disk.'],
  ['factor', 'Do the arithmetic in `awk`.'],
  ['b2sum', 'Use `openssl dgst` or `shasum` with another digest.'],
  ['dircolors', 'Run it only if `command -v dircolors` finds it.'],
  ['pidof', 'Use `pgrep -x NAME`.'],
  ['flock', 'Take the lock with `mkdir`, which only one process can succeed in.'],
  ['setsid', 'Use `nohup COMMAND &`.'],
  ['rename', 'Use a loop around `mv`.'],
  ['watch', 'Use `while sleep 2; do clear; COMMAND; done`.'],
  ['mountpoint', 'Look for the folder in the output of `mount`.'],
  ['fallocate', 'Use `dd if=/dev/zero`.'],
  ['free', onLinuxOnly('`vm_stat` and `sysctl -n hw.memsize`')],
  ['getent', onLinuxOnly('`dscacheutil -q`')],
  ['ip', onLinuxOnly('`ifconfig` and `route`')],
  ['ss', onLinuxOnly('`netstat` or `lsof -i`')],
  ['ldd', onLinuxOnly('`otool -L`')],
  ['lscpu', onLinuxOnly('`sysctl hw`')],
  ['lsb_release', onLinuxOnly('`sw_vers`')],
  ['xdg-open', onLinuxOnly('`open`')],
  ['journalctl', onLinuxOnly('`log show`')],
  ...each('base32 basenc', 'Use `base64`, or `xxd -p` for hexadecimal.'),
  ...each('lsblk blkid findmnt', onLinuxOnly('`diskutil list` or `mount`')),
  ...each('useradd userdel usermod groupadd adduser', onLinuxOnly('`sysadminctl` or `dscl`')),
  ...each('systemctl service', onLinuxOnly('`launchctl`')),
  ...each(
    'apt apt-get dpkg yum dnf rpm pacman apk zypper',
    onLinuxOnly('a package manager such as Homebrew'),
  ),
]);

/** These are not part of a bare Linux either, so a script that calls one may well ask its users to install it. */
const OFTEN_INSTALLED = new Map([
  ['wget', 'Use `curl -fL -o FILE URL`.'],
  ['gawk', 'Use `awk`, without the extensions of GNU.'],
  ['envsubst', 'Use a here-document, or `sed`.'],
  ['tree', 'Use `find`.'],
  ['xz', 'Use `gzip`. To unpack, `tar -xf` needs no `xz`.'],
  ['dos2unix', "Use `tr -d '\\r'`."],
  ['python', 'Use `python3`.'],
  ...each('xclip xsel', onLinuxOnly('`pbcopy` and `pbpaste`')),
]);

export function isMissing(name: string): boolean {
  return MISSING.has(name) || OFTEN_INSTALLED.has(name);
}

export function findMissingCommand(tool: string, at: Argument): ToolProblem[] {
  const suggestion = MISSING.get(tool) ?? OFTEN_INSTALLED.get(tool);
  if (!suggestion) return [];
  const message = `macOS does not come with \`${tool}\`.`;
  return [{ tool, id: tool, message, suggestion, at, isNote: OFTEN_INSTALLED.has(tool) }];
}

/** What Linux tells through files, and macOS does not. */
export const LINUX_PATH = /^\/(proc|sys|dev\/shm)(\/|$)|^\/etc\/(\w+[-_](release|version))$/;

export function findLinuxPath(path: string, at: ToolProblem['at']): ToolProblem[] {
  const place = LINUX_PATH.exec(path)?.[0].replace(/\/$/, '');
  if (!place) return [];
  const suggestion = place === '/dev/shm' ? 'Use `mktemp`.' : onLinuxOnly('`sysctl`, `ps` or `sw_vers`');
  return [{ tool: place, id: place, message: `macOS has no \`${place}\`.`, suggestion, at }];
}
