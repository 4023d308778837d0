// What a person does to the project's files, with the checks and messages that go with it.

import { messageOf } from '../../../base/errors.ts';
import { PROJECT_LIMIT, tooManyBytes, tooManyFiles } from '../../../files/limits.ts';
import {
  checkStructure,
  countEntries,
  type Project,
  type ProjectFile,
  projectBytes,
} from '../../../project/project.ts';
import { notify, notifyError } from '../notices/store.ts';
import { findFile, getOpenProject, getProject, showFile, updateProject } from './store.ts';

/** Throws what is wrong with a change. A saved project can be past a limit already, and must be able to shrink. */
export function checkChange(before: Project, after: Project): void {
  checkStructure(after);
  if (countEntries(after) > Math.max(PROJECT_LIMIT.files, countEntries(before)))
    throw tooManyFiles('The project', PROJECT_LIMIT);
  const bytes = projectBytes(after);
  if (bytes > PROJECT_LIMIT.bytes && bytes > projectBytes(before))
    throw tooManyBytes('The project', PROJECT_LIMIT);
}

function problemWith(changes: Partial<Project>): string | undefined {
  try {
    checkChange(getProject(), { ...getProject(), ...changes });
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Makes the change, unless it would take the project past a limit, which the page then names. */
export function editProject(changes: Partial<Project>): boolean {
  const problem = problemWith(changes);
  if (problem) notifyError(problem);
  else updateProject(changes);
  return !problem;
}

/** Adds each file, or changes the one at its path: all of them, or none if `editProject` refuses. */
export function writeFiles(...written: ProjectFile[]): boolean {
  const files = new Map(getProject().files.map((file) => [file.path, file]));
  for (const file of written) files.set(file.path, { ...files.get(file.path), ...file });
  return editProject({ files: [...files.values()] });
}

function withName(path: string, oldPath?: string): Partial<Project> {
  const { files, entry } = getProject();
  if (oldPath === undefined) return { files: [...files, { path, content: '' }] };
  return {
    files: files.map((file) => (file.path === oldPath ? { ...file, path } : file)),
    entry: entry === oldPath ? path : entry,
  };
}

/** Why a new file, or the one at `oldPath`, cannot have this name. */
export function nameProblem(path: string, oldPath?: string): string | undefined {
  if (path === '') return 'A file needs a name.';
  if (path !== oldPath && findFile(path)) return 'There is already a file with this name.';
  if (getProject().extras?.some((extra) => extra.path === path))
    return 'The terminal has a link, a folder or a file of git with this name.';
  return problemWith(withName(path, oldPath));
}

/** Adds an empty file, or renames the one at `oldPath`. */
export function nameFile(path: string, oldPath?: string): void {
  if (editProject(withName(path, oldPath))) showFile(path, oldPath === undefined ? { line: 1 } : undefined);
}

export function deleteFile(path: string): void {
  const { project, signal } = getOpenProject();
  const file = findFile(path);
  const files = project.files.filter((other) => other !== file);
  if (!file || !files[0]) return;
  updateProject({ files, entry: project.entry === path ? files[0].path : project.entry });

  const undo = () => {
    if (signal.aborted) return notifyError(`${path} belongs to another project.`);
    const problem = nameProblem(path);
    if (problem) return notifyError(problem);
    if (!writeFiles(file)) return;
    if (project.entry === path) updateProject({ entry: path });
    showFile(path);
  };
  notify(`Deleted ${path}.`, { actions: [{ label: 'Undo', run: undo }] });
}
