// A three-way merge of whole files, between the editor's project and the terminal's home folder.

import { sameBytes, toBytes } from '../../../base/bytes.ts';
import { sameContent, toContent } from '../../../files/content.ts';
import { PROJECT_LIMIT, type SizeLimit } from '../../../files/limits.ts';
import { usualMode } from '../../../files/modes.ts';
import { parentFolders, pathProblem } from '../../../files/paths.ts';
import type { Extra } from '../../../files/types.ts';
import {
  countEntries,
  fileWithMode,
  modeOf,
  type Project,
  type ProjectFile,
  projectBytes,
} from '../../../project/project.ts';
import type { HomeChange, LeftOut } from '../../../sandbox/index.ts';

export interface TerminalChange extends HomeChange {
  madeBy: 'prompt' | 'run';
}

/** What the two sides last agreed on. */
export interface Agreed {
  file: ProjectFile;
  /**
   * A run's output can change or go without a word. What was made at the prompt may have been typed, in nano or after
   * `cat >`, so there is an Undo for it. The editor's files are not even deleted until the user agrees.
   */
  madeBy: 'editor' | TerminalChange['madeBy'];
  /** Deleted in the terminal, and kept in the editor until the user decides. */
  deleted?: boolean;
}

export type SyncEvent =
  | { kind: 'replaced'; before: ProjectFile; after: ProjectFile }
  | { kind: 'removed'; before: ProjectFile }
  | { kind: 'repository-removed'; path: string; extras: Extra[] }
  | { kind: 'conflict'; path: string; copy: string };

/** Why the project could not hold a file, which then stays in the terminal alone. */
type Refusal = 'size' | 'name' | undefined;

export function sameFile(a: ProjectFile | undefined, b: ProjectFile | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  return sameContent(a.content, b.content) && modeOf(a) === modeOf(b);
}

export function freePath(wanted: string, isTaken: (path: string) => boolean): string {
  let path = wanted;
  for (let number = 2; isTaken(path); number++) path = `${wanted}-${number}`;
  return path;
}

function toProjectFile({ path, file }: HomeChange): ProjectFile | undefined {
  return file
    ? fileWithMode(path, toContent(file.content), file.mode ?? usualMode(file.executable))
    : undefined;
}

/** True of a log that has grown, and of anything that replaces an empty file. */
function losesNothing(before: ProjectFile, after: ProjectFile): boolean {
  const old = toBytes(before.content);
  return sameBytes(toBytes(after.content).subarray(0, old.length), old);
}

const sizeOf = (file: ProjectFile | undefined) => (file ? toBytes(file.content).length : 0);

/** Takes the terminal's changes into a project, and brings `agreed` up to date. */
export class Merge {
  events: SyncEvent[] = [];
  /** The changes that the project has no place for. */
  readonly leftOut: (TerminalChange & LeftOut)[] = [];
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
      files: Math.max(PROJECT_LIMIT.files, countEntries(project)) - (project.extras?.length ?? 0),
    };
  }

  get result(): Pick<Project, 'files' | 'entry'> {
    return { files: [...this.#files.values()], entry: this.#entry };
  }

  take(changes: readonly TerminalChange[]): void {
    const latest = [...new Map(changes.map((change) => [change.path, change])).values()];
    // Deletions first: they make room, and show which of the new files were only moved.
    for (const { path, file } of latest) if (!file) this.#takeDeletion(path);
    for (const change of latest) {
      const theirs = toProjectFile(change);
      const reason = theirs && this.#takeFile(theirs, change.madeBy);
      if (reason) this.leftOut.push({ ...change, reason });
    }
  }

  #takeDeletion(path: string): void {
    const agreed = this.#agreed.get(path);
    const ours = this.#files.get(path);
    if (!agreed) return;
    if (ours && (agreed.madeBy === 'editor' || path === this.#entry || !sameFile(ours, agreed.file))) {
      this.#agreed.set(path, { ...agreed, deleted: true });
      return;
    }
    if (ours && agreed.madeBy === 'prompt' && sizeOf(ours) > 0)
      this.events.push({ kind: 'removed', before: ours });
    this.#remove(path);
  }

  #takeFile(theirs: ProjectFile, changedBy: TerminalChange['madeBy']): Refusal {
    const agreed = this.#agreed.get(theirs.path);
    const ours = this.#files.get(theirs.path);
    const isAsAgreed = ({ content }: ProjectFile) => agreed && sameContent(content, agreed.file.content);
    // A run's output that is then changed at the prompt may now hold the user's own work.
    const madeBy = agreed?.madeBy === 'run' ? changedBy : (agreed?.madeBy ?? 'editor');

    if (agreed && sameFile(theirs, agreed.file)) return this.#agree(theirs, madeBy);
    if (!ours) return this.#takeNewFile(theirs, changedBy);
    if (sameContent(ours.content, theirs.content) || isAsAgreed(theirs)) {
      // The terminal changed only the mode, if anything. Take its mode, and keep the editor's text.
      this.#put({ ...theirs, content: ours.content });
      return this.#agree(theirs, madeBy);
    }
    if (!isAsAgreed(ours)) return this.#keepBoth(theirs);
    const refusal = this.#put(theirs);
    if (refusal) return refusal;
    if (agreed?.madeBy === 'editor' || (agreed?.madeBy === 'prompt' && !losesNothing(ours, theirs))) {
      this.events.push({ kind: 'replaced', before: ours, after: theirs });
    }
    return this.#agree(theirs, madeBy);
  }

  #keepBoth(theirs: ProjectFile): Refusal {
    const copy = freePath(`${theirs.path}.terminal`, (path) => this.#files.has(path));
    const refusal = this.#put({ ...theirs, path: copy });
    if (refusal) return refusal;
    this.events.push({ kind: 'conflict', path: theirs.path, copy });
    return this.#agree(theirs, 'editor');
  }

  #takeNewFile(theirs: ProjectFile, madeBy: TerminalChange['madeBy']): Refusal {
    const source = [...this.#agreed.values()].find(
      ({ file, deleted }) => deleted && sameFile(file, theirs) && sameFile(file, this.#files.get(file.path)),
    );
    if (source) this.#remove(source.file.path);
    const refusal = this.#put(theirs);
    if (refusal && source) {
      this.#put(source.file);
      this.#agreed.set(source.file.path, source);
    }
    if (refusal) return refusal;
    if (source?.file.path === this.#entry) this.#entry = theirs.path;
    const move = this.events.find((event) => event.kind === 'removed' && sameFile(event.before, theirs));
    this.events = this.events.filter((event) => event !== move);
    return this.#agree(theirs, source ? 'editor' : move ? 'prompt' : madeBy);
  }

  #agree(file: ProjectFile, madeBy: Agreed['madeBy']): undefined {
    this.#agreed.set(file.path, { file, madeBy });
  }

  #remove(path: string): void {
    this.#bytes -= sizeOf(this.#files.get(path));
    this.#files.delete(path);
    this.#agreed.delete(path);
  }

  #put(file: ProjectFile): Refusal {
    const old = this.#files.get(file.path);
    const bytes = this.#bytes - sizeOf(old) + sizeOf(file);
    if (bytes > this.#limit.bytes || (!old && this.#files.size >= this.#limit.files)) return 'size';
    if (!old && !this.#isFreeName(file.path)) return 'name';
    this.#files.set(file.path, file);
    this.#bytes = bytes;
    return undefined;
  }

  #isFreeName(path: string): boolean {
    if (pathProblem(path) || parentFolders(path).some((folder) => this.#files.has(folder))) return false;
    return ![...this.#files.keys()].some((other) => other.startsWith(`${path}/`));
  }
}
