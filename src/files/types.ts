export type FileContent = string | Uint8Array;

/** Bare content is executable when it starts with `#!`. A `mode`, such as `0o600`, overrides `executable`. */
export type FileEntry =
  | FileContent
  | { content: FileContent; executable?: boolean; mode?: number }
  | { symlink: string }
  | { directory: true; mode?: number };

/**
 * What a home folder holds besides the files that an editor shows: a file under `.git`, a symbolic link, or a
 * folder that is empty or has an unusual mode.
 */
export type Extra = { path: string } & (
  | { content: Uint8Array; mode: number }
  | { symlink: string }
  | { directory: true; mode: number }
);

/** Entries by relative path, such as `'data/a.txt'`. Parent folders are implied. */
export type FileTree = Record<string, FileEntry>;

/** Each tree appears in `/mnt/<name>`. A script may write there; the tree itself never changes. */
export type Mounts = Record<string, FileTree>;
