import { join } from 'shlex';
import type { Project } from '../../../project/project.ts';
import type { RunStatus, Shell } from '../../../sandbox/index.ts';
import { showOutputTab, TERMINAL_TAB } from '../layout/layout.ts';
import { getSandbox } from '../machine/sandbox.ts';
import { checkShell, findShell, shellLabel } from '../machine/shells.ts';
import { useMachine } from '../machine/store.ts';
import { announce, notify, notifyError } from '../notices/store.ts';
import { getSession, type Session } from '../terminal/current.ts';
import { setMarkers, useMarkers } from '../workspace/markers.ts';
import { findFile, getProject, useWorkspace } from '../workspace/store.ts';
import { describeRun } from './describe.ts';
import { findErrors } from './find-errors.ts';
import { useRun } from './store.ts';
import { Transcript } from './transcript.ts';

const MARKER_OWNER = 'run';

/** Runs are numbered, so that one that was given up cannot report over a later one. */
let latestRun = 0;
let runningIn: Session | undefined;

function abandonRun(): void {
  latestRun++;
  runningIn = undefined;
  useRun.setState({ phase: 'idle', last: undefined });
}

function isUnedited(path: string, since: Project): boolean {
  return findFile(path)?.content === findFile(path, since)?.content;
}

function report(status: RunStatus, output: string, project: Project): void {
  const paths = project.files.map(({ path }) => path).filter((path) => isUnedited(path, project));
  setMarkers(MARKER_OWNER, findErrors(output, paths));
  useRun.setState({ phase: 'idle', last: status });
  announce(describeRun(status, output));
  if (status.notice && status.outcome !== 'stopped') notify(status.notice, { tone: 'warning' });
}

async function runIn(session: Session, shell: Shell, project: Project) {
  const { entry, args, stdin } = project;
  const transcript = new Transcript();
  const status = await session.run(
    { entry, args, stdin: stdin === '' ? undefined : stdin },
    { command: join([entry, ...args]), shell: shellLabel(shell) },
    (bytes) => transcript.add(bytes),
  );
  return { status, output: transcript.text() };
}

/** A terminal run of the open project. It waits for the guest, and gives nothing if the script never ran to an end. */
export async function runProject(): Promise<RunStatus | undefined> {
  const { phase, argumentsProblem } = useRun.getState();
  showOutputTab(TERMINAL_TAB);
  if (argumentsProblem) notify(`The arguments cannot be read. ${argumentsProblem}`, { tone: 'warning' });
  if (phase !== 'idle' || argumentsProblem) return undefined;

  const thisRun = ++latestRun;
  useRun.setState({ phase: 'waiting', last: undefined });
  setMarkers(MARKER_OWNER, []);
  if (useMachine.getState().load.phase !== 'ready') announce('The script runs when Linux has loaded.');
  try {
    const session = await getSession();
    if (thisRun !== latestRun) return undefined;
    const project = getProject();
    const shell = findShell(project.shell);
    if (!shell) {
      checkShell();
      notify('Nothing was run. Choose a shell that is installed.', { tone: 'warning' });
      return void abandonRun();
    }
    runningIn = session;
    useRun.setState({ phase: 'running' });
    const { status, output } = await runIn(session, shell, project);
    if (thisRun !== latestRun) return undefined;
    runningIn = undefined;
    report(status, output, project);
    return status;
  } catch (error) {
    if (thisRun !== latestRun) return undefined;
    abandonRun();
    notifyError(error);
    return undefined;
  }
}

/** Ends the run, or gives up one that is still waiting. */
export function stopRun(): void {
  if (runningIn) runningIn.stop();
  else if (useRun.getState().phase === 'waiting') abandonRun();
}

/** Restores the machine. The project's files are written to it again. */
export function resetMachine(): void {
  showOutputTab(TERMINAL_TAB);
  if (useMachine.getState().load.phase !== 'ready') return;
  getSandbox()
    .then((sandbox) => sandbox.reset())
    .catch(notifyError);
}

useWorkspace.subscribe((state, previous) => {
  if (state.project.args !== previous.project.args) useRun.setState({ argumentsProblem: undefined });
  // A Run pressed before the first project has opened is meant for that project.
  if (state.generation !== previous.generation && previous.generation > 0) return abandonRun();
  const markers = useMarkers.getState()[MARKER_OWNER] ?? [];
  const current = markers.filter(({ path }) => isUnedited(path, previous.project));
  if (current.length < markers.length) setMarkers(MARKER_OWNER, current);
});
