import { toBytes } from '../base/bytes.ts';
import { InputError } from '../base/errors.ts';
import { hasShebang, sameContent } from './content.ts';
import type { SizeLimit } from './limits.ts';
import { tooManyBytes, tooManyFiles } from './limits.ts';
import { baseName, parentFolders, quotePath, treePathProblem } from './paths.ts';
import type { FileContent, FileEntry, FileTree } from './types.ts';

export interface RegularFile {
  content: FileContent;
  executable: boolean;
}

/** The entry as a regular file, unless it is a folder or a symbolic link. */
export function asRegularFile(entry: FileEntry): RegularFile | undefined {
  if (typeof entry === 'string' || entry instanceof Uint8Array) {
    return { content: entry, executable: hasShebang(entry) };
  }
  if (!('content' in entry)) return undefined;
  return { content: entry.content, executable: entry.executable ?? hasShebang(entry.content) };
}

export function symlinkTarget(entry: FileEntry): string | undefined {
  return typeof entry === 'object' && 'symlink' in entry ? entry.symlink : undefined;
}

function isFolder(entry: FileEntry): boolean {
  return typeof entry === 'object' && 'directory' in entry;
}

export function regularFiles(tree: FileTree): (RegularFile & { path: string })[] {
  return Object.entries(tree).flatMap(([path, entry]) => {
    const file = asRegularFile(entry);
    return file ? [{ path, ...file }] : [];
  });
}

export function treeSize(tree: FileTree): SizeLimit {
  return {
    files: Object.values(tree).filter((entry) => !isFolder(entry)).length,
    bytes: regularFiles(tree).reduce((total, file) => total + toBytes(file.content).length, 0),
  };
}

export function sameTree(a: FileTree, b: FileTree): boolean {
  function sameEntry(one: FileEntry, other: FileEntry | undefined): boolean {
    if (other === undefined) return false;
    const [file, otherFile] = [asRegularFile(one), asRegularFile(other)];
    if (!file || !otherFile) return file === otherFile && symlinkTarget(one) === symlinkTarget(other);
    return file.executable === otherFile.executable && sameContent(file.content, otherFile.content);
  }
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return (
    entries.length === others.size && entries.every(([path, entry]) => sameEntry(entry, others.get(path)))
  );
}

/** What macOS adds to folders and archives. */
export function isClutter(path: string): boolean {
  return /^__MACOSX(\/|$)/.test(path) || /^(\._.|\.DS_Store$)/.test(baseName(path));
}

/** Removes the single folder, such as `name-1.2/`, that most archives wrap their contents in. */
export function unwrapFolder(tree: FileTree): { folder?: string; tree: FileTree } {
  const entries = Object.entries(tree);
  const folder = entries[0]?.[0].split('/')[0];
  if (!entries.every(([path]) => path.startsWith(`${folder}/`))) return { tree };
  const start = `${folder}/`.length;
  return { folder, tree: Object.fromEntries(entries.map(([path, entry]) => [path.slice(start), entry])) };
}

/** Builds a tree from an untrusted source. Folders and every kind of archive get the same checks. */
export class TreeBuilder {
  readonly #entries = new Map<string, FileEntry>();
  readonly #folders = new Set<string>();
  readonly #subject: string;
  readonly #limit: SizeLimit;
  #bytes = 0;
  #files = 0;

  /** `subject` names the source in messages. */
  constructor(subject: string, limit: SizeLimit) {
    this.#subject = subject;
    this.#limit = limit;
  }

  /** Whether a file is worth reading. Throws if its path is not allowed. */
  wants(path: string): boolean {
    return !isClutter(this.#normalise(path));
  }

  /** Call it before reading files, so that what is past the limit is never read. */
  checkRoom(bytes: number, files = 1): void {
    if (this.#files + files > this.#limit.files) throw tooManyFiles(this.#subject, this.#limit);
    if (this.#bytes + bytes > this.#limit.bytes) throw tooManyBytes(this.#subject, this.#limit);
  }

  addFile(path: string, file: RegularFile): void {
    this.#add(path, file, toBytes(file.content).length);
  }

  addSymlink(path: string, target: string): void {
    if (target === '' || target.length > 1024 || target.includes('\0'))
      this.#refuse(path, 'is a broken link');
    this.#add(path, { symlink: target }, 0);
  }

  addHardLink(path: string, target: string): void {
    const original = this.#entries.get(this.#normalise(target));
    if (!original) this.#refuse(path, 'is a hard link to a file that is not there');
    this.#add(path, original, asRegularFile(original)?.content.length ?? 0);
  }

  addFolder(path: string): void {
    if (/^\.?\/?$/.test(path)) return;
    const folder = this.#normalise(path);
    if (!isClutter(folder)) this.#addFolders([...parentFolders(folder), folder]);
  }

  /** Only empty folders get an entry. The others are implied. */
  finish(): FileTree {
    for (const folder of this.#folders) {
      const entry = this.#entries.get(folder);
      if (!entry) continue;
      this.#refuse(
        folder,
        symlinkTarget(entry) ? 'is a link that other paths climb out through' : 'is both a file and a folder',
      );
    }
    const parents = new Set([...this.#entries.keys(), ...this.#folders].flatMap(parentFolders));
    const empty = [...this.#folders].filter((folder) => !parents.has(folder));
    return Object.fromEntries([...this.#entries, ...empty.map((folder) => [folder, { directory: true }])]);
  }

  #add(rawPath: string, entry: FileEntry, bytes: number): void {
    const path = this.#normalise(rawPath);
    if (isClutter(path)) return;
    this.checkRoom(bytes);
    this.#files += 1;
    this.#bytes += bytes;
    this.#addFolders(parentFolders(path));
    this.#entries.set(path, entry);
  }

  #addFolders(folders: string[]): void {
    for (const folder of folders) this.#folders.add(folder);
    if (this.#folders.size > this.#limit.files) throw tooManyFiles(this.#subject, this.#limit, 'folders');
  }

  #normalise(rawPath: string): string {
    const names = rawPath.split('/').filter((name) => name !== '' && name !== '.');
    const path = rawPath.startsWith('/') ? rawPath : names.join('/');
    const problem = treePathProblem(path);
    if (problem) this.#refuse(rawPath, problem);
    return path;
  }

  #refuse(path: string, problem: string): never {
    throw new InputError(`${this.#subject} cannot be used: ${quotePath(path)} ${problem}.`);
  }
}
