import { sameExtra, sameExtras } from '../../../files/extras.ts';
import type { Extra } from '../../../files/types.ts';
import type { Project } from '../../../project/project.ts';
import type { ExtrasReport, ExtraWrite, Terminal } from '../../../sandbox/index.ts';
import { fitExtras } from './fit-extras.ts';

/**
 * Keeps a project's extras level with the terminal's. Nobody edits them in the page, so they flow to the terminal only
 * when it starts, or when another tab has changed them.
 */
export class ExtrasSync {
  readonly #write: Terminal['writeExtras'];
  /** The project's extras when the two were last level. A restart replaces the whole record. */
  #state: { agreed: readonly Extra[]; found?: ExtrasReport } = { agreed: [] };

  constructor(write: Terminal['writeExtras']) {
    this.#write = write;
  }

  receive(found: ExtrasReport): void {
    this.#state.found = found;
  }

  /** For when the home folder is empty again. */
  forget(): void {
    this.#state = { agreed: [] };
  }

  /** Writes what has changed in the project. Old links go before `writeFiles`, which would write through them. */
  async push({ extras = [] }: Project, writeFiles: () => Promise<void>): Promise<void> {
    const state = this.#state;
    if (sameExtras(extras, state.agreed)) return writeFiles();
    const agreed = new Map(state.agreed.map((extra) => [extra.path, extra]));
    const wanted = new Set(extras.map(({ path }) => path));
    const gone = state.agreed.filter(({ path }) => !wanted.has(path));
    const removals = (ofLinks: boolean): ExtraWrite[] =>
      gone.filter((extra) => 'symlink' in extra === ofLinks).map(({ path }) => ({ path, extra: null }));
    const changed = extras.filter((extra) => !sameExtra(extra, agreed.get(extra.path)));

    if (removals(true).length > 0) await this.#write(removals(true));
    await writeFiles();
    state.found = undefined;
    await this.#write([...removals(false), ...changed.map((extra) => ({ path: extra.path, extra }))]);
    state.agreed = extras;
  }

  /** The extras that go with these files. `project.extras` is what the project holds now. */
  fit(project: Project): ExtrasReport {
    const { found } = this.#state;
    const own = { extras: project.extras ?? [], leftOut: [] };
    return fitExtras(found && this.#isLevel(project) ? found : own, project);
  }

  /** Call it before the project takes the result of `fit`, so that it is not written back. */
  agree(project: Project, extras: readonly Extra[]): void {
    if (this.#isLevel(project)) this.#state.agreed = extras;
  }

  #isLevel({ extras = [] }: Project): boolean {
    return sameExtras(extras, this.#state.agreed);
  }
}
