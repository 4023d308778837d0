// What a captured run of the open project was made from, so that its result can be marked as old.
import type { Mounts } from '../../../files/types.ts';
import { checkLimits, type Project } from '../../../project/project.ts';
import { currentMounts, useMounts } from '../mounts/mounted.ts';
import { mountsLoaded } from '../mounts/store.ts';
import { firstProjectOpened } from '../workspace/lifetime.ts';
import { getProject, useWorkspace } from '../workspace/store.ts';
import { useRun } from './store.ts';

export interface Subject {
  project: Project;
  mounts: Mounts;
}

const INPUTS = ['files', 'extras', 'entry', 'args', 'stdin'] as const;

/** The open project with its mounts, once those are there. Throws if it cannot be run. */
export async function getSubject(): Promise<Subject> {
  await Promise.all([mountsLoaded(), firstProjectOpened()]);
  const { argumentsProblem } = useRun.getState();
  if (argumentsProblem) throw new Error(`The arguments cannot be read. ${argumentsProblem}`);
  const project = getProject();
  checkLimits(project);
  return { project, mounts: currentMounts() };
}

/** `setting` is the field that chose the shells. */
export function isOutdated({ project, mounts }: Subject, setting: 'shell' | 'compare'): boolean {
  const now = getProject();
  return currentMounts() !== mounts || [...INPUTS, setting].some((key) => now[key] !== project[key]);
}

export function useIsOutdated(subject: Subject | undefined, setting: 'shell' | 'compare'): boolean {
  useMounts();
  return useWorkspace(() => subject !== undefined && isOutdated(subject, setting));
}
