import { Queue, settlesWithin } from '../../base/promises.ts';
import type { Entry } from '../entries.ts';
import type { Box } from '../machine/box.ts';
import { hasErrno } from '../machine/channel.ts';
import { ignoreEnded } from '../machine/ending.ts';
import { Group, Input, type Job } from '../machine/job.ts';
import type { FileFailure } from '../machine/machine.ts';
import { Command, Errno } from '../protocol.ts';
import { capture } from '../runs/capture.ts';
import { invoke, type ScriptRequest, scriptArguments } from '../runs/request.ts';
import { type Linger, Supervisor, unfinished } from '../runs/supervise.ts';
import type {
  ExtraWrite,
  HomeChange,
  HomeWrite,
  Program,
  RunResult,
  RunStatus,
  TerminalOptions,
} from '../types.ts';
import type { History } from './history.ts';
import { Home } from './home.ts';
import { killBackgroundJobs, listPrograms, ProgramWatcher } from './programs.ts';
import { Prompt, type PromptSettings } from './prompt.ts';
import type { Screen } from './screen.ts';

/** Short, since later output is not lost: it shows at the prompt, as in any terminal. */
const LINGER: Linger = { idleMs: 150, totalMs: 2000 };
/** Lets a burst of changes, such as an editor's save, end before the folder is read. */
const SYNC_DELAY_MS = 150;
/** What is left of Stop's two seconds. */
const SYNC_PATIENCE_MS = 600;
/** Ctrl-C ends a run's background jobs if they have printed this lately. A quiet one, such as a server, is spared. */
const PRINTING_MS = 3000;
const CTRL_C = 3;
const SCRIPTS_FOLDER = '/run/bashlab';
const DAMAGED = 'The system was too damaged to start a shell, so it was restored.';

/** What a terminal keeps from one session to the next. */
export interface SessionContext {
  screen: Screen;
  history: History;
  settings: PromptSettings;
  options: TerminalOptions;
}

/** A terminal's box, with its prompt and its home folder, until that box ends. */
export class Session {
  readonly box: Box;
  readonly prompt: Prompt;
  readonly #screen: Screen;
  readonly #settings: PromptSettings;
  readonly #options: TerminalOptions;
  readonly #history: History;
  readonly #programs: ProgramWatcher | undefined;
  readonly #home: Home;
  readonly #homeTurns = new Queue();
  #run: Job | undefined;
  /** The last run, whose background jobs may still print. */
  #leftovers: { job: Job; printedAt: number } | undefined;

  constructor(box: Box, { screen, history, settings, options }: SessionContext) {
    const { onProgramsChanged } = options;
    this.box = box;
    this.#screen = screen;
    this.#settings = settings;
    this.#options = options;
    this.#history = history;
    this.#home = new Home(box, options);
    this.#programs =
      onProgramsChanged && new ProgramWatcher(box, () => this.listPrograms(), onProgramsChanged);
    history.restore(box);
    this.prompt = new Prompt(box, screen, settings, {
      onOutput: () => this.#programs?.lookSoon(),
      onBroken: () => this.#giveUp(DAMAGED),
    });

    let lastFailure = 0;
    const onFileFailure = ({ notice }: FileFailure): void => {
      // A run has the notice in its status, and the kernel retries a failed read several times.
      if (!this.#run && Date.now() - lastFailure > 1000) options.onNotice?.(notice);
      this.prompt.noteFetchFailure();
      lastFailure = Date.now();
    };
    box.machine.fileFailureListeners.add(onFileFailure);
    box.channel.onEnd(() => box.machine.fileFailureListeners.delete(onFileFailure));
    box.onHomeChanged = () => setTimeout(() => this.#sync(), SYNC_DELAY_MS);
    void this.#sync();
  }

  write(bytes: Uint8Array): void {
    if (this.#run && !this.#run.exit) return void this.#run.write(Input.keyboard, bytes);
    if (this.#screen.takeKey()) return;
    const arePrinting = Date.now() - (this.#leftovers?.printedAt ?? 0) < PRINTING_MS;
    if (arePrinting && bytes.includes(CTRL_C)) this.#endLeftovers();
    this.prompt.write(bytes);
  }

  resize(): void {
    this.prompt.resize(this.#settings.size);
    this.#run?.resize(this.#settings.size);
  }

  /** Ends all that the prompt and earlier runs have started. */
  stopAll(): void {
    this.#endLeftovers();
    this.prompt.restart();
  }

  async stopBackgroundJobs(): Promise<void> {
    this.#endLeftovers();
    const result = await killBackgroundJobs(this.box).catch(ignoreEnded);
    // They multiply faster than they can be killed one by one, so their whole group must go.
    if (result === 'still-there') this.prompt.restart();
    else if (result === 'killed') this.prompt.forceRedraw();
  }

  listPrograms(): Promise<Program[]> {
    return listPrograms(this.box, this.#run !== undefined);
  }

  run(request: ScriptRequest, onStart?: () => void): Promise<RunStatus> {
    const run = async (): Promise<RunStatus> => {
      this.#endLeftovers();
      onStart?.();
      const job: Job = this.box.spawn({
        ...invoke(this.#settings.shell, scriptArguments(request), request.env),
        group: Group.run,
        terminal: this.#settings.size,
        hasStdin: request.stdin !== undefined,
        onOutput: (_, bytes) => {
          if (job.exit) leftovers.printedAt = Date.now();
          return this.#screen.showRun(bytes);
        },
      });
      const leftovers = { job, printedAt: 0 };
      this.#run = job;
      const status = await new Supervisor().watch(this.box.machine, job, request, LINGER);
      this.#run = undefined;
      this.#leftovers = leftovers;
      this.#programs?.lookSoon();
      void job.drained.then(() => this.#screen.uncoverPrompt());
      return this.#conclude(status);
    };
    return this.#screen.lend(run, () => this.prompt.forceRedraw());
  }

  async inspect(request: ScriptRequest, script: Entry): Promise<RunResult> {
    const entry = `${SCRIPTS_FOLDER}/${script.path}`;
    const written = this.box.create(SCRIPTS_FOLDER, script);
    return this.#conclude(
      await capture(this.box, this.#settings.shell, { ...request, entry }, Group.inspection, written),
    );
  }

  async writeFiles(writes: readonly HomeWrite[]): Promise<HomeChange[]> {
    return (await this.#writeHome(() => this.#home.writeFiles(writes))) ?? [];
  }

  async writeExtras(writes: readonly ExtraWrite[]): Promise<void> {
    await this.#writeHome(() => this.#home.writeExtras(writes));
    await this.#sync();
  }

  #writeHome<T>(write: () => Promise<T>): Promise<T | undefined> {
    return this.#homeTurns.add(write).catch((error: unknown) => {
      if (!hasErrno(error, Errno.noSpace)) return ignoreEnded(error);
      this.#giveUp("The machine's disk was full, so it was restored.");
      return undefined;
    });
  }

  /** A run's background jobs outlive it, as in any terminal, but must not spoil the next run. */
  #endLeftovers(): void {
    if (this.#run) return;
    this.box.channel.tell(Command.killGroup, [Group.run]);
    // Output of theirs that is still on its way would pass for the next run's.
    this.#leftovers?.job.release();
    this.#leftovers = undefined;
    this.#programs?.lookSoon();
  }

  /** Delivers a script's changes to files, and makes sure that the next script can run. */
  async #conclude<T extends RunStatus>(status: T): Promise<T> {
    const checked = this.#sync({ checkSystem: status.exitCode !== 0 });
    await (status.outcome === 'exited' ? checked : settlesWithin(checked, SYNC_PATIENCE_MS));
    const { ending } = this.box.channel;
    const hasCrashed = status.outcome === 'exited' && ending?.outcome === 'crashed';
    return hasCrashed ? { ...status, ...unfinished(ending, status.durationMs) } : status;
  }

  #sync({ checkSystem } = { checkSystem: false }): Promise<void> {
    const sync = async (): Promise<void> => {
      // The listing is asked for first, since that is what has the next change of the history reported.
      const [{ changes, report }] = await Promise.all([
        this.#home.findNews(),
        this.#history.follow(this.box),
      ]);
      // When everything is being deleted, the user's work must not go from the project too.
      const isSuspect = checkSystem || report || changes.some(({ file }) => !file);
      if (isSuspect && !(await this.box.isIntact())) return this.#giveUp(DAMAGED);
      if (changes.length > 0) this.#options.onFilesChanged?.(changes);
      if (report) this.#options.onExtrasChanged?.(report);
    };
    return this.#homeTurns.add(sync).catch(ignoreEnded);
  }

  #giveUp(notice: string): void {
    this.box.close({ outcome: 'crashed', notice });
  }
}
