// Tells the user whatever the terminal did to their files.

import { sameContent } from '../../../files/content.ts';
import { repositoryOf } from '../../../files/extras.ts';
import type { Extra } from '../../../files/types.ts';
import type { ProjectFile } from '../../../project/project.ts';
import type { LeftOut } from '../../../sandbox/index.ts';
import { dismissNotice, notify, notifyError, showBanner } from '../notices/store.ts';
import { editProject, writeFiles } from '../workspace/files.ts';
import { findFile, getProject, showFile, updateProject } from '../workspace/store.ts';
import { describeLeftOut } from './left-out.ts';
import { freePath, type SyncEvent } from './merge.ts';
import { useTerminal } from './store.ts';

const NOTICE = {
  replaced: 'file-replaced',
  removed: 'files-removed',
  repository: 'repository-removed',
  conflict: 'file-conflict',
  deleted: 'files-deleted',
};
export const LEFT_OUT_BANNER = 'left-out';

const copyName = (path: string) => freePath(`${path}.before`, (copy) => findFile(copy) !== undefined);

/** Brings back `before`. If the file has been edited since it became `after`, both are kept. */
function undoReplacement(before: ProjectFile, after: ProjectFile): void {
  const current = findFile(before.path);
  if (!current || [before, after].some(({ content }) => sameContent(content, current.content))) {
    writeFiles({ executable: undefined, mode: undefined, ...before });
    return;
  }
  const copy = copyName(before.path);
  if (!writeFiles({ ...before, path: copy })) return;
  notify(`${before.path} has been edited since, so the earlier version is back as ${copy}.`, {
    id: NOTICE.replaced,
    actions: [{ label: 'Show it', run: () => showFile(copy) }],
  });
}

function undoRemoval(before: ProjectFile): void {
  writeFiles({ ...before, path: findFile(before.path) ? copyName(before.path) : before.path });
}

function restoreRepository(path: string, removed: readonly Extra[]): void {
  const { extras = [] } = getProject();
  if (extras.some((extra) => repositoryOf(extra.path) === path))
    notifyError(`There is another repository at ${path} now.`);
  else editProject({ extras: [...extras, ...removed] });
}

/** One message with one Undo, however many files a command has touched. */
function offerUndo(
  items: readonly { path: string }[],
  verb: string,
  id: string,
  undo: () => void,
  plural = 'files',
): void {
  if (items.length === 0) return;
  const subject = items.length === 1 ? `${items[0]?.path} was` : `${items.length} ${plural} were`;
  notify(`${subject} ${verb} in the terminal.`, { id, actions: [{ label: 'Undo', run: undo }] });
}

export function reportSyncEvents(events: readonly SyncEvent[]): void {
  const replaced = events.filter((event) => event.kind === 'replaced');
  const removed = events.flatMap((event) => (event.kind === 'removed' ? event.before : []));
  offerUndo(
    replaced.map(({ before }) => before),
    'changed',
    NOTICE.replaced,
    () => {
      for (const { before, after } of replaced) undoReplacement(before, after);
    },
  );
  offerUndo(removed, 'deleted', NOTICE.removed, () => removed.forEach(undoRemoval));
  const repositories = events.filter((event) => event.kind === 'repository-removed');
  const restore = () => {
    for (const { path, extras } of repositories) restoreRepository(path, extras);
  };
  offerUndo(repositories, 'deleted', NOTICE.repository, restore, 'repositories');
  for (const { path, copy } of events.filter((event) => event.kind === 'conflict')) {
    showBanner({
      id: NOTICE.conflict,
      tone: 'warning',
      message: `${path} was changed in the editor and in the terminal at once. It holds the editor’s version, and the terminal’s is kept as ${copy}.`,
      actions: [{ label: 'Show it', run: () => showFile(copy) }],
    });
  }
}

export function reportLeftOut(leftOut: readonly LeftOut[]): void {
  const message = describeLeftOut(leftOut);
  if (message === describeLeftOut(useTerminal.getState().leftOut)) return;
  useTerminal.setState({ leftOut });
  if (message) showBanner({ id: LEFT_OUT_BANNER, tone: 'warning', message });
  else dismissNotice(LEFT_OUT_BANNER);
}

export function reportDeleted(paths: readonly string[], putBack: () => void): void {
  if (paths.join('\0') === useTerminal.getState().deletedPaths.join('\0')) return;
  useTerminal.setState({ deletedPaths: paths });
  if (paths.length === 0) {
    dismissNotice(NOTICE.deleted);
    return;
  }

  const remove = () => {
    const { files, entry } = getProject();
    updateProject({ files: files.filter(({ path }) => path === entry || !paths.includes(path)) });
  };
  const removable = !paths.includes(getProject().entry);
  showBanner({
    id: NOTICE.deleted,
    message:
      paths.length === 1
        ? `${paths[0]} was deleted in the terminal. The editor still has it.`
        : `${paths.length} files were deleted in the terminal. The editor still has them.`,
    actions: [
      { label: 'Put back', run: putBack },
      ...(removable ? [{ label: 'Delete here too', run: remove }] : []),
    ],
  });
}

/** Call it when the project closes, since their buttons would act on the next one's files. */
export function dismissSyncNotices(): void {
  useTerminal.setState({ deletedPaths: [] });
  for (const id of Object.values(NOTICE)) dismissNotice(id);
}
