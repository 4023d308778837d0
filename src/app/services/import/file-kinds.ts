import type { FileTree } from '../../../files/types.ts';

/** A kind of file that a feature opens itself when it is dropped, pasted or picked with Open. */
export interface FileKind {
  /** Asked of every file, so look at the name or the first bytes before reading more. */
  matches(file: File): boolean | Promise<boolean>;
  /** Gets all the matching files that came together. What it throws is shown to the user. */
  open(files: File[]): Promise<void>;
}

/** The same for a folder, or an archive once it is unpacked. */
export interface FolderKind {
  matches(tree: FileTree): boolean;
  /** `from` is there if it was fetched. With `replace`, it takes the place of the current history entry. */
  open(tree: FileTree, name: string, from?: { url: string; replace?: boolean }): Promise<void>;
}

/** Files that no kind matches are archives to mount, or scripts and data for the project. */
export const fileKinds: FileKind[] = [];

/** A folder that no kind matches is a project that Share packed, or else is mounted. */
export const folderKinds: FolderKind[] = [];

/** Takes the kinds that a feature declares. */
export function acceptKinds(feature: { fileKinds?: FileKind[]; folderKinds?: FolderKind[] }): void {
  fileKinds.push(...(feature.fileKinds ?? []));
  folderKinds.push(...(feature.folderKinds ?? []));
}
