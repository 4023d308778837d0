import { sameBytes } from '../base/bytes.ts';
import type { Extra } from './types.ts';

/** The `.git` that a path is, or lies in. A repository is kept whole or not at all, since part of one is corrupt. */
export function repositoryOf(path: string): string | undefined {
  return /^(?:[^/]*\/)*?\.git(?=\/|$)/.exec(path)?.[0];
}

export function sameExtra(a: Extra | undefined, b: Extra | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  if (a.path !== b.path) return false;
  if ('symlink' in a) return 'symlink' in b && a.symlink === b.symlink;
  if ('directory' in a) return 'directory' in b && a.mode === b.mode;
  return 'content' in b && a.mode === b.mode && sameBytes(a.content, b.content);
}

export function extraBytes(extra: Extra): number {
  return 'content' in extra ? extra.content.length : 0;
}

/** In any order. */
export function sameExtras(a: readonly Extra[], b: readonly Extra[]): boolean {
  if (a === b || a.length !== b.length) return a === b;
  const byPath = new Map(a.map((extra) => [extra.path, extra]));
  return b.every((extra) => sameExtra(extra, byPath.get(extra.path)));
}

/** By what is kept or left out as one: a repository, or else a single link or folder. */
export function groupExtras<Item extends { path: string }>(items: readonly Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const name = repositoryOf(item.path) ?? item.path;
    const group = groups.get(name) ?? [];
    group.push(item);
    groups.set(name, group);
  }
  return groups;
}
