// The guest's root file system: Debian's packages, and what their install scripts would have set up.
import { fileURLToPath } from 'node:url';
import { startsWithShebang } from '../src/base/bytes.ts';
import { readFolder } from './cache.ts';
import type { SystemTree } from './debian/unpack.ts';
import { indexManuals } from './whatis.ts';

const UNWANTED = new RegExp(
  `^(${[
    'usr/share/(doc|info|locale|lintian|bug|menu|pixmaps|applications|icons|polkit-1|gitweb|cmake|pkgconfig|python3)/',
    'usr/share/man/(?!man[1578](/|$))',
    'usr/share/man/(man1/git-|man[57]/.*ssl\\.gz$)',
    'usr/share/zsh/functions/(Completion|Newuser)',
    'usr/lib/(systemd|udev|diet|klibc|i386-linux-musl)\\b',
    'usr/lib/git-core/(git-(http|imap|daemon|shell)|scalar)',
    'usr/bin/(git-shell|scalar|mksh-static|demandoc|py3\\w+|dh_bash-completion|helpztags)$',
    'usr/sbin/(mandocd|uuidd)$',
    'usr/lib/python3\\.\\d+/(test|pydoc_data)\\b',
    // It would greet every new zsh with a questionnaire.
    'usr/lib/i386-linux-gnu/zsh/.*/newuser.so$',
    'etc/pam\\.d/',
    // Only root may read it, so every `find /etc` would complain.
    'etc/ssl/private',
  ].join('|')})`,
);

const LINKS = {
  bin: 'usr/bin',
  sbin: 'usr/sbin',
  lib: 'usr/lib',
  'usr/bin/sh': 'dash',
  'usr/bin/ash': 'busybox',
  'usr/bin/awk': 'gawk',
  'usr/bin/which': 'which.debianutils',
  'usr/bin/vi': 'vim.tiny',
  'usr/bin/view': 'vim.tiny',
  'usr/bin/ex': 'vim.tiny',
  'usr/share/man/man1/vi.1.gz': 'vim.1.gz',
  'usr/bin/editor': 'nano',
  'usr/bin/pager': 'less',
  'usr/sbin/halt': 'reboot',
  'usr/sbin/poweroff': 'reboot',
  'usr/sbin/shutdown': 'reboot',
  'etc/localtime': '/usr/share/zoneinfo/Etc/UTC',
  'etc/inputrc': '../usr/share/readline/inputrc',
  'etc/mtab': '/proc/self/mounts',
  'dev/fd': '/proc/self/fd',
  'dev/stdin': '/proc/self/fd/0',
  'dev/stdout': '/proc/self/fd/1',
  'dev/stderr': '/proc/self/fd/2',
  'dev/ptmx': 'pts/ptmx',
  'var/run': '/run',
  'var/lock': '/run/lock',
};

const DEVICES = {
  null: [1, 3],
  zero: [1, 5],
  full: [1, 7],
  random: [1, 8],
  urandom: [1, 9],
  tty: [5, 0],
} as const;

const FOLDERS = {
  'dev/pts': 0o755,
  'dev/shm': 0o1777,
  'run/lock': 0o1777,
  mnt: 0o755,
  opt: 0o755,
  'usr/local/bin': 0o755,
  'usr/local/lib': 0o755,
  'usr/local/share': 0o755,
};

export function linkMergedFolders(tree: SystemTree): void {
  for (const name of ['bin', 'sbin', 'lib'] as const)
    tree.set(name, { kind: 'symlink', mode: 0o777, target: LINKS[name] });
}

/** Debian compiles Python's modules as it installs them. Here each is compiled on first use, and kept for the box. */
function addPythonCaches(tree: SystemTree): void {
  for (const path of [...tree.keys()]) {
    const folder = /^(usr\/lib\/python3\.\d+(?:\/.*)?)\/[^/]+\.py$/.exec(path)?.[1];
    if (folder) tree.set(`${folder}/__pycache__`, { kind: 'directory', mode: 0o1777 });
  }
}

/** `programs` are added as executables, by absolute path. */
export async function assembleSystem(
  debian: SystemTree,
  programs: Map<string, Uint8Array>,
): Promise<SystemTree> {
  const tree: SystemTree = new Map([...debian].filter(([path]) => !UNWANTED.test(path)));
  for (const [path, mode] of Object.entries(FOLDERS)) tree.set(path, { kind: 'directory', mode });
  for (const [path, target] of Object.entries(LINKS))
    tree.set(path, { kind: 'symlink', mode: 0o777, target });
  for (const [name, [major, minor]] of Object.entries(DEVICES)) {
    tree.set(`dev/${name}`, { kind: 'device', mode: 0o666, number: (major << 8) | minor });
  }
  addPythonCaches(tree);
  for (const [path, content] of programs) tree.set(path.slice(1), { kind: 'file', mode: 0o755, content });
  for (const [path, content] of await readFolder(fileURLToPath(new URL('rootfs', import.meta.url)))) {
    const mode = startsWithShebang(content) ? 0o755 : path === 'etc/sudoers' ? 0o440 : 0o644;
    tree.set(path, { kind: 'file', mode, content });
  }
  tree.set('usr/share/man/whatis', { kind: 'file', mode: 0o644, content: indexManuals(tree) });
  return tree;
}
