// Whether this machine has Debian's apt, and which mirror it uses.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from '../../scripts/find-on-path.ts';
import { SYSTEM_KEYRING } from '../../src/debian/keys.ts';
import { fieldOf } from '../../src/debian/package-list.ts';
import { debianMirror } from '../../src/debian/repositories.ts';

const MAIN_SUITE = /^(bullseye|bookworm|trixie|forky|duke|sid|(old)*stable|testing|unstable)$/;
const PARTS_FOLDER = '/etc/apt/sources.list.d';
const SYSTEM_SOURCES = ['/etc/apt/sources.list', join(PARTS_FOLDER, 'debian.sources')];

interface Source {
  uri: string;
  suites: string[];
  components: string[];
  signedBy?: string;
}

const wordsOf = (text = ''): string[] => text.trim().split(/\s+/);

/** Reads both of apt's formats: a line for each source, and a paragraph. */
function parseSources(sources: string): Source[] {
  const text = sources.replace(/^[ \t]*#.*\n?/gm, '');
  const lines = Array.from(
    text.matchAll(/^[ \t]*deb\s+(?:\[([^\]]*)\]\s+)?(\S+)\s+(\S+)(.*)/gm),
    ([, options = '', uri = '', suite = '', components]) => ({
      uri,
      suites: [suite],
      components: wordsOf(components),
      signedBy: /signed-by=(\S+)/.exec(options)?.[1],
    }),
  );
  const paragraphs = text
    .split(/\n\s*\n/)
    .filter((stanza) => fieldOf(stanza, 'URIs') && fieldOf(stanza, 'Enabled') !== 'no')
    .map((stanza) => ({
      uri: wordsOf(fieldOf(stanza, 'URIs'))[0] ?? '',
      suites: wordsOf(fieldOf(stanza, 'Suites')),
      components: wordsOf(fieldOf(stanza, 'Components') ?? 'main'),
      signedBy: fieldOf(stanza, 'Signed-By'),
    }));
  return [...lines, ...paragraphs];
}

function couldBeMirror({ uri, suites, components, signedBy }: Source): boolean {
  return (
    suites.some((suite) => MAIN_SUITE.test(suite)) &&
    components.includes('main') &&
    (signedBy?.includes('debian-archive-') ?? true) &&
    !/^cdrom:|\/archive\.debian\.org\//.test(uri)
  );
}

/** Vendors use Debian's suite names and a path that ends in /debian too, so neither shows a mirror. These do. */
function isSurelyMirror({ uri, signedBy }: Source, all: readonly Source[]): boolean {
  const hasUpdates = all.some(
    (other) => other.uri === uri && other.suites.some((s) => s.endsWith('-updates')),
  );
  return Boolean(signedBy) || hasUpdates || /\.debian\.org\//.test(uri);
}

/**
 * The Debian mirror in apt's sources. `system` is the text of the files that Debian itself writes. The `added` files
 * are mostly vendors', so a source there must show that it is a mirror.
 */
export function mirrorIn(system: string, added = ''): string | undefined {
  const own = parseSources(system);
  const all = [...own, ...parseSources(added)];
  const sure = all.find((source) => couldBeMirror(source) && isSurelyMirror(source, all));
  // Many vendors call their one suite "stable", which few machines do for Debian's.
  const likely = own.filter((source) => couldBeMirror(source) && !source.suites.includes('stable'));
  const possible = own.filter((source) => couldBeMirror(source) && /\/debian\/?$/.test(source.uri));
  return (sure ?? likely[0] ?? possible[0])?.uri;
}

function readAll(paths: readonly string[]): string {
  return paths
    .filter(existsSync)
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n\n');
}

/** The mirror for apt to use, or nothing if the machine has no apt of Debian's. Ubuntu's lacks Debian's keys. */
export function findAptMirror(): string | undefined {
  if (!findOnPath('apt-get') || !findOnPath('dpkg-deb') || !existsSync(SYSTEM_KEYRING)) return undefined;
  const added = (existsSync(PARTS_FOLDER) ? readdirSync(PARTS_FOLDER) : [])
    .map((name) => join(PARTS_FOLDER, name))
    .filter((path) => /\.(list|sources)$/.test(path) && !SYSTEM_SOURCES.includes(path));
  const own = mirrorIn(readAll(SYSTEM_SOURCES), readAll(added));
  if (!own && !/^ID="?debian"?$/m.test(readAll(['/etc/os-release']))) return undefined;
  return process.env.DEBIAN_MIRROR || own || debianMirror().url;
}
