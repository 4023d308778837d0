// A three-way merge of whole files, between the editor's project and the terminal's home folder.

import { toBytes } from '../../../base/bytes.ts';
import { sameContent, toContent } from '../../../files/content.ts';
import { PROJECT_LIMIT, type SizeLimit } from '../../../files/limits.ts';
import { parentFolders, pathProblem } from '../../../files/paths.ts';
import { isExecutable, type Project, type ProjectFile, projectBytes } from '../../../project/project.ts';
import type { HomeChange } from '../../../sandbox/index.ts';

/** What the two sides last agreed on. */
export interface Agreed {
  file: ProjectFile;
  /** A program made it and nobody has edited it, so it can change or go without a word. */
  generated: boolean;
  /** Deleted in the terminal, and kept in the editor until the user decides. */
  deleted?: boolean;
}

export type SyncEvent =
  | { kind: 'replaced'; before: ProjectFile; after: ProjectFile }
  | { kind: 'conflict'; path: string; copy: string }
  | { kind: 'left-out'; path: string };

export function sameFile(a: ProjectFile | undefined, b: ProjectFile | undefined): boolean {
  if (!a || !b) return a === b;
  return sameContent(a.content, b.content) && isExecutable(a) === isExecutable(b);
}

export function freePath(wanted: string, isTaken: (path: string) => boolean): string {
  let path = wanted;
  for (let number = 2; isTaken(path); number++) path = `${wanted}-${number}`;
  return path;
}

function toProjectFile({ path, file }: HomeChange): ProjectFile | undefined {
  if (!file) return undefined;
  const plain = { path, content: toContent(file.content) };
  return isExecutable(plain) === file.executable ? plain : { ...plain, executable: file.executable };
}

const sizeOf = (file: ProjectFile | undefined) => (file ? toBytes(file.content).length : 0);

/** Takes the terminal's changes into a project, and brings `agreed` up to date. */
export class Merge {
  readonly events: SyncEvent[] = [];
  readonly #agreed: Map<string, Agreed>;
  readonly #files: Map<string, ProjectFile>;
  /** A saved project can be past its limit already, and must be able to shrink. */
  readonly #limit: SizeLimit;
  #entry: string;
  #bytes: number;

  constructor(project: Project, agreed: Map<string, Agreed>) {
    this.#agreed = agreed;
    this.#files = new Map(project.files.map((file) => [file.path, file]));
    this.#entry = project.entry;
    this.#bytes = projectBytes(project);
    this.#limit = {
      bytes: Math.max(PROJECT_LIMIT.bytes, this.#bytes),
      files: Math.max(PROJECT_LIMIT.files, this.#files.size),
    };
  }

  get result(): Pick<Project, 'files' | 'entry'> {
    return { files: [...this.#files.values()], entry: this.#entry };
  }

  take(changes: readonly HomeChange[]): void {
    const latest = new Map(changes.map((change) => [change.path, toProjectFile(change)]));
    // Deletions first: they make room, and show which of the new files were only moved.
    for (const [path, theirs] of latest) if (!theirs) this.#takeDeletion(path);
    for (const theirs of latest.values()) if (theirs) this.#takeFile(theirs);
  }

  #takeDeletion(path: string): void {
    const agreed = this.#agreed.get(path);
    const ours = this.#files.get(path);
    if (!agreed) return;
    if (ours && (!agreed.generated || path === this.#entry || !sameFile(ours, agreed.file))) {
      this.#agreed.set(path, { ...agreed, deleted: true });
    } else {
      this.#remove(path);
    }
  }

  #takeFile(theirs: ProjectFile): void {
    const agreed = this.#agreed.get(theirs.path);
    const ours = this.#files.get(theirs.path);
    const isAsAgreed = ({ content }: ProjectFile) => agreed && sameContent(content, agreed.file.content);
    const generated = agreed?.generated ?? false;

    if (agreed && sameFile(theirs, agreed.file)) {
      this.#agree(theirs, generated);
    } else if (!ours) {
      this.#takeNewFile(theirs);
    } else if (sameContent(ours.content, theirs.content) || isAsAgreed(theirs)) {
      // The terminal changed only the mode, if anything. Take its mode, and keep the editor's text.
      this.#put({ ...theirs, content: ours.content });
      this.#agree(theirs, generated);
    } else if (!isAsAgreed(ours)) {
      this.#keepBoth(theirs);
    } else if (this.#put(theirs)) {
      if (!generated) this.events.push({ kind: 'replaced', before: ours, after: theirs });
      this.#agree(theirs, generated);
    }
  }

  #keepBoth(theirs: ProjectFile): void {
    const copy = freePath(`${theirs.path}.terminal`, (path) => this.#files.has(path));
    if (!this.#put({ ...theirs, path: copy }, theirs.path)) return;
    this.events.push({ kind: 'conflict', path: theirs.path, copy });
    this.#agree(theirs, false);
  }

  #takeNewFile(theirs: ProjectFile): void {
    const source = [...this.#agreed.values()].find(
      ({ file, deleted }) => deleted && sameFile(file, theirs) && sameFile(file, this.#files.get(file.path)),
    );
    if (source) this.#remove(source.file.path);
    if (this.#put(theirs)) {
      if (source?.file.path === this.#entry) this.#entry = theirs.path;
      this.#agree(theirs, !source);
    } else if (source) {
      this.#put(source.file);
      this.#agreed.set(source.file.path, source);
    }
  }

  #agree(file: ProjectFile, generated: boolean): void {
    this.#agreed.set(file.path, { file, generated });
  }

  #remove(path: string): void {
    this.#bytes -= sizeOf(this.#files.get(path));
    this.#files.delete(path);
    this.#agreed.delete(path);
  }

  /** Says whether the project could hold the file. If not, it stays in the terminal alone. */
  #put(file: ProjectFile, pathInTerminal = file.path): boolean {
    const old = this.#files.get(file.path);
    const bytes = this.#bytes - sizeOf(old) + sizeOf(file);
    if (bytes > this.#limit.bytes || (!old && !this.#hasPlaceFor(file.path))) {
      this.events.push({ kind: 'left-out', path: pathInTerminal });
      return false;
    }
    this.#files.set(file.path, file);
    this.#bytes = bytes;
    return true;
  }

  #hasPlaceFor(path: string): boolean {
    if (this.#files.size >= this.#limit.files || pathProblem(path)) return false;
    if (parentFolders(path).some((folder) => this.#files.has(folder))) return false;
    return ![...this.#files.keys()].some((other) => other.startsWith(`${path}/`));
  }
}
