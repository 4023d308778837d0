export type FileContent = string | Uint8Array;

/** Bare content is executable when it starts with `#!`. */
export type FileEntry =
  FileContent | { content: FileContent; executable?: boolean } | { symlink: string } | { directory: true };

/** Entries by relative path, such as `'data/a.txt'`. Parent folders are implied. */
export type FileTree = Record<string, FileEntry>;

/** Each tree appears in `/mnt/<name>`. A script may write there; the tree itself never changes. */
export type Mounts = Record<string, FileTree>;
