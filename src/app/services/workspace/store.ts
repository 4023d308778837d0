import { create } from 'zustand';
import type { FileContent } from '../../../files/types.ts';
import { createProject, type Project, type ProjectFile } from '../../../project/project.ts';
import { showWorkspace } from '../layout/layout.ts';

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

interface WorkspaceState {
  /** Never mutated: each change makes a new object. */
  project: Project;
  /** Counts calls of `openProject`, which tells opening from editing. 0 until the first. */
  generation: number;
  documents: ReadOnlyDocument[];
  /** The project file or document in the editor. */
  activePath: string;
  /** Where the editor is asked to go in the active file. It clears the request once there. */
  reveal: Position | null;
}

const blank = createProject();

export const useWorkspace = create<WorkspaceState>(() => ({
  project: blank,
  generation: 0,
  documents: [],
  activePath: blank.entry,
  reveal: null,
}));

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

/** Replaces the project. The editor forgets its history and the terminal starts a fresh session. */
export function openProject(project: Project, activePath: string = project.entry): void {
  useWorkspace.setState(({ generation }) => ({
    project,
    generation: generation + 1,
    documents: [],
    activePath: findFile(activePath, project) ? activePath : project.entry,
    reveal: null,
  }));
}

/** Edits the project. Changed files reach the editor, where they can be undone, and the terminal. */
export function updateProject(changes: Partial<Project>): void {
  useWorkspace.setState((state) => {
    const project = { ...state.project, ...changes };
    const activeRemains = selectActiveFile({ ...state, project }) !== undefined;
    return { project, activePath: activeRemains ? state.activePath : project.entry };
  });
}

/** Shows a project file or an open document. With a position, the editor also takes the focus. */
export function showFile(path: string, position?: Position): void {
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
