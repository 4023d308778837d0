// Where packages come from on this machine, and what runs apt.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from '../../scripts/find-on-path.ts';
import { cacheFolder } from '../cache.ts';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const CONTAINER_IMAGE = 'debian:stable-slim';
const MAIN_SUITE = /^(bullseye|bookworm|trixie|forky|duke|sid|(old)*stable|testing|unstable)$/;

/** The first source for a main Debian suite, in either of apt's two formats. */
export function mirrorIn(sources: string): string | undefined {
  const text = sources.replace(/^\s*#.*\n?/gm, '');
  const lines = Array.from(
    text.matchAll(/^\s*deb\s+(?:\[[^\]]*\]\s+)?(\S+)\s+(\S+)/gm),
    ([, uri, suites]) => ({ uri, suites }),
  );
  const stanzas = text
    .split(/\n\s*\n/)
    .filter((stanza) => !/^Enabled:\s*no/im.test(stanza))
    .map((stanza) => ({
      uri: /^URIs:\s*(\S+)/im.exec(stanza)?.[1],
      suites: /^Suites:(.*)/im.exec(stanza)?.[1],
    }));
  // Vendors' repositories also use Debian's suite names, and some call theirs "stable".
  const isDebian = (uri = ''): boolean => /debian(\.list)?\/?$/.test(uri) && !/\/linux\/debian/.test(uri);
  const candidates = [...lines, ...stanzas].filter(({ suites }) =>
    suites?.split(/\s+/).some((suite) => MAIN_SUITE.test(suite)),
  );
  return (
    candidates.find(({ uri }) => isDebian(uri)) ??
    candidates.find(({ suites }) => !suites?.includes('stable'))
  )?.uri;
}

export function readAptSources(): string {
  const folder = '/etc/apt/sources.list.d';
  const parts = existsSync(folder)
    ? readdirSync(folder).filter((name) => /\.(list|sources)$/.test(name))
    : [];
  return ['/etc/apt/sources.list', ...parts.map((name) => join(folder, name))]
    .filter(existsSync)
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n\n');
}

export interface AptHost {
  /** Empty in a container, which then uses its own. */
  mirror: string;
  /** The words that run a bash script, given on the command line, with the cache folder within reach. */
  prefix: string[];
  /** A path in the cache folder, as that script sees it. */
  translate(path: string): string;
}

export function findAptHost(): AptHost {
  const hasApt = Boolean(findOnPath('apt-get') && findOnPath('dpkg-deb')) && existsSync(KEYRING);
  const mirror = process.env.DEBIAN_MIRROR || (hasApt ? mirrorIn(readAptSources()) : undefined);
  if (hasApt && mirror) return { mirror, prefix: [], translate: (path) => path };

  const engine = findOnPath('docker', 'podman', 'docker.exe', 'podman.exe');
  if (!engine) {
    throw new Error(
      hasApt
        ? "This machine's apt sources name no Debian mirror. Set DEBIAN_MIRROR to the URL of one, or install Docker or Podman."
        : "The guest is made from Debian's packages, and this machine has no Debian apt. Install Docker or Podman, and the download will run in a container.",
    );
  }
  // Podman maps the container's root to the user by itself.
  const user =
    process.getuid && engine.endsWith('docker')
      ? ['--user', `${process.getuid()}:${process.getgid?.()}`]
      : [];
  return {
    mirror: mirror ?? '',
    prefix: [engine, 'run', '--rm', ...user, '--volume', `${cacheFolder}:/cache:z`, CONTAINER_IMAGE],
    translate: (path) => path.replace(cacheFolder, '/cache').replaceAll('\\', '/'),
  };
}
