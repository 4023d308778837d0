import { Queue } from '../../../base/promises.ts';
import type { Mounts } from '../../../files/types.ts';
import type { RunStatus, Sandbox, Terminal, TerminalRunOptions } from '../../../sandbox/index.ts';
import { findShell, nearestShell, shellLabel } from '../machine/shells.ts';
import { currentMounts } from '../mounts/mounted.ts';
import { announce, notify, notifyError } from '../notices/store.ts';
import { getProject, updateProject } from '../workspace/store.ts';
import { FileSync } from './file-sync.ts';
import type { RunHeading, Screen } from './screen.ts';
import { useTerminal } from './store.ts';
import { reportDeleted, reportSyncEvent } from './sync-notices.ts';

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
  #shell: string | undefined;
  #mounts: Mounts = currentMounts();
  #onRunOutput: ((bytes: Uint8Array) => void) | undefined;
  #stopAsked = false;
  readonly #updates = new Queue();

  constructor(screen: Screen, signal: AbortSignal) {
    this.#screen = screen;
    this.#signal = signal;
    const whileOpen =
      <T>(act: (value: T) => void) =>
      (value: T) =>
        signal.aborted || act(value);
    this.#files = new FileSync({
      writeFiles: async (writes) => (signal.aborted ? [] : this.terminal.writeFiles(writes)),
      getProject,
      updateProject: whileOpen(updateProject),
      onEvent: whileOpen(reportSyncEvent),
      onDeleted: whileOpen((paths) => reportDeleted(paths, () => this.#putBack(paths))),
    });
  }

  async open(sandbox: Sandbox): Promise<void> {
    const wanted = getProject().shell;
    const shell = findShell(wanted) ?? nearestShell(wanted);
    this.#shell = shell?.id;
    this.#screen.reset();
    if (shell && shell.id !== wanted) this.#screen.note(`This prompt is ${shellLabel(shell)}.`);
    this.terminal = await sandbox.openTerminal({
      ...this.#screen.size,
      shell: this.#shell,
      mounts: this.#mounts,
      onOutput: (bytes) => this.#draw(bytes),
      onFilesChanged: (changes) => this.#files.receive(changes),
      onRestart: (reason) => this.#restart(reason),
      onNotice: (message) => notify(message, { tone: 'warning' }),
    });
    const close = () => void this.terminal.close().catch(notifyError);
    if (this.#signal.aborted) return close();
    this.#signal.addEventListener('abort', close);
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

  async run(
    options: TerminalRunOptions,
    heading: RunHeading,
    onOutput: (bytes: Uint8Array) => void,
  ): Promise<RunStatus> {
    this.#stopAsked = false;
    this.#files.putBack([options.entry]);
    await this.#files.push();
    this.#screen.beginRun(heading);
    this.#onRunOutput = onOutput;
    try {
      const running = this.terminal.run(options);
      if (this.#stopAsked) this.stop();
      return await running;
    } finally {
      this.#onRunOutput = undefined;
      if (!this.#signal.aborted) this.#screen.endRun();
      // A shell that was picked during the run takes over now.
      this.update().catch((error) => this.#signal.aborted || notifyError(error));
    }
  }

  stop(): void {
    // Before the run has begun, the terminal would take this to mean the prompt.
    this.#stopAsked = true;
    if (this.#onRunOutput) this.terminal.stop();
  }

  async #followShell(): Promise<void> {
    const shell = findShell(getProject().shell);
    // A run keeps its shell, and the screen, to its end.
    if (!shell || shell.id === this.#shell || this.#onRunOutput || this.#signal.aborted) return;
    this.#screen.note(`Now on ${shellLabel(shell)}.`);
    await this.terminal.setShell(shell.id);
    this.#shell = shell.id;
  }

  #draw(bytes: Uint8Array): Promise<void> | undefined {
    if (this.#signal.aborted) return undefined;
    this.#onRunOutput?.(bytes);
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
    this.#files.forget();
    this.#fill().catch(notifyError);
  }

  #putBack(paths: readonly string[]): void {
    this.#files.putBack(paths);
    this.#files.push().catch(notifyError);
  }
}
