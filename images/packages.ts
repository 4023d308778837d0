// What the guest is made of. Packages are named by suite and not by version, since mirrors drop old versions.

export interface PackageSet {
  suite: string;
  names: string[];
  /** With this, dependencies come too, except these and what only they need. */
  dependenciesExcept?: string[];
  /** The names are of source packages. */
  isSource?: boolean;
}

/** What most scripts and people need. "Make available offline" offers these apart from the rest. */
export const EVERYDAY_PACKAGES = [
  ...['base-files', 'libc-bin', 'debianutils', 'hostname', 'sudo', 'ncurses-base', 'ncurses-bin'],
  // Names such as US/Eastern and Asia/Calcutta are in the second, and an unknown zone silently means UTC.
  ...['tzdata', 'tzdata-legacy'],
  ...['bash', 'dash', 'zsh', 'mksh', 'busybox', 'bash-completion'],
  ...['coreutils', 'grep', 'sed', 'gawk', 'findutils', 'diffutils', 'patch', 'bc', 'jq', 'perl-base'],
  ...['util-linux', 'bsdutils', 'bsdextrautils', 'mount', 'procps', 'psmisc', 'uuid-runtime', 'ncal'],
  ...['tar', 'gzip', 'xz-utils', 'bzip2', 'zip', 'unzip', 'cpio', 'rsync', 'xxd', 'dos2unix', 'gettext-base'],
  ...['less', 'nano', 'vim-tiny', 'ed', 'whiptail', 'git', 'make', 'file', 'tree', 'mandoc', 'manpages'],
  ...['bats', 'bats-assert', 'bats-support', 'bats-file', 'shunit2', 'shellcheck'],
];

/** With the libraries that only they need, each of these is megabytes. */
const LARGE_PACKAGES = ['python3', 'curl', 'openssl', 'strace', 'tmux'];

/** Only git's transport for the web needs this library, so it counts as large too. */
export const GIT_TRANSPORT = 'libcurl3t64-gnutls';

export const USERLAND = {
  suite: 'trixie',
  names: [...EVERYDAY_PACKAGES, ...LARGE_PACKAGES],
  // For installing packages, for running services, and for the few parts of git that need all of Perl.
  dependenciesExcept: [
    'dpkg',
    'debconf',
    'init-system-helpers',
    'adduser',
    'systemd',
    'perl',
    'liberror-perl',
  ],
} satisfies PackageSet;

/** The guest gets only a few files of each: one locale, and the manuals of two file formats. */
export const EXCERPTED: PackageSet = { suite: 'trixie', names: ['locales-all', 'cron', 'passwd'] };

/** What builds of bash from 3.2 to 4.4 link to. */
export const OLD_LIBRARIES: PackageSet = { suite: 'bookworm', names: ['libtinfo5', 'libncurses5'] };

/** Compiles the agent and the probe, inside the guest. It is not in the result. */
export const TOOLCHAIN: PackageSet = { suite: 'trixie', names: ['tcc', 'libc6-dev'], dependenciesExcept: [] };

export const BOOT: PackageSet = { suite: 'bookworm', names: ['seabios', 'busybox-static'] };

export const DEBIAN_KERNEL: PackageSet = {
  suite: 'bookworm',
  names: ['linux-image-686'],
  dependenciesExcept: ['kmod', 'linux-base', 'initramfs-tools'],
};

export const KERNEL_SOURCE: PackageSet = { suite: 'bookworm', names: ['linux-source-6.1'] };

export const BASH_SOURCE: PackageSet = { suite: USERLAND.suite, names: ['bash'], isSource: true };

/** The guest's own headers and libraries, for compiling bash outside it, and Debian's bash to hold the result against. */
export const BASH_SYSROOT: PackageSet = {
  suite: USERLAND.suite,
  names: ['libc6', 'libc6-dev', 'linux-libc-dev', 'libtinfo6', 'libncurses-dev', 'bash'],
};

/** The build can do without an optional bash. An old suite leaves the mirror, and one in testing moves on. */
export const BASH_BUILDS = [
  { id: '5.1', suite: 'bullseye', isOptional: true },
  { id: '5.2', suite: 'trixie', isOptional: false },
  { id: '5.3', suite: 'forky', isOptional: true },
];

/** `askVersion` is a script for the shell itself. `package` is asked where the shell has no way to say. */
export const OTHER_SHELLS = [
  { id: 'dash', path: '/usr/bin/dash', package: 'dash' },
  { id: 'ash', path: '/usr/bin/ash', askVersion: 'busybox --help | head -n 1' },
  { id: 'zsh', path: '/usr/bin/zsh', askVersion: 'echo "$ZSH_VERSION"' },
  { id: 'mksh', path: '/usr/bin/mksh', askVersion: 'echo "$KSH_VERSION"' },
];
