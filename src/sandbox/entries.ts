import { sameBytes, startsWithShebang, toBytes } from '../base/bytes.ts';
import type { SizeLimit } from '../files/limits.ts';
import { isExecutableMode, MODE_BITS } from '../files/modes.ts';
import { parentFolders, quotePath, treePathProblem } from '../files/paths.ts';
import type { FileEntry, FileTree } from '../files/types.ts';
import { SandboxUsageError } from './errors.ts';

/** One member of a file tree, checked and in a single form. */
export type Entry = { path: string } & (
  | { kind: 'file'; content: Uint8Array; executable: boolean; mode?: number }
  | { kind: 'symlink'; target: string }
  | { kind: 'directory'; mode?: number }
);

/** A program may use longer paths than a project. This leaves room, below Linux's 4096, for the tree's own folder. */
const MAX_PATH_BYTES = 3500;

export function checkPath(path: string): void {
  // A lone surrogate reaches the guest as U+FFFD.
  const problem =
    typeof path === 'string' ? treePathProblem(path.toWellFormed(), MAX_PATH_BYTES) : 'is not a string';
  if (!problem) return;
  throw new SandboxUsageError(
    `${quotePath(String(path))} is not a plain relative path, such as "data/a.txt": it ${problem}.`,
  );
}

export function isContent(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || value instanceof Uint8Array;
}

function checkMode(path: string, mode: number | undefined): number | undefined {
  if (mode === undefined || (mode & MODE_BITS) === mode) return mode;
  throw new SandboxUsageError(`The mode of ${quotePath(path)} must be a number from 0 to 0o7777.`);
}

export function toEntry(path: string, entry: FileEntry): Entry {
  checkPath(path);
  const given = isContent(entry) ? { content: entry } : { ...entry };
  const mode = checkMode(path, 'mode' in given ? given.mode : undefined);
  if ('content' in given && isContent(given.content)) {
    // A copy, since the caller may change its buffer while a run waits its turn.
    const content = new Uint8Array(toBytes(given.content));
    if (mode !== undefined) return { path, kind: 'file', content, executable: isExecutableMode(mode), mode };
    const executable = 'executable' in given ? given.executable : undefined;
    return { path, kind: 'file', content, executable: executable ?? startsWithShebang(content) };
  }
  if ('symlink' in given && /^[^\0]{1,1000}$/.test(given.symlink)) {
    return { path, kind: 'symlink', target: given.symlink };
  }
  if ('directory' in given) return { path, kind: 'directory', mode };
  throw new SandboxUsageError(`"${path}" must be a string, a Uint8Array, a link or a folder.`);
}

/** `what` names the tree in messages. */
export function toEntries(tree: FileTree, limit: SizeLimit, what: string): Entry[] {
  const entries = Object.entries(tree).map(([path, entry]) => toEntry(path, entry));
  const leaves = entries.filter((entry) => entry.kind !== 'directory');
  if (leaves.length > limit.files) {
    throw new SandboxUsageError(`${what} has ${leaves.length} files, and the limit is ${limit.files}.`);
  }
  if (
    leaves.reduce((sum, entry) => sum + (entry.kind === 'file' ? entry.content.length : 0), 0) > limit.bytes
  ) {
    throw new SandboxUsageError(`${what} is larger than the limit of ${limit.bytes / 2 ** 20} MB.`);
  }
  const leafPaths = new Set(leaves.map((entry) => entry.path));
  for (const { path } of entries) {
    const leaf = parentFolders(path).find((folder) => leafPaths.has(folder));
    if (leaf) throw new SandboxUsageError(`"${path}" cannot be made, since "${leaf}" is not a folder.`);
  }
  return entries;
}

function sameEntry(a: Entry, b: Entry | undefined): boolean {
  if (a.path !== b?.path) return false;
  if (a.kind === 'symlink') return b.kind === 'symlink' && a.target === b.target;
  if (b.kind === 'symlink' || a.mode !== b.mode) return false;
  if (a.kind === 'directory') return b.kind === 'directory';
  return b.kind === 'file' && a.executable === b.executable && sameBytes(a.content, b.content);
}

export function sameEntries(a: readonly Entry[], b: readonly Entry[]): boolean {
  return a === b || (a.length === b.length && a.every((entry, index) => sameEntry(entry, b[index])));
}
