// Opens drafts and templates, and saves them as they change.

import { nameCopy } from '../../../project/draft.ts';
import type { Project } from '../../../project/project.ts';
import { dismissNotice, notify, showBanner } from '../notices/store.ts';
import { createStore } from '../state/stores.ts';
import { newId, type Writer } from '../storage/writer.ts';
import { onProjectEdit } from '../workspace/lifetime.ts';
import type { Origin } from '../workspace/origin.ts';
import { type Author, getOpenProject, getProject, openProject, takeProject } from '../workspace/store.ts';
import { type DraftContent, drafts, type SavedDraft } from './drafts.ts';
import { pushEntry, readEntry, replaceEntry } from './history.ts';

const DELETED_BANNER = 'project-deleted';

/** Something to start from: a link, an example. Its first edit makes a saved project of it. */
export interface Template {
  project: Project;
  origin: Origin;
  title?: string;
  /** Called once a route's template is the open project. */
  onOpen?: () => void;
}

interface DraftSaving {
  kind: 'draft';
  id: string;
  name?: string;
  writer: Writer<DraftContent>;
}

export type Saving =
  | DraftSaving
  | { kind: 'template'; name?: string }
  /** Another tab has deleted the draft. An edit saves it as a new one. */
  | { kind: 'deleted'; id: string; name?: string }
  /** The feature that opened the project saves it, as a workshop does. */
  | { kind: 'elsewhere' };

export const useSaving = createStore<Saving>('saving', () => ({ kind: 'elsewhere' }));

function open(project: Project, origin: Origin): void {
  const signal = openProject(project, origin);
  onProjectEdit(signal, onEdit);
  signal.addEventListener('abort', () => dismissNotice(DELETED_BANNER));
}

function editDraft(id: string, name: string | undefined, seen?: SavedDraft): DraftSaving {
  const writer: Writer<DraftContent> = drafts.edit(id, seen, getOpenProject().signal, {
    onChange: (saved) => followOtherTab(writer, saved),
    onConflict: (copyId) => continueInCopy(writer, copyId),
  });
  return { kind: 'draft', id, name, writer };
}

export function showDraft(saved: SavedDraft): void {
  const { key: id, value } = saved;
  open(value.project, { kind: 'draft', id });
  useSaving.setState(editDraft(id, value.name, saved), true);
}

export function showTemplate({ project, origin, title }: Template): void {
  open({ ...project, ...readEntry().choices }, origin);
  useSaving.setState({ kind: 'template', name: title }, true);
}

function startDraft(name: string | undefined): DraftSaving {
  const id = newId();
  dismissNotice(DELETED_BANNER);
  // A link keeps its own entry, so Back shows it as it came.
  if (location.hash) pushEntry({ draft: id });
  else replaceEntry({ draft: id });
  return editDraft(id, name);
}

/** Saves what is open, as a new project if it is not one yet. */
export function saveOpenProject(changes: { name?: string } = {}): void {
  const current = useSaving.getState();
  if (current.kind === 'elsewhere') return;
  const saving = { ...(current.kind === 'draft' ? current : startDraft(current.name)), ...changes };
  useSaving.setState(saving, true);
  saving.writer.save({ name: saving.name, project: getProject() });
}

function onEdit(project: Project, before: Project, author: Author): void {
  if (author === 'another-tab') return;
  const fields = ['files', 'extras', 'entry', 'args', 'stdin', 'mounts', 'description'] as const;
  if (useSaving.getState().kind === 'template' && fields.every((field) => project[field] === before[field])) {
    const { shell, compare, target } = project;
    replaceEntry({ ...readEntry(), choices: { shell, compare, target } });
  } else {
    saveOpenProject();
  }
}

function followOtherTab(writer: Writer<DraftContent>, saved: SavedDraft | undefined): boolean {
  const saving = useSaving.getState();
  // After a deletion, the project may have been saved again under another id.
  if (!('id' in saving) || saving.id !== writer.key) return false;
  const { id } = saving;
  if (saved) {
    dismissNotice(DELETED_BANNER);
    useSaving.setState({ kind: 'draft', id, name: saved.value.name, writer }, true);
    takeProject(saved.value.project);
    return true;
  }
  useSaving.setState({ kind: 'deleted', id, name: saving.name }, true);
  showBanner({
    id: DELETED_BANNER,
    tone: 'warning',
    message: 'This project was deleted in another tab. If you edit it here, it is saved as a new project.',
    actions: [{ label: 'Save as a new project', run: () => saveOpenProject() }],
  });
  return true;
}

function continueInCopy(writer: Writer<DraftContent>, copyId: string): void {
  const saving = useSaving.getState();
  if (saving.kind !== 'draft' || saving.writer !== writer) return;
  const name = nameCopy({ name: saving.name, project: getProject() });
  writer.continueIn(copyId);
  useSaving.setState({ ...saving, id: copyId, name }, true);
  if (readEntry().draft === saving.id) replaceEntry({ draft: copyId });
  notify(`Another tab changed or deleted this project at the same time. Yours is saved as "${name}".`, {
    tone: 'warning',
  });
}
