import type { FileContent } from '../../../files/types.ts';
import { createProject, type Project, type ProjectFile } from '../../../project/project.ts';
import { showWorkspace } from '../layout/layout.ts';
import { createStore, resetProjectStores } from '../state/stores.ts';
import type { Origin } from './origin.ts';

/** A file that can be read but is not part of the project, such as one of the library or a mount. */
export interface ReadOnlyDocument {
  /** Where it is in the guest. Being absolute, it never collides with a project file's path. */
  path: string;
  content: FileContent;
}

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column?: number;
}

/** `'as-left'` is wherever the cursor last was in the file. */
type Reveal = Position | 'as-left';

export interface OpenProject {
  /** Never mutated: each change makes a new object. */
  project: Project;
  origin: Origin;
  /** Aborts when another project opens. Whatever belongs to this one ends with it. */
  signal: AbortSignal;
}

/** Who made an edit. */
export type Author = 'this-tab' | 'another-tab';

interface WorkspaceState extends OpenProject {
  /** Differs for each project that is opened. Use it as the `key` of a component that must start again. */
  key: number;
  /** The author of the last edit. */
  author: Author;
  documents: ReadOnlyDocument[];
  /** The project file or document in the editor. */
  activePath: string;
  /** Where the editor is asked to go in the active file. It clears the request once there. */
  reveal: Reveal | null;
}

const blank = createProject();
let lifetime = new AbortController();

export const useWorkspace = createStore<WorkspaceState>('workspace', () => ({
  project: blank,
  origin: { kind: 'none' },
  signal: lifetime.signal,
  key: 0,
  author: 'this-tab',
  documents: [],
  activePath: blank.entry,
  reveal: null,
}));

export function getOpenProject(): OpenProject {
  return useWorkspace.getState();
}

/** False until the page has opened its first project. */
export function hasProject({ origin }: OpenProject = getOpenProject()): boolean {
  return origin.kind !== 'none';
}

export function getProject(): Project {
  return useWorkspace.getState().project;
}

export function findFile(path: string, project: Project = getProject()): ProjectFile | undefined {
  return project.files.find((file) => file.path === path);
}

export function selectActiveFile(state: WorkspaceState): ProjectFile | ReadOnlyDocument | undefined {
  const { project, documents, activePath } = state;
  return findFile(activePath, project) ?? documents.find(({ path }) => path === activePath);
}

/** Replaces the project, and ends all that belonged to the one before. Returns the new one's signal. */
export function openProject(
  project: Project,
  origin: Origin,
  activePath: string = project.entry,
): AbortSignal {
  // The first project keeps the stand-in's signal, since a Run pressed that early is meant for it.
  if (hasProject()) {
    lifetime.abort();
    lifetime = new AbortController();
    resetProjectStores();
  }
  const { signal } = lifetime;
  useWorkspace.setState(({ key }) => ({
    project,
    origin,
    signal,
    key: key + 1,
    documents: [],
    activePath: findFile(activePath, project) ? activePath : project.entry,
    reveal: null,
  }));
  return signal;
}

/** Edits the project. Changed files reach the editor, where they can be undone, and the terminal. */
export function updateProject(changes: Partial<Project>): void {
  setProject({ ...getProject(), ...changes }, 'this-tab');
}

/** Shows the open project as another tab has saved it. A field that it lacks is gone here too. */
export function takeProject(project: Project): void {
  setProject(project, 'another-tab');
}

function setProject(project: Project, author: Author): void {
  useWorkspace.setState((state) => {
    const activeRemains = selectActiveFile({ ...state, project }) !== undefined;
    return { project, author, activePath: activeRemains ? state.activePath : project.entry };
  });
}

/** Shows a project file or an open document. With a position, the editor also takes the focus. */
export function showFile(path: string, position?: Reveal): void {
  useWorkspace.setState({ activePath: path, reveal: position ?? null });
  showWorkspace();
}

export function openDocument(document: ReadOnlyDocument, position?: Position): void {
  useWorkspace.setState(({ documents }) => ({
    documents: documents.some(({ path }) => path === document.path)
      ? documents.map((old) => (old.path === document.path ? document : old))
      : [...documents, document],
  }));
  showFile(document.path, position);
}

export function closeDocument(path: string): void {
  useWorkspace.setState(({ documents, activePath, project }) => ({
    documents: documents.filter((document) => document.path !== path),
    activePath: activePath === path ? project.entry : activePath,
  }));
}
