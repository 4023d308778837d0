// Tells the user whatever the terminal did to their files.

import { formatBytes } from '../../../base/bytes.ts';
import { sameContent } from '../../../files/content.ts';
import { PROJECT_LIMIT } from '../../../files/limits.ts';
import { quotePath } from '../../../files/paths.ts';
import type { ProjectFile } from '../../../project/project.ts';
import { dismissNotice, notify, showBanner } from '../notices/store.ts';
import { writeFiles } from '../workspace/files.ts';
import { findFile, getProject, showFile, updateProject } from '../workspace/store.ts';
import { freePath, type SyncEvent } from './merge.ts';
import { useTerminal } from './store.ts';

const NOTICE = { replaced: 'file-replaced', conflict: 'file-conflict', deleted: 'files-deleted' };

/** Brings back `before`. If the file has been edited since it became `after`, both are kept. */
function undoReplacement(before: ProjectFile, after: ProjectFile): void {
  const current = findFile(before.path);
  if (!current || [before, after].some(({ content }) => sameContent(content, current.content))) {
    writeFiles({ executable: undefined, ...before });
    return;
  }
  const copy = freePath(`${before.path}.before`, (path) => findFile(path) !== undefined);
  if (!writeFiles({ ...before, path: copy })) return;
  notify(`${before.path} has been edited since, so the earlier version is back as ${copy}.`, {
    id: NOTICE.replaced,
    actions: [{ label: 'Show it', run: () => showFile(copy) }],
  });
}

export function reportSyncEvent(event: SyncEvent): void {
  if (event.kind === 'replaced') {
    const { before, after } = event;
    notify(`${before.path} was changed in the terminal.`, {
      id: NOTICE.replaced,
      actions: [{ label: 'Undo', run: () => undoReplacement(before, after) }],
    });
  } else if (event.kind === 'conflict') {
    showBanner({
      id: NOTICE.conflict,
      tone: 'warning',
      message: `${event.path} was changed in the editor and in the terminal at once. It holds the editor’s version, and the terminal’s is kept as ${event.copy}.`,
      actions: [{ label: 'Show it', run: () => showFile(event.copy) }],
    });
  } else {
    const limit = `${formatBytes(PROJECT_LIMIT.bytes)} and ${PROJECT_LIMIT.files} files`;
    notify(
      `${quotePath(event.path)} stays in the terminal only. A project holds up to ${limit}, with names that can be shown.`,
      { id: 'file-left-out', tone: 'warning' },
    );
  }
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
