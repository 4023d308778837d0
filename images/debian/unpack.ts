import { readFile } from 'node:fs/promises';
import { unpackTar } from 'modern-tar';
import type { Package } from './download.ts';

export type SystemFile = { mode: number } & (
  | { kind: 'file'; content: Uint8Array }
  | { kind: 'symlink'; target: string }
  | { kind: 'directory' }
  | { kind: 'device'; number: number }
);

/** By path from the root, with no leading slash. It is held in memory, so the build needs no special rights. */
export type SystemTree = Map<string, SystemFile>;

/** Trixie has /bin and /lib inside /usr, and packages of older suites do not. */
function mergedPath(name: string): string {
  return name.replace(/^\.?\/|\/$/g, '').replace(/^(?=(bin|sbin|lib)\/)/, 'usr/');
}

export async function unpack(packages: readonly Package[]): Promise<SystemTree> {
  const tree: SystemTree = new Map();
  for (const { tarPath } of packages) {
    for (const { header, data } of await unpackTar(await readFile(tarPath))) {
      const path = mergedPath(header.name);
      const mode = (header.mode ?? 0o644) & 0o7777;
      const { type, linkname = '' } = header;
      if (path === '' || path === '.') continue;
      if (type === 'symlink') tree.set(path, { kind: 'symlink', mode, target: linkname });
      else if (type === 'link')
        tree.set(path, { kind: 'file', mode, content: contentOf(tree, mergedPath(linkname)) });
      else if (type !== 'directory')
        tree.set(path, { kind: 'file', mode, content: data ?? new Uint8Array() });
      else if (!tree.has(path)) tree.set(path, { kind: 'directory', mode });
    }
  }
  return tree;
}

export function contentOf(tree: SystemTree, path: string | RegExp): Uint8Array {
  const file = typeof path === 'string' ? tree.get(path) : [...tree].find(([name]) => path.test(name))?.[1];
  if (file?.kind !== 'file') throw new Error(`Debian's packages no longer have the file ${path}.`);
  return file.content;
}
