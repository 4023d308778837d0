// How a step's starting files, its set-up and a learner's edits combine.

import { sameContent } from '../files/content.ts';
import { groupExtras, sameExtras } from '../files/extras.ts';
import { sameTree } from '../files/tree.ts';
import type { Extra } from '../files/types.ts';
import { createProject, isExecutable, type Project, type ProjectFile, toFileTree } from '../project/index.ts';
import type { Work } from './progress.ts';
import type { Step } from './workshop.ts';

export function startWork(step: Step): Work {
  const { files, entry, shell, revision } = step;
  return { revision, project: createProject({ files, entry, shell }) };
}

/** Adapts saved work to a step that may have changed: new starting files are added, and no file is removed. */
export function resumeWork(step: Step, work: Work): Work {
  // A terminal step gets no new files, since its task may have been to delete them.
  if (work.revision === step.revision || step.exercise?.kind === 'terminal') return work;
  const { files } = work.project;
  const added = step.files.filter(({ path }) => !files.some((file) => collide(file.path, path)));
  return { ...work, project: { ...work.project, files: [...files, ...added] } };
}

/** The solution's files that differ from the starting ones. */
export function solvedFiles({ exercise, files }: Step): ProjectFile[] {
  return exercise?.solution.files.filter((file) => !files.some((other) => isSameText(file, other))) ?? [];
}

/** The file to open first: the entry file, unless the solution changes only other files. */
export function fileToEdit(step: Step): string {
  const paths = solvedFiles(step).map(({ path }) => path);
  return paths.includes(step.entry) ? step.entry : (paths[0] ?? step.entry);
}

export function isSameText(a: ProjectFile, b: ProjectFile): boolean {
  return a.path === b.path && sameContent(a.content, b.content);
}

/**
 * The learner's files without those that the set-up made. A check runs the set-up again, which must not find
 * them.
 */
export function ownFiles({ project, setupPaths = [] }: Work): ProjectFile[] {
  return project.files.filter(({ path }) => path === project.entry || !setupPaths.includes(path));
}

/** The paths of the files, links, folders and repositories that `after` has and `before` has not. */
export function addedPaths(before: Project, after: Project): string[] {
  const pathsOf = ({ files, extras = [] }: Project) => [
    ...files.map(({ path }) => path),
    ...groupExtras(extras).keys(),
  ];
  const old = new Set(pathsOf(before));
  return pathsOf(after).filter((path) => !old.has(path));
}

export function isUntouched(
  { files, extras = [], args, stdin }: Project,
  start: readonly ProjectFile[],
  startExtras: readonly Extra[] = [],
): boolean {
  if (!sameExtras(extras, startExtras)) return false;
  return files.length === start.length && files.every(isIn(start)) && args.length === 0 && stdin === '';
}

/** Compares contents, so an edit that has been undone is none. */
export function hasSameFiles(
  a: Pick<Project, 'files' | 'extras'>,
  b: Pick<Project, 'files' | 'extras'>,
): boolean {
  if (a.files === b.files && a.extras === b.extras) return true;
  return sameTree(toFileTree(a.files, a.extras), toFileTree(b.files, b.extras));
}

/** Applies to `files` the changes that turned `before` into `after`. */
export function replayChanges(
  files: readonly ProjectFile[],
  before: readonly ProjectFile[],
  after: readonly ProjectFile[],
): ProjectFile[] {
  const stale = new Set(before.filter((file) => !isIn(after)(file)).map(({ path }) => path));
  const fresh = after.filter((file) => !isIn(before)(file));
  return [...files.filter(({ path }) => !stale.has(path)), ...fresh];
}

function isIn(files: readonly ProjectFile[]): (file: ProjectFile) => boolean {
  return (file) =>
    files.some((other) => isSameText(file, other) && isExecutable(file) === isExecutable(other));
}

function collide(a: string, b: string): boolean {
  return `${a}/`.startsWith(`${b}/`) || b.startsWith(`${a}/`);
}
