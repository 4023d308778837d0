import { baseName, parentFolders } from '../../../files/paths.ts';
import { asRegularFile, symlinkTarget } from '../../../files/tree.ts';
import type { FileTree } from '../../../files/types.ts';

/** As Linux allows. */
const MAX_LINKS_FOLLOWED = 40;

/** The paths inside each folder, folders first. The top is `''`. */
export function listFolders(tree: FileTree): Map<string, string[]> {
  const folders = new Map([['', new Set<string>()]]);
  for (const [path, entry] of Object.entries(tree)) {
    const chain = ['', ...parentFolders(path), path];
    const isFolder = !asRegularFile(entry) && symlinkTarget(entry) === undefined;
    for (const [depth, folder] of (isFolder ? chain : chain.slice(0, -1)).entries()) {
      const children = folders.get(folder) ?? new Set();
      const child = chain[depth + 1];
      folders.set(folder, child ? children.add(child) : children);
    }
  }
  const order = (a: string, b: string) =>
    Number(folders.has(b)) - Number(folders.has(a)) || baseName(a).localeCompare(baseName(b));
  return new Map([...folders].map(([folder, children]) => [folder, [...children].sort(order)]));
}

/** The path of the regular file that `path` leads to, if that is inside the tree. */
export function resolveFile(tree: FileTree, path: string): string | undefined {
  const resolved: string[] = [];
  const ahead = path.split('/');
  let followed = 0;
  for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
    if (name === '..' && resolved.pop() === undefined) return undefined;
    if (['', '.', '..'].includes(name)) continue;
    const entry = tree[[...resolved, name].join('/')];
    const target = entry && symlinkTarget(entry);
    if (!target) resolved.push(name);
    else if (target.startsWith('/') || ++followed > MAX_LINKS_FOLLOWED) return undefined;
    else ahead.unshift(...target.split('/'));
  }
  const found = resolved.join('/');
  return Object.hasOwn(tree, found) ? found : undefined;
}
