import { Queue } from '../../../base/promises.ts';
import { isExecutable, type Project, type ProjectFile } from '../../../project/project.ts';
import type { HomeChange, HomeWrite, Terminal } from '../../../sandbox/index.ts';
import { type Agreed, Merge, type SyncEvent, sameFile } from './merge.ts';

export interface SyncHost {
  writeFiles: Terminal['writeFiles'];
  getProject(): Project;
  updateProject(changes: Partial<Project>): void;
  onEvent(event: SyncEvent): void;
  /** The files that are deleted in the terminal and still in the editor, whenever that may have changed. */
  onDeleted(paths: string[]): void;
}

/** A write can be refused once for a deletion and once for a conflict. More means that a program keeps writing. */
const MAX_ROUNDS = 3;

/** Keeps the project's files and the terminal's home folder the same, without either side losing anything. */
export class FileSync {
  readonly #host: SyncHost;
  readonly #agreed = new Map<string, Agreed>();
  readonly #queue = new Queue();
  /** Changes that came while a write was under way. They make sense only once its result is known. */
  #heldBack: HomeChange[] | undefined;

  constructor(host: SyncHost) {
    this.#host = host;
  }

  /** Writes what the editor has changed. */
  push(): Promise<void> {
    return this.#queue.add(async () => {
      for (let round = 0; round < MAX_ROUNDS; round++) if (!(await this.#writeChanges())) break;
    });
  }

  /** Takes what programs have changed. */
  receive(changes: readonly HomeChange[]): void {
    if (this.#heldBack) return void this.#heldBack.push(...changes);
    if (changes.length > 0) this.#merge(changes);
    this.#host.onDeleted(
      [...this.#agreed.values()].filter(({ deleted }) => deleted).map(({ file }) => file.path),
    );
  }

  /** Has the next push write these again, if they were deleted in the terminal. */
  putBack(paths: readonly string[]): void {
    for (const path of paths) if (this.#agreed.get(path)?.deleted) this.#agreed.delete(path);
  }

  /** For when the home folder is empty again. */
  forget(): void {
    void this.#queue.add(() => this.#agreed.clear());
  }

  #merge(changes: readonly HomeChange[]): void {
    const project = this.#host.getProject();
    const merge = new Merge(project, this.#agreed);
    merge.take(changes);
    const { files, entry } = merge.result;
    const same = (file: ProjectFile, index: number) =>
      file.path === project.files[index]?.path && sameFile(file, project.files[index]);
    if (files.length !== project.files.length || !files.every(same))
      this.#host.updateProject({ files, entry });
    for (const event of merge.events) this.#host.onEvent(event);
  }

  /** Says whether there is more to write, because the terminal had changed too. */
  async #writeChanges(): Promise<boolean> {
    const files = new Map(this.#host.getProject().files.map((file) => [file.path, file]));
    const writes = [...new Set([...this.#agreed.keys(), ...files.keys()])]
      .filter((path) => !sameFile(files.get(path), this.#agreed.get(path)?.file))
      .map((path) => this.#writeFor(path, files.get(path)));
    if (writes.length === 0) return false;

    const heldBack: HomeChange[] = [];
    this.#heldBack = heldBack;
    try {
      const refused = await this.#host.writeFiles(writes);
      for (const { path } of writes) {
        const file = files.get(path);
        if (refused.some((change) => change.path === path)) continue;
        if (file) this.#agreed.set(path, { file, generated: false });
        else this.#agreed.delete(path);
      }
      heldBack.push(...refused);
      return refused.length > 0;
    } finally {
      this.#heldBack = undefined;
      this.receive(heldBack);
    }
  }

  #writeFor(path: string, file: ProjectFile | undefined): HomeWrite {
    const agreed = this.#agreed.get(path);
    return {
      path,
      file: file ? { content: file.content, executable: isExecutable(file) } : null,
      expected: agreed && !agreed.deleted ? agreed.file.content : null,
    };
  }
}
