import { commandLine } from '../../../project/command-line.ts';
import type { Project } from '../../../project/project.ts';
import { prepareTerminalRun } from '../../../project/run.ts';
import type { RunStatus, Shell } from '../../../sandbox/index.ts';
import { showOutputTab, TERMINAL_TAB } from '../layout/layout.ts';
import { getSandbox } from '../machine/sandbox.ts';
import { checkShell, findShell, shellLabel } from '../machine/shells.ts';
import { useMachine } from '../machine/store.ts';
import { askToConfirm } from '../notices/confirm.tsx';
import { announce, notify, notifyError } from '../notices/store.ts';
import { getProjectTerminal, getTerminal } from '../terminal/current.ts';
import { describeLeftOut } from '../terminal/left-out.ts';
import type { ProjectTerminal } from '../terminal/project-terminal.ts';
import { findOpenEditor, hasBackgroundJobs, useTerminal } from '../terminal/store.ts';
import { onProjectEdit, onProjectOpen } from '../workspace/lifetime.ts';
import { setMarkers, useMarkers } from '../workspace/markers.ts';
import { findFile, getOpenProject, getProject } from '../workspace/store.ts';
import { describeRun } from './describe.ts';
import { findErrors } from './find-errors.ts';
import { useRun } from './store.ts';
import { Transcript } from './transcript.ts';

const MARKER_OWNER = 'run';
const IDLE = { phase: 'idle', stop: undefined } as const;

function isUnedited(path: string, since: Project): boolean {
  return findFile(path)?.content === findFile(path, since)?.content;
}

function report(status: RunStatus, output: string, project: Project): void {
  const paths = project.files.map(({ path }) => path).filter((path) => isUnedited(path, project));
  setMarkers(MARKER_OWNER, findErrors(output, paths));
  useRun.setState({ ...IDLE, last: status });
  announce(describeRun(status, output));
  if (!status.notice || status.outcome === 'stopped') return;
  const actions = status.shortage === 'disk' ? [{ label: 'Reset machine', run: resetMachine }] : undefined;
  notify(status.notice, { tone: 'warning', actions });
}

async function runIn(terminal: ProjectTerminal, shell: Shell, project: Project) {
  const { entry, args } = project;
  const transcript = new Transcript();
  const status = await terminal.run(
    prepareTerminalRun(project),
    { command: commandLine([entry, ...args]), shell: shellLabel(shell) },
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

  const cancel = new AbortController();
  const { signal } = getOpenProject();
  const isAbandoned = () => signal.aborted || cancel.signal.aborted;
  const giveUp = () => {
    cancel.abort();
    useRun.setState(IDLE);
  };
  useRun.setState({ phase: 'waiting', last: undefined, stop: giveUp });
  setMarkers(MARKER_OWNER, []);
  if (useMachine.getState().load.phase !== 'ready') announce('The script runs when Linux has loaded.');
  try {
    const terminal = await getProjectTerminal();
    if (isAbandoned()) return undefined;
    const project = getProject();
    const shell = findShell(project.shell);
    if (!shell) {
      checkShell();
      notify('Nothing was run. Choose a shell that is installed.', { tone: 'warning' });
      return void giveUp();
    }
    useRun.setState({ phase: 'running', stop: () => terminal.stop() });
    const { status, output } = await runIn(terminal, shell, project);
    if (isAbandoned()) return undefined;
    report(status, output, project);
    return status;
  } catch (error) {
    if (isAbandoned()) return undefined;
    giveUp();
    notifyError(error);
    return undefined;
  }
}

/** Ends the run, or gives up one that is still waiting. With neither, ends the background jobs. */
export function stopRun(): void {
  const { stop } = useRun.getState();
  if (stop) stop();
  else stopBackgroundJobs();
}

export function stopBackgroundJobs(): void {
  if (!hasBackgroundJobs(useTerminal.getState())) return;
  getTerminal()
    .then((terminal) => terminal.stopBackgroundJobs())
    .then(() => announce('The background jobs were stopped.'), notifyError);
}

/** Asks only if a reset would lose something of the home folder, or an editor's text. */
async function mayReset(): Promise<boolean> {
  const terminal = useTerminal.getState();
  const editor = findOpenEditor(terminal);
  const losses = [
    editor && `${editor} is open, and what it has not saved will be lost.`,
    describeLeftOut(terminal.leftOut),
  ];
  const description = losses.filter(Boolean).join(' ');
  return (
    !description || askToConfirm({ title: 'Reset the machine?', description, action: 'Reset', danger: true })
  );
}

/** Restores the machine. The project's files are written to it again. */
export function resetMachine(): void {
  showOutputTab(TERMINAL_TAB);
  if (useMachine.getState().load.phase !== 'ready') return;
  mayReset()
    .then(async (isAgreed) => isAgreed && (await getSandbox()).reset())
    .catch(notifyError);
}

function forgetWhatWasEdited(project: Project, before: Project): void {
  if (project.args !== before.args) useRun.setState({ argumentsProblem: undefined });
  const markers = useMarkers.getState()[MARKER_OWNER] ?? [];
  const current = markers.filter(({ path }) => isUnedited(path, before));
  if (current.length < markers.length) setMarkers(MARKER_OWNER, current);
}

/** Clears a run's marks from a file once that is edited, and the arguments' problem once they change. */
export function clearRunMarksOnEdit(): void {
  onProjectOpen(({ signal }) => onProjectEdit(signal, forgetWhatWasEdited));
}
