// Ties one step to the editor and the terminal: its files, its set-up in each session, and the learner's edits.

import { messageOf } from '../../../../base/errors.ts';
import type { ProjectFile } from '../../../../project/index.ts';
import type { Terminal } from '../../../../sandbox/index.ts';
import { resumeSetup, runSetup } from '../../../../workshop/check/session.ts';
import type { Work } from '../../../../workshop/progress.ts';
import {
  fileToEdit,
  isUntouched,
  ownFiles,
  replayChanges,
  resumeWork,
  startWork,
} from '../../../../workshop/work.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { useMachine } from '../../../services/machine/store.ts';
import { getTerminal } from '../../../services/terminal/current.ts';
import { dismissSyncNotices, useDeletedFiles } from '../../../services/terminal/sync-notices.ts';
import { getProject, openProject, updateProject, useWorkspace } from '../../../services/workspace/store.ts';

interface DeskEvents {
  /** `undefined` while nothing differs from the start. */
  onWork(work: Work | undefined): void;
  onProblem(message: string): void;
  /** Something else has been opened in the editor. */
  onDisplaced(): void;
}

export interface Desk {
  /** Aborts when the desk closes. */
  signal: AbortSignal;
  /** The terminal, once it is set up. */
  terminal(): Promise<Terminal>;
  /** The learner's files, without what the set-up made. */
  files(): ProjectFile[];
  /** Takes work that began on an older edition of the step for work on this one. */
  acceptRevision(): void;
  close(): void;
}

/** The page asks before it drops a file that was deleted at the prompt. In a terminal step, that is the work. */
function acceptDeletions(paths: readonly string[]): void {
  const { files, entry } = getProject();
  if (paths.length === 0 || paths.includes(entry)) return;
  updateProject({ files: files.filter(({ path }) => !paths.includes(path)) });
  dismissSyncNotices();
}

export function openDesk(step: Step, saved: Work | undefined, events: DeskEvents): Desk {
  const closing = new AbortController();
  const { project, ...about } = saved ? resumeWork(step, saved) : startWork(step);
  const currentWork = (): Work => ({ ...about, project: getProject() });
  /** Unknown for work saved after the set-up, which may look like `step.files` because the task was to tidy up. */
  let start = about.setupPaths ? undefined : step.files;
  let hasWork = saved !== undefined;
  let setupsRunning = 0;
  let ready: Promise<void> | undefined;

  function report(): void {
    // Half of a set-up must not be saved as the learner's own.
    if (setupsRunning > 0 && !about.setupPaths) return;
    const untouched = start !== undefined && isUntouched(getProject(), start);
    if (hasWork || !untouched) events.onWork(untouched ? undefined : currentWork());
    hasWork = !untouched;
  }

  async function setUp(): Promise<void> {
    const terminal = await getTerminal();
    const { session } = useMachine.getState();
    const isStale = () => closing.signal.aborted || useMachine.getState().session !== session;
    if (isStale()) return;
    const before = getProject().files;
    setupsRunning++;
    try {
      if (about.setupPaths) return await resumeSetup(terminal, step);
      await runSetup(terminal, step);
      if (isStale()) return;
      const after = getProject().files;
      start = replayChanges(step.files, before, after);
      about.setupPaths = after
        .map(({ path }) => path)
        .filter((path) => !before.some((file) => file.path === path));
    } catch (error) {
      if (!isStale()) events.onProblem(`This step could not be set up. ${messageOf(error)}`);
    } finally {
      setupsRunning--;
      if (!closing.signal.aborted) report();
    }
  }

  openProject(project, fileToEdit(step));
  const subscriptions = [
    useWorkspace.subscribe((state, previous) => {
      if (state.generation !== previous.generation) {
        close();
        events.onDisplaced();
      } else if (state.project !== previous.project) report();
    }),
    useMachine.subscribe((state, previous) => {
      if (step.setup && state.session !== previous.session) ready = setUp();
    }),
    useDeletedFiles.subscribe(({ paths }) => {
      if (step.exercise?.kind === 'terminal') queueMicrotask(() => acceptDeletions(paths));
    }),
  ];

  function close(): void {
    closing.abort();
    for (const unsubscribe of subscriptions) unsubscribe();
  }

  return {
    signal: closing.signal,
    async terminal() {
      await getTerminal();
      await ready;
      return getTerminal();
    },
    files: () => ownFiles(currentWork()),
    acceptRevision() {
      about.revision = step.revision;
      report();
    },
    close,
  };
}
