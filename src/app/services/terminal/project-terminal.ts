import { Queue } from '../../../base/promises.ts';
import type { Mounts } from '../../../files/types.ts';
import { watchForFailures } from '../../../sandbox/explain.ts';
import type {
  LeftOut,
  Program,
  RunStatus,
  Sandbox,
  Shell,
  Terminal,
  TerminalRunOptions,
} from '../../../sandbox/index.ts';
import { findShell, nearestShell, shellLabel } from '../machine/shells.ts';
import { currentMounts } from '../mounts/mounted.ts';
import { announce, notify, notifyError } from '../notices/store.ts';
import { getProject, updateProject } from '../workspace/store.ts';
import { FileSync } from './file-sync.ts';
import { loadHistory } from './history.ts';
import { PromptShell } from './prompt-shell.ts';
import type { RunHeading, Screen } from './screen.ts';
import { useTerminal } from './store.ts';
import { reportDeleted, reportLeftOut, reportSyncEvents } from './sync-notices.ts';

const RESTART_NOTES = {
  reset: 'The machine was reset. Your files are back in place.',
  crashed: 'The machine stopped working and was restored. Your files are back in place.',
};

/** The guest's terminal for one project, joined to the screen and to the project's files, shell and mounts. */
export class ProjectTerminal {
  terminal!: Terminal;
  readonly #screen: Screen;
  /** Aborted once another project is open: from then on this one touches neither the screen nor the files. */
  readonly #signal: AbortSignal;
  readonly #files: FileSync;
  #shell: PromptShell | undefined;
  #mounts: Mounts = currentMounts();
  #onRunOutput: ((bytes: Uint8Array) => void) | undefined;
  #isRunning = false;
  #stopAsked = false;
  #leftOut: LeftOut[] = [];
  readonly #updates = new Queue();
  readonly #explainFailures = watchForFailures((reason) => notify(reason, { id: 'failure' }));

  constructor(screen: Screen, signal: AbortSignal) {
    this.#screen = screen;
    this.#signal = signal;
    const whileOpen =
      <T>(act: (value: T) => void) =>
      (value: T) =>
        signal.aborted || act(value);
    this.#files = new FileSync({
      writeFiles: async (writes) => (signal.aborted ? [] : this.terminal.writeFiles(writes)),
      writeExtras: async (writes) => (signal.aborted ? undefined : this.terminal.writeExtras(writes)),
      getProject,
      updateProject: whileOpen(updateProject),
      onEvents: whileOpen(reportSyncEvents),
      onLeftOut: (leftOut) => {
        this.#leftOut = leftOut;
        this.#reportLeftOut();
      },
      onDeleted: whileOpen((paths) => reportDeleted(paths, () => this.#putBack(paths))),
    });
  }

  async open(sandbox: Sandbox, promptAfter: Promise<void>): Promise<void> {
    const history = await loadHistory();
    if (this.#signal.aborted) return;
    const wanted = getProject().shell;
    const shell = findShell(wanted) ?? nearestShell(wanted);
    this.#screen.reset();
    if (shell && shell.id !== wanted) this.#screen.note(`This prompt is ${shellLabel(shell)}.`);
    this.terminal = await sandbox.openTerminal({
      ...this.#screen.size,
      ...history,
      shell: shell?.id,
      mounts: this.#mounts,
      promptAfter,
      onOutput: (bytes) => this.#draw(bytes),
      onFilesChanged: (changes) => this.#files.receive(changes, this.#onRunOutput ? 'run' : 'prompt'),
      onExtrasChanged: (report) => this.#files.receiveExtras(report),
      onProgramsChanged: (programs) => this.#showPrograms(programs),
      onRestart: (reason) => this.#restart(reason),
      onNotice: (message) => notify(message, { tone: 'warning' }),
    });
    const close = () => void this.terminal.close().catch(notifyError);
    if (this.#signal.aborted) return close();
    this.#signal.addEventListener('abort', close);
    const onSwitch = (next: Shell) => this.#screen.note(`Now on ${shellLabel(next)}.`);
    this.#shell = shell && new PromptShell(this.terminal, shell, onSwitch, () => this.requestUpdate());
    this.#signal.addEventListener('abort', () => this.#shell?.forget());
    await this.#fill();
    this.#screen.connect(this.terminal, this.#signal);
  }

  /** Brings the terminal up to date with the project. */
  update(): Promise<void> {
    return this.#updates.add(async () => {
      if (this.#signal.aborted) return;
      await this.#files.push();
      const mounts = currentMounts();
      if (mounts !== this.#mounts) await this.terminal.setMounts(mounts);
      this.#mounts = mounts;
      await this.#followShell();
    });
  }

  requestUpdate(): void {
    this.update().catch((error) => this.#signal.aborted || notifyError(error));
  }

  async run(
    options: TerminalRunOptions,
    heading: RunHeading,
    onOutput: (bytes: Uint8Array) => void,
  ): Promise<RunStatus> {
    this.#stopAsked = false;
    this.#files.putBack([options.entry]);
    await this.#files.push();
    const onStart = () => {
      this.#screen.beginRun(heading);
      this.#onRunOutput = onOutput;
    };
    this.#isRunning = true;
    try {
      const running = this.terminal.run({ ...options, onStart });
      if (this.#stopAsked) this.stop();
      return await running;
    } finally {
      this.#isRunning = false;
      this.#onRunOutput = undefined;
      this.#reportLeftOut();
      if (!this.#signal.aborted) this.#screen.endRun();
      // A shell that was picked during the run takes over now.
      this.requestUpdate();
    }
  }

  stop(): void {
    // Before the run has begun, the terminal would take this to mean the prompt.
    this.#stopAsked = true;
    if (this.#isRunning) this.terminal.stop();
  }

  async #followShell(): Promise<void> {
    const shell = findShell(getProject().shell);
    // A run keeps its shell, and the screen, to its end.
    if (shell && !this.#isRunning && !this.#signal.aborted) await this.#shell?.follow(shell, this.#signal);
  }

  #showPrograms(programs: Program[]): void {
    if (this.#signal.aborted) return;
    useTerminal.setState({ programs });
    if (this.#shell?.isWaiting) this.requestUpdate();
  }

  /** Not during a run, which may well remove its named pipe or its large file again. */
  #reportLeftOut(): void {
    if (!this.#isRunning && !this.#signal.aborted) reportLeftOut(this.#leftOut);
  }

  #draw(bytes: Uint8Array): Promise<void> | undefined {
    if (this.#signal.aborted) return undefined;
    this.#onRunOutput?.(bytes);
    this.#explainFailures(bytes);
    return this.#screen.write(bytes);
  }

  async #fill(): Promise<void> {
    await this.#files.push();
    if (!this.#signal.aborted) useTerminal.setState(({ starts }) => ({ starts: starts + 1 }));
  }

  #restart(reason: keyof typeof RESTART_NOTES): void {
    if (this.#signal.aborted) return;
    if (reason === 'reset') this.#screen.reset();
    this.#screen.note(RESTART_NOTES[reason]);
    announce(RESTART_NOTES[reason]);
    this.#shell?.forget();
    this.#files.forget();
    this.#fill().catch(notifyError);
  }

  #putBack(paths: readonly string[]): void {
    this.#files.putBack(paths);
    this.#files.push().catch(notifyError);
  }
}
