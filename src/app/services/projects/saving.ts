// Ties the project in the editor to where it came from, and saves it as it changes.
import { create } from 'zustand';
import { type Revision, sameRevision } from '../../../project/draft.ts';
import type { Project } from '../../../project/project.ts';
import { notify } from '../notices/store.ts';
import { getProject, openProject, updateProject, useWorkspace } from '../workspace/store.ts';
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
  title?: string;
}

interface DraftSession {
  kind: 'draft';
  id: string;
  name?: string;
  writer: string;
  base?: Revision;
  /** This tab's last save. */
  savedAt?: number;
}

/** `foreign`: another feature called `openProject` itself and looks after the saving, as a workshop does. */
export type Session = DraftSession | { kind: 'template'; name?: string } | { kind: 'foreign' };

export const useSession = create<Session>(() => ({ kind: 'foreign' }));

let showing = false;

/** Changes the workspace without the change being taken for the user's. */
function show(session: Session, change: () => void): void {
  useSession.setState(session, true);
  showing = true;
  try {
    change();
  } finally {
    showing = false;
  }
}

function sessionOf({ id, draft }: SavedDraft): DraftSession {
  return { kind: 'draft', id, name: draft.name, writer: newId(), base: draft.revision };
}

export function showDraft(saved: SavedDraft): void {
  show(sessionOf(saved), () => openProject(saved.draft.project));
}

export function showTemplate({ project, title }: Template): void {
  show({ kind: 'template', name: title }, () => openProject({ ...project, ...readEntry().choices }));
}

function startDraft(name: string | undefined): DraftSession {
  const id = newId();
  // A link keeps its own entry, so Back shows it as it came.
  if (location.hash) pushEntry({ draft: id });
  else replaceEntry({ draft: id });
  return { kind: 'draft', id, name, writer: newId() };
}

/** Saves what is open, as a new project if it is not one yet. */
export function saveOpenProject(changes: { name?: string } = {}): void {
  const current = useSession.getState();
  if (current.kind === 'foreign') return;
  const session = { ...(current.kind === 'draft' ? current : startDraft(current.name)), ...changes };
  const { id, name, writer, base } = session;
  const savedAt = Math.max(Date.now(), (session.savedAt ?? 0) + 1);
  useSession.setState({ ...session, savedAt }, true);
  saveDraftSoon(id, { name, revision: { writer, savedAt }, base, project: getProject() });
}

function onEdit(project: Project, before: Project): void {
  const fields = ['files', 'entry', 'args', 'stdin', 'mounts'] as const;
  if (
    useSession.getState().kind === 'template' &&
    fields.every((field) => project[field] === before[field])
  ) {
    const { shell, compare, target } = project;
    replaceEntry({ ...readEntry(), choices: { shell, compare, target } });
  } else {
    saveOpenProject();
  }
}

/** Takes over what another tab saved, provided that it went on from what this tab has. */
async function followOtherTabs(): Promise<void> {
  const session = useSession.getState();
  if (session.kind !== 'draft') return;
  const saved = await readDraft(session.id);
  if (useSession.getState() !== session || !saved || !('draft' in saved)) return;
  const { revision, base, project } = saved.draft;
  if (revision.writer === session.writer || sameRevision(revision, session.base)) return;
  const { writer, savedAt } = session;
  if (savedAt !== undefined && !sameRevision(base, { writer, savedAt })) return;
  show(sessionOf(saved), () => updateProject({ target: undefined, ...project }));
}

function continueInCopy({ writer, from, to }: Diversion): void {
  const session = useSession.getState();
  if (session.kind !== 'draft' || session.writer !== writer || session.id !== from) return;
  useSession.setState({ ...session, id: to }, true);
  if (readEntry().draft === from) replaceEntry({ draft: to });
  notify(
    'Another tab changed this project at the same time. Your version is kept as a copy, and both are in Projects.',
    {
      tone: 'warning',
    },
  );
}

export function startSaving(): void {
  useWorkspace.subscribe((state, previous) => {
    if (showing) return;
    if (state.generation !== previous.generation) useSession.setState({ kind: 'foreign' }, true);
    else if (state.project !== previous.project) onEdit(state.project, previous.project);
  });
  useDraftEvents.subscribe(({ diversion }) => {
    if (diversion) continueInCopy(diversion);
    void followOtherTabs();
  });
}
