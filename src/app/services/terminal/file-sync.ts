import { Queue } from '../../../base/promises.ts';
import { sameExtras } from '../../../files/extras.ts';
import { isExecutable, modeOf, type Project, type ProjectFile } from '../../../project/project.ts';
import type { ExtrasReport, HomeChange, HomeWrite, LeftOut, Terminal } from '../../../sandbox/index.ts';
import { ExtrasSync } from './extras-sync.ts';
import { type Agreed, Merge, type SyncEvent, sameFile, type TerminalChange } from './merge.ts';
import { RemovedRepositories } from './removed-repositories.ts';

export interface SyncHost extends Pick<Terminal, 'writeFiles' | 'writeExtras'> {
  getProject(): Project;
  updateProject(changes: Partial<Project>): void;
  /** What one burst of changes did to the user's files. */
  onEvents(events: SyncEvent[]): void;
  /** The files that are deleted in the terminal and still in the editor, whenever that may have changed. */
  onDeleted(paths: string[]): void;
  /** What the terminal holds and the project cannot, whenever that may have changed. */
  onLeftOut(leftOut: LeftOut[]): void;
}

/** A write can be refused once for a deletion and once for a conflict. More means that a program keeps writing. */
const MAX_ROUNDS = 3;

/** Keeps the project and the terminal's home folder the same, without either side losing anything. */
export class FileSync {
  readonly #host: SyncHost;
  readonly #agreed = new Map<string, Agreed>();
  readonly #extras: ExtrasSync;
  readonly #removedRepositories = new RemovedRepositories();
  readonly #queue = new Queue();
  /** Changes that came while a write was under way. They make sense only once its result is known. */
  #heldBack: TerminalChange[] | undefined;
  /** Changes that the project had no place for. They are tried again whenever something else changes. */
  #leftOut: TerminalChange[] = [];

  constructor(host: SyncHost) {
    this.#host = host;
    this.#extras = new ExtrasSync(host.writeExtras);
  }

  /** Writes what has changed in the project. */
  push(): Promise<void> {
    return this.#queue.add(async () => {
      await this.#extras.push(this.#host.getProject(), async () => {
        for (let round = 0; round < MAX_ROUNDS; round++) if (!(await this.#writeChanges())) break;
      });
      this.#take([]);
    });
  }

  /** Takes what programs have changed. */
  receive(changes: readonly HomeChange[], madeBy: TerminalChange['madeBy'] = 'prompt'): void {
    this.#take(changes.map((change) => ({ ...change, madeBy })));
  }

  receiveExtras(found: ExtrasReport): void {
    this.#extras.receive(found);
    this.#take([]);
  }

  /** Has the next push write these again, if they were deleted in the terminal. */
  putBack(paths: readonly string[]): void {
    for (const path of paths) if (this.#agreed.get(path)?.deleted) this.#agreed.delete(path);
  }

  /** For when the home folder is empty again. */
  forget(): void {
    this.#extras.forget();
    void this.#queue.add(() => {
      this.#agreed.clear();
      this.#leftOut = [];
    });
  }

  #take(changes: readonly TerminalChange[]): void {
    if (this.#heldBack) return void this.#heldBack.push(...changes);
    const project = this.#host.getProject();
    // The extras are fitted before the merge, so that what has gone makes room, and again for the files that came.
    const merge = new Merge({ ...project, extras: this.#extras.fit(project).extras }, this.#agreed);
    merge.take([...this.#leftOut, ...changes]);
    this.#leftOut = merge.leftOut;
    const { files, entry } = merge.result;
    const { extras, leftOut } = this.#extras.fit({ ...project, files });

    const isSame = (file: ProjectFile, index: number) =>
      file.path === project.files[index]?.path && sameFile(file, project.files[index]);
    const edit = {
      ...((files.length !== project.files.length || !files.every(isSame)) && { files, entry }),
      ...(!sameExtras(extras, project.extras ?? []) && { extras: extras.length > 0 ? extras : undefined }),
    };
    if ('extras' in edit) this.#extras.agree(project, extras);
    if (Object.keys(edit).length > 0) this.#host.updateProject(edit);
    const removed = 'extras' in edit ? this.#removedRepositories.find(project.extras ?? [], extras) : [];
    const events = [...merge.events, ...removed];
    if (events.length > 0) this.#host.onEvents(events);
    this.#host.onLeftOut([...merge.leftOut.map(({ path, reason }) => ({ path, reason })), ...leftOut]);
    this.#host.onDeleted(
      [...this.#agreed.values()].filter(({ deleted }) => deleted).map(({ file }) => file.path),
    );
  }

  /** Says whether there is more to write, because the terminal had changed too. */
  async #writeChanges(): Promise<boolean> {
    const files = new Map(this.#host.getProject().files.map((file) => [file.path, file]));
    const writes = [...new Set([...this.#agreed.keys(), ...files.keys()])]
      .filter((path) => !sameFile(files.get(path), this.#agreed.get(path)?.file))
      .map((path) => this.#writeFor(path, files.get(path)));
    if (writes.length === 0) return false;

    const heldBack: TerminalChange[] = [];
    this.#heldBack = heldBack;
    try {
      const refused = await this.#host.writeFiles(writes);
      for (const { path } of writes) {
        const file = files.get(path);
        if (refused.some((change) => change.path === path)) continue;
        if (file) this.#agreed.set(path, { file, madeBy: 'editor' });
        else this.#agreed.delete(path);
        this.#leftOut = this.#leftOut.filter((change) => change.path !== path);
      }
      heldBack.push(...refused.map((change): TerminalChange => ({ ...change, madeBy: 'prompt' })));
      return refused.length > 0;
    } finally {
      this.#heldBack = undefined;
      this.#take(heldBack);
    }
  }

  #writeFor(path: string, file: ProjectFile | undefined): HomeWrite {
    const agreed = this.#agreed.get(path);
    const there = agreed?.deleted ? undefined : agreed?.file;
    // An unchanged mode is left out, so that a chmod that is still on its way here is not undone.
    const mode =
      file && there && modeOf(file) !== modeOf(there) ? modeOf(file) : there ? undefined : file?.mode;
    return {
      path,
      file: file ? { content: file.content, executable: isExecutable(file), mode } : null,
      expected: there?.content ?? null,
    };
  }
}
