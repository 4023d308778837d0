// Ties one step to the editor and the terminal: its files, its set-up whenever the terminal starts, and the learner's edits.

import { shallow } from 'zustand/shallow';
import { messageOf } from '../../../../base/errors.ts';
import type { Project, ProjectFile } from '../../../../project/index.ts';
import type { Terminal } from '../../../../sandbox/index.ts';
import { resumeSetup, runSetup } from '../../../../workshop/check/setup.ts';
import type { Work } from '../../../../workshop/progress.ts';
import {
  addedPaths,
  fileToEdit,
  isUntouched,
  ownFiles,
  replayChanges,
  resumeWork,
  startWork,
} from '../../../../workshop/work.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { subscribeUntil } from '../../../services/state/stores.ts';
import { getTerminal } from '../../../services/terminal/current.ts';
import { useTerminal } from '../../../services/terminal/store.ts';
import { dismissSyncNotices } from '../../../services/terminal/sync-notices.ts';
import { onProjectEdit } from '../../../services/workspace/lifetime.ts';
import { getProject, openProject, takeProject, updateProject } from '../../../services/workspace/store.ts';

interface StepEvents {
  /** `undefined` while nothing differs from the start. */
  onWork(work: Work | undefined): void;
  onProblem(message: string): void;
}

export interface OpenStep {
  /** Aborts when another step or project opens. */
  signal: AbortSignal;
  /** The terminal, once it is set up. */
  terminal(): Promise<Terminal>;
  /** The learner's files, without what the set-up made. */
  files(): ProjectFile[];
  /** Takes work that began on an older edition of the step for work on this one. */
  acceptRevision(): void;
  /** Shows another tab's work. Gives `false` if the two differ in their set-up: then open the step again. */
  takeWork(work: Work): boolean;
}

/** The page asks before it drops a file that was deleted at the prompt. In a terminal step, that is the work. */
function acceptDeletions(paths: readonly string[]): void {
  const { files, entry } = getProject();
  if (paths.length === 0 || paths.includes(entry)) return;
  updateProject({ files: files.filter(({ path }) => !paths.includes(path)) });
  dismissSyncNotices();
}

export function openStep(
  workshopId: string,
  step: Step,
  saved: Work | undefined,
  events: StepEvents,
): OpenStep {
  const { project, ...about } = saved ? resumeWork(step, saved) : startWork(step);
  const signal = openProject(project, { kind: 'workshop', workshopId, stepId: step.id }, fileToEdit(step));
  const currentWork = (): Work => ({ ...about, project: getProject() });
  /** Unknown for work saved after the set-up, which may look like `step.files` because the task was to tidy up. */
  let start = about.setupPaths ? undefined : step.files;
  let startExtras: Project['extras'];
  let hasWork = saved !== undefined;
  let setupsRunning = 0;
  let reported = currentWork();
  let setupProblem: string | undefined;
  let ready: Promise<void> | undefined;

  function report(): void {
    // Half of a set-up must not be saved as the learner's own.
    if (setupsRunning > 0 && !about.setupPaths) return;
    // A save that changes nothing would still be a conflict for a tab in which somebody is typing.
    if (shallow(reported, currentWork())) return;
    reported = currentWork();
    const untouched = start !== undefined && isUntouched(getProject(), start, startExtras);
    if (hasWork || !untouched) events.onWork(untouched ? undefined : reported);
    hasWork = !untouched;
  }

  async function setUp(): Promise<void> {
    const terminal = await getTerminal();
    const { starts } = useTerminal.getState();
    const isStale = () => signal.aborted || useTerminal.getState().starts !== starts;
    if (isStale()) return;
    const before = getProject();
    const { setupPaths } = about;
    setupProblem = undefined;
    setupsRunning++;
    try {
      await (setupPaths ? resumeSetup(terminal, step, setupPaths) : runSetup(terminal, step));
      if (isStale()) return;
      const after = getProject();
      if (setupPaths) {
        // Work in the first format has only now got the set-up's links, folders and repositories.
        const restored = addedPaths(before, { ...before, extras: after.extras });
        if (restored.length > 0) about.setupPaths = [...setupPaths, ...restored];
      } else {
        start = replayChanges(step.files, before.files, after.files);
        startExtras = after.extras;
        about.setupPaths = addedPaths(before, after);
      }
    } catch (error) {
      // The next try would fail at its first mkdir or ln.
      if (!setupPaths && !signal.aborted) updateProject({ extras: before.extras });
      if (isStale()) return;
      setupProblem = `This step could not be set up. ${messageOf(error)} Reset machine tries again.`;
      events.onProblem(setupProblem);
    } finally {
      setupsRunning--;
      if (!signal.aborted) report();
    }
  }

  onProjectEdit(signal, (_project, _before, author) => author === 'this-tab' && report());
  subscribeUntil(signal, useTerminal, ({ starts, deletedPaths }, previous) => {
    if (step.setup && starts !== previous.starts) ready = setUp();
    if (step.exercise?.kind === 'terminal' && deletedPaths !== previous.deletedPaths) {
      queueMicrotask(() => acceptDeletions(deletedPaths));
    }
  });

  return {
    signal,
    async terminal() {
      await getTerminal();
      await ready;
      if (setupProblem) throw new Error(setupProblem);
      return getTerminal();
    },
    files: () => ownFiles(currentWork()),
    acceptRevision() {
      about.revision = step.revision;
      report();
    },
    takeWork({ project: theirs, ...theirAbout }) {
      if (setupsRunning > 0 || Boolean(theirAbout.setupPaths) !== Boolean(about.setupPaths)) return false;
      Object.assign(about, theirAbout);
      takeProject(theirs);
      hasWork = true;
      reported = currentWork();
      return true;
    },
  };
}
