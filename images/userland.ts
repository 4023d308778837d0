// Debian's part of the root file system, and which of its files are the large extras.
import { posix } from 'node:path';
import { PackageList } from '../src/debian/package-list.ts';
import { getPackages, type Package } from './debian/download.ts';
import { type SystemFile, type SystemTree, unpack } from './debian/unpack.ts';
import { EVERYDAY_PACKAGES, EXCERPTED, GIT_TRANSPORT, OLD_LIBRARIES, USERLAND } from './packages.ts';

const EXCERPTS = /^usr\/(lib\/locale\/en_US\.utf8(\/|$)|share\/man\/man5\/(crontab|passwd|shadow)\.)/;
const GIT_TRANSPORT_PROGRAM = 'usr/lib/git-core/git-remote-http';

export interface Userland {
  packages: Package[];
  tree: SystemTree;
  isExtra(path: string): boolean;
}

/** Locales share their files through links, which would lead to the ones that are left out. */
function followLinks(tree: SystemTree, path: string): SystemFile {
  const file = tree.get(path);
  if (!file) throw new Error(`Debian's packages no longer have the file ${path}.`);
  return file.kind === 'symlink' ? followLinks(tree, posix.join(posix.dirname(path), file.target)) : file;
}

function excerpt(tree: SystemTree): SystemTree {
  const paths = [...tree.keys()].filter((path) => EXCERPTS.test(path));
  return new Map(paths.map((path) => [path, followLinks(tree, path)]));
}

export async function getUserland(): Promise<Userland> {
  const packages = await getPackages(USERLAND);
  const libraries = await getPackages(OLD_LIBRARIES);
  const excerpted = await getPackages(EXCERPTED);

  const list = new PackageList(USERLAND.suite, packages.map(({ control }) => control).join('\n\n'));
  const needed = list.withDependencies(EVERYDAY_PACKAGES, [...USERLAND.dependenciesExcept, GIT_TRANSPORT]);
  const isEveryday = ({ name }: Package): boolean => needed.some((each) => each.name === name);
  const everyday = await unpack([...packages.filter(isEveryday), ...libraries]);
  const extras = await unpack(packages.filter((each) => !isEveryday(each)));
  return {
    packages: [...packages, ...libraries, ...excerpted],
    tree: new Map([...extras, ...everyday, ...excerpt(await unpack(excerpted))]),
    isExtra: (path) => (extras.has(path) && !everyday.has(path)) || path === GIT_TRANSPORT_PROGRAM,
  };
}
