// Recognises a workshop's files without reading them, so the page can do it before it loads the rest.
import type { FileTree } from '../files/types.ts';

export const WORKSHOP_FILE = 'workshop.md';
export const PACK_EXTENSION = '.workshop';
export const PROGRESS_EXTENSION = '.progress.json';
export const PROGRESS_TYPE = 'bashlab-progress';

/** The backup, swap and lock files of vim, emacs, nano, Kate, gedit and JetBrains editors. */
const EDITOR_FILE = /(^|\/)(\.[^/]+\.(sw[a-p]|kate-swp)|#[^/]+#|\.#[^/]+|[^/]+(~|___jb_(tmp|old)___))$/;

/** Such a file holds the author's unfinished text, so it is never packed. */
export function isEditorFile(path: string): boolean {
  return EDITOR_FILE.test(path);
}

export function isPackName(name: string): boolean {
  return name.toLowerCase().endsWith(PACK_EXTENSION);
}

export function isWorkshopFolder(tree: FileTree): boolean {
  return WORKSHOP_FILE in tree && Object.keys(tree).some((path) => path.startsWith('steps/'));
}

/** Judges by the first bytes, since mail tools and browsers rename files. */
export function looksLikeProgress(head: string): boolean {
  return new RegExp(`^\\s*\\{\\s*"type":\\s*"${PROGRESS_TYPE}"`).test(head);
}
