// Everything in the repository that the guest is made from. Its hash is the guest's cache key.
import { readFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { hashOf, readFolder } from './cache.ts';

const ROOT = resolve(import.meta.dirname, '..');
/** The worker is started by its address and not imported, so it is an entry of its own. */
const ENTRIES = ['images/guest.ts', 'src/sandbox/node/worker.ts'];

/** `import … from`, `export … from`, a bare `import` and `import()`. Types alone do not change what code does. */
const IMPORT = /^(?:import|export)\s+(?!type\b)(?:[\w\s{},*]*\sfrom\s+)?'([^']+)'|\bimport\('([^']+)'\)/gm;

/** The source of each module that `entries` reach, by path from `root`, and the npm packages that they import. */
export async function readImportGraph(root: string, entries: readonly string[]) {
  const modules = new Map<string, string>();
  const packages = new Set<string>();
  const paths = new Set(entries.map((entry) => join(root, entry)));
  for (const path of paths) {
    const source = await readFile(path, 'utf8');
    modules.set(relative(root, path).replaceAll('\\', '/'), source);
    for (const [, fixed, dynamic] of source.matchAll(IMPORT)) {
      const specifier = fixed ?? dynamic ?? '';
      if (specifier.startsWith('.')) paths.add(resolve(dirname(path), specifier));
      else if (!specifier.startsWith('node:'))
        packages.add(specifier.replace(/^((?:@[^/]+\/)?[^/]+).*/, '$1'));
    }
  }
  return { modules, packages };
}

/** Each input by name: the builder's code, the versions of its npm packages, and the other files of images/. */
export async function readRecipe(root = ROOT): Promise<Map<string, string | Uint8Array>> {
  const { modules, packages } = await readImportGraph(root, ENTRIES);
  // It is imported only for the emulator's version, which is among the packages.
  modules.delete('package.json');
  const lock = JSON.parse(await readFile(join(root, 'package-lock.json'), 'utf8'));
  const versions = [...packages].map((name): [string, string] => {
    const path = `node_modules/${name}`;
    return [path, lock.packages[path].version];
  });
  const data = [...(await readFolder(join(root, 'images')))]
    .filter(([path]) => !path.endsWith('.ts'))
    .map(([path, content]): [string, Uint8Array] => [`images/${path}`, content]);
  return new Map<string, string | Uint8Array>([...modules, ...versions, ...data]);
}

export async function hashRecipe(): Promise<string> {
  return hashOf(...[...(await readRecipe())].flat());
}
