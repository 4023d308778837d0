import { toBytes } from '../base/bytes.ts';

/** The name of a script that was given none. */
export const DEFAULT_ENTRY = 'main.sh';

/** Linux's NAME_MAX. */
const MAX_NAME_BYTES = 255;
/** For files that people bring. It is macOS's PATH_MAX, and it bounds the work that a deeply nested archive can cause. */
const MAX_PATH_BYTES = 1024;

/** Why this cannot be a path in a file tree, as the end of a sentence that starts with the path. */
export function treePathProblem(path: string, maxBytes = MAX_PATH_BYTES): string | undefined {
  const names = path.split('/');
  if (path === '') return 'is empty';
  if (path.startsWith('/')) return 'is an absolute path';
  if (names.includes('..')) return 'climbs out of its folder';
  if (names.includes('') || names.includes('.')) return 'has an empty or "." part';
  if (path.includes('\0') || !path.isWellFormed()) return 'is not a valid name';
  if (toBytes(path).length > maxBytes) return 'is too long';
  if (names.some((name) => toBytes(name).length > MAX_NAME_BYTES)) return 'is too long';
  return undefined;
}

/** The same for a project, whose paths must also be fit to show on a tab. A mount may hold odder ones. */
export function pathProblem(path: string): string | undefined {
  return /[\0-\x1f\x7f]/.test(path) ? 'holds a control character' : treePathProblem(path);
}

/** `a/b/c` gives `a` and `a/b`. */
export function parentFolders(path: string): string[] {
  return [...path.matchAll(/\//g)].map((slash) => path.slice(0, slash.index));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** A path made safe to put in a message, which may go to a terminal. */
export function quotePath(path: string): string {
  return JSON.stringify(path.length > 80 ? `${path.slice(0, 79)}…` : path);
}

export function isMountName(name: string): boolean {
  return !name.includes('/') && name !== '__proto__' && pathProblem(name) === undefined;
}

/** The name under `/mnt` for an archive: its own, without the extension and with nothing that needs quoting. */
export function suggestMountName(fileName: string, fallback = 'library'): string {
  const name = baseName(fileName)
    .replace(/\.(zip|tgz|tar\.gz|tar)$/i, '')
    .replace(/[^\p{L}\p{N}._+-]+/gu, '-')
    .replace(/^[.-]+|-+$/g, '');
  return isMountName(name) ? name : fallback;
}

/** Only the web can be named: a link must not reach `file:`, `data:` or `javascript:`. */
export function isMountUrl(url: string): boolean {
  return /^https?:\/\//i.test(url) && URL.canParse(url);
}

export function isLinkTarget(target: string): boolean {
  return /^[^\0]{1,1000}$/.test(target);
}
