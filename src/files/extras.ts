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
