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
import type { HomeChange, HomeWrite, RunResult, RunStatus, TerminalOptions } from '../types.ts';
import { Home } from './home.ts';
import { Prompt, type PromptSettings } from './prompt.ts';
import type { Screen } from './screen.ts';

/** Short, since later output is not lost: it shows at the prompt, as in any terminal. */
const LINGER: Linger = { idleMs: 150, totalMs: 2000 };
/** Lets a burst of changes, such as an editor's save, end before the folder is read. */
const SYNC_DELAY_MS = 150;
/** What is left of Stop's two seconds. */
const SYNC_PATIENCE_MS = 600;
const SCRIPTS_FOLDER = '/run/bashlab';
const DAMAGED = 'The system was too damaged to start a shell, so it was restored.';

/** A terminal's box, with its prompt and its home folder, until that box ends. */
export class Session {
  readonly box: Box;
  readonly prompt: Prompt;
  readonly #screen: Screen;
  readonly #settings: PromptSettings;
  readonly #options: TerminalOptions;
  readonly #home: Home;
  readonly #homeTurns = new Queue();
  #run: Job | undefined;

  constructor(box: Box, screen: Screen, settings: PromptSettings, options: TerminalOptions) {
    const onNotice = (message: string): void => options.onNotice?.(message);
    this.box = box;
    this.#screen = screen;
    this.#settings = settings;
    this.#options = options;
    this.#home = new Home(box, onNotice);
    this.prompt = new Prompt(box, screen, settings, () => this.#giveUp(DAMAGED));

    let lastFailure = 0;
    const onFileFailure = ({ notice }: FileFailure): void => {
      // A run has the notice in its status, and the kernel retries a failed read several times.
      if (!this.#run && Date.now() - lastFailure > 1000) onNotice(notice);
      lastFailure = Date.now();
    };
    box.machine.fileFailureListeners.add(onFileFailure);
    box.channel.onEnd(() => box.machine.fileFailureListeners.delete(onFileFailure));
    box.onHomeChanged = () => setTimeout(() => this.#sync(), SYNC_DELAY_MS);
    void this.#sync();
  }

  write(bytes: Uint8Array): void {
    if (this.#run && !this.#run.exit) void this.#run.write(Input.keyboard, bytes);
    else this.prompt.write(bytes);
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

  run(request: ScriptRequest): Promise<RunStatus> {
    const run = async (): Promise<RunStatus> => {
      this.#endLeftovers();
      const job = this.box.spawn({
        ...invoke(this.#settings.shell, scriptArguments(request), request.env),
        group: Group.run,
        terminal: this.#settings.size,
        hasStdin: request.stdin !== undefined,
        onOutput: (_, bytes) => this.#screen.showRun(bytes),
      });
      this.#run = job;
      const status = await new Supervisor().watch(this.box.machine, job, request, LINGER);
      this.#run = undefined;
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

  writeFiles(writes: readonly HomeWrite[]): Promise<HomeChange[]> {
    return this.#homeTurns.add(async () => {
      const conflicts: HomeChange[] = [];
      try {
        for (const write of writes) {
          const conflict = await this.#home.write(write);
          if (conflict) conflicts.push(conflict);
        }
      } catch (error) {
        if (hasErrno(error, Errno.noSpace)) this.#giveUp("The machine's disk was full, so it was restored.");
        else ignoreEnded(error);
      }
      return conflicts;
    });
  }

  /** A run's background jobs outlive it, as in any terminal, but must not spoil the next run. */
  #endLeftovers(): void {
    this.box.channel.tell(Command.killGroup, [Group.run]);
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
      const changes = await this.#home.findChanges();
      // When everything is being deleted, the user's files must not go from the editor too.
      const isSuspect = checkSystem || changes.some(({ file }) => !file);
      if (isSuspect && !(await this.box.isIntact())) this.#giveUp(DAMAGED);
      else if (changes.length > 0) this.#options.onFilesChanged?.(changes);
    };
    return this.#homeTurns.add(sync).catch(ignoreEnded);
  }

  #giveUp(notice: string): void {
    this.box.close({ outcome: 'crashed', notice });
  }
}
