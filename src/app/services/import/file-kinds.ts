import type { FileTree } from '../../../files/types.ts';

/** A kind of file that a feature opens itself when it is dropped, pasted or picked with Open. */
export interface FileKind {
  /** Asked of every file, so look at the name or the first bytes before reading more. */
  matches(file: File): boolean | Promise<boolean>;
  /** Gets all the matching files that came together. What it throws is shown to the user. */
  open(files: File[]): Promise<void>;
}

export const fileKinds: FileKind[] = [];

/** What no kind matches is an archive to mount, or a script or data file for the project. */
export function registerFileKind(kind: FileKind): void {
  fileKinds.push(kind);
}

/** The same for a folder, or an archive once it is unpacked. */
export interface FolderKind {
  matches(tree: FileTree): boolean;
  open(tree: FileTree, name: string): Promise<void>;
}

export const folderKinds: FolderKind[] = [];

/** What no kind matches is a project that Share packed, or a library to mount. */
export function registerFolderKind(kind: FolderKind): void {
  folderKinds.push(kind);
}
