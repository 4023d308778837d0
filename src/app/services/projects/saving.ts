// Opens drafts and templates, and saves them as they change.

import { type Revision, sameRevision } from '../../../project/draft.ts';
import type { Project } from '../../../project/project.ts';
import { notify } from '../notices/store.ts';
import { createStore, subscribeUntil } from '../state/stores.ts';
import { onProjectEdit } from '../workspace/lifetime.ts';
import type { Origin } from '../workspace/origin.ts';
import { type Author, getProject, openProject, updateProject } from '../workspace/store.ts';
import {
  type Diversion,
  newId,
  readDraft,
  type SavedDraft,
  saveDraftSoon,
  useDraftEvents,
} from './drafts.ts';
import { pushEntry, readEntry, replaceEntry } from './history.ts';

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
  writer: string;
  base?: Revision;
  /** This tab's last save. */
  savedAt?: number;
}

/** `elsewhere`: the feature that opened the project saves it, as a workshop does. */
export type Saving = DraftSaving | { kind: 'template'; name?: string } | { kind: 'elsewhere' };

export const useSaving = createStore<Saving>('saving', () => ({ kind: 'elsewhere' }));

function savingOf({ id, draft }: SavedDraft): DraftSaving {
  return { kind: 'draft', id, name: draft.name, writer: newId(), base: draft.revision };
}

function openAndSave(project: Project, origin: Origin, saving: Saving): void {
  const signal = openProject(project, origin);
  useSaving.setState(saving, true);
  onProjectEdit(signal, onEdit);
  subscribeUntil(signal, useDraftEvents, ({ diversion }) => {
    if (diversion) continueInCopy(diversion);
    void followOtherTabs();
  });
}

export function showDraft(saved: SavedDraft): void {
  openAndSave(saved.draft.project, { kind: 'draft', id: saved.id }, savingOf(saved));
}

export function showTemplate({ project, origin, title }: Template): void {
  openAndSave({ ...project, ...readEntry().choices }, origin, { kind: 'template', name: title });
}

function startDraft(name: string | undefined): DraftSaving {
  const id = newId();
  // A link keeps its own entry, so Back shows it as it came.
  if (location.hash) pushEntry({ draft: id });
  else replaceEntry({ draft: id });
  return { kind: 'draft', id, name, writer: newId() };
}

/** Saves what is open, as a new project if it is not one yet. */
export function saveOpenProject(changes: { name?: string } = {}): void {
  const current = useSaving.getState();
  if (current.kind === 'elsewhere') return;
  const saving = { ...(current.kind === 'draft' ? current : startDraft(current.name)), ...changes };
  const { id, name, writer, base } = saving;
  const savedAt = Math.max(Date.now(), (saving.savedAt ?? 0) + 1);
  useSaving.setState({ ...saving, savedAt }, true);
  saveDraftSoon(id, { name, revision: { writer, savedAt }, base, project: getProject() });
}

function onEdit(project: Project, before: Project, author: Author): void {
  if (author === 'another-tab') return;
  const fields = ['files', 'entry', 'args', 'stdin', 'mounts'] as const;
  if (useSaving.getState().kind === 'template' && fields.every((field) => project[field] === before[field])) {
    const { shell, compare, target } = project;
    replaceEntry({ ...readEntry(), choices: { shell, compare, target } });
  } else {
    saveOpenProject();
  }
}

/** Takes over what another tab saved, provided that it went on from what this tab has. */
async function followOtherTabs(): Promise<void> {
  const saving = useSaving.getState();
  if (saving.kind !== 'draft') return;
  const saved = await readDraft(saving.id);
  if (useSaving.getState() !== saving || !saved || !('draft' in saved)) return;
  const { revision, base, project } = saved.draft;
  if (revision.writer === saving.writer || sameRevision(revision, saving.base)) return;
  const { writer, savedAt } = saving;
  if (savedAt !== undefined && !sameRevision(base, { writer, savedAt })) return;
  useSaving.setState(savingOf(saved), true);
  updateProject({ target: undefined, ...project }, 'another-tab');
}

function continueInCopy({ writer, from, to }: Diversion): void {
  const saving = useSaving.getState();
  if (saving.kind !== 'draft' || saving.writer !== writer || saving.id !== from) return;
  useSaving.setState({ ...saving, id: to }, true);
  if (readEntry().draft === from) replaceEntry({ draft: to });
  notify(
    'Another tab changed this project at the same time. Your version is kept as a copy, and both are in Projects.',
    {
      tone: 'warning',
    },
  );
}
