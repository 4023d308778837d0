import { toBytes } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { Queue, settlesWithin } from '../../base/promises.ts';
import type { FileContent, Mounts } from '../../files/types.ts';
import { checkPath, toEntry } from '../entries.ts';
import { SandboxUsageError } from '../errors.ts';
import type { GuestShell } from '../guest/manifest.ts';
import type { MountEntries } from '../machine/box.ts';
import { type Ending, ignoreEnded } from '../machine/ending.ts';
import type { Machine } from '../machine/machine.ts';
import { toResult } from '../runs/capture.ts';
import { checkMounts, checkScript, findShell } from '../runs/request.ts';
import { unfinished } from '../runs/supervise.ts';
import type * as Api from '../types.ts';
import { History } from './history.ts';
import type { PromptSettings } from './prompt.ts';
import { Screen } from './screen.ts';
import { Session } from './session.ts';

const STOPPED = unfinished({ outcome: 'stopped' });

/** What a terminal needs of its sandbox. */
export interface TerminalHost {
  getShells(): readonly GuestShell[];
  mounts: MountEntries;
  /** Nothing, once the sandbox is closed. */
  getMachine(): Promise<Machine | undefined>;
  onClosed(): void;
}

export function checkSize({ cols, rows }: Api.TerminalSize): Api.TerminalSize {
  if ([cols, rows].every((count) => Number.isInteger(count) && count > 0 && count < 10_000))
    return { cols, rows };
  throw new SandboxUsageError(`A terminal cannot have ${cols} columns and ${rows} rows.`);
}

/** Keeps calls in order, and puts a new session in the place of one that has ended. */
export class GuestTerminal implements Api.Terminal {
  readonly #options: Api.TerminalOptions;
  readonly #host: TerminalHost;
  readonly #screen: Screen;
  readonly #history: History;
  readonly #settings: PromptSettings;
  readonly #steps = new Queue();
  readonly #inspections = new Queue();
  /** The run under way, then those that wait. */
  readonly #runs: { stopper: AbortController; over: Promise<unknown> }[] = [];
  #mounts: MountEntries;
  #session: Session | undefined;
  #lastEnding: Ending | undefined;
  #isClosed = false;

  constructor(options: Api.TerminalOptions, host: TerminalHost) {
    this.#options = options;
    this.#host = host;
    this.#screen = new Screen((bytes) => (this.#isClosed ? undefined : options.onOutput(bytes)));
    this.#history = new History(options.history, options.onHistoryChanged);
    this.#settings = { shell: findShell(host.getShells(), options.shell), size: checkSize(options) };
    this.#mounts = new Map([...host.mounts, ...checkMounts(options.mounts)]);
    const release = (): void => {
      this.#settings.hold = undefined;
    };
    this.#settings.hold = options.promptAfter?.then(release, release);
  }

  /** Whether a run is under way, or about to be. */
  get isBusy(): boolean {
    return this.#runs.length > 0 || this.#settings.hold !== undefined;
  }

  async open(): Promise<void> {
    try {
      await this.settled();
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  /** Resolves when there is a session and earlier calls have taken effect. */
  settled(): Promise<void> {
    return this.#step(() => {});
  }

  write(data: FileContent): void {
    const bytes = new Uint8Array(toBytes(data));
    this.#tell((session) => session.write(bytes));
  }

  resize(size: Api.TerminalSize): void {
    this.#settings.size = checkSize(size);
    this.#session?.resize();
  }

  async run(options: Api.TerminalRunOptions): Promise<Api.RunStatus> {
    this.#demandOpen();
    const stopper = new AbortController();
    const request = checkScript({ ...options, timeoutMs: Number.POSITIVE_INFINITY, signal: stopper.signal });
    const start = async (): Promise<Api.RunStatus> => {
      // In an object, so that later steps wait for the run's start and not for its end.
      const starting = this.#step((session) => ({
        status: stopper.signal.aborted ? STOPPED : session.run(request, options.onStart),
      }));
      while (!(await settlesWithin(starting, 100))) if (stopper.signal.aborted) return STOPPED;
      return (await starting)?.status ?? STOPPED;
    };
    const status = (this.#runs.at(-1)?.over.then(start) ?? start()).finally(() => this.#runs.shift());
    this.#runs.push({ stopper, over: status.catch(() => {}) });
    return status;
  }

  stop(): void {
    const run = this.#runs[0];
    if (run) run.stopper.abort();
    else this.#tell((session) => session.stopAll());
  }

  async stopBackgroundJobs(): Promise<void> {
    this.#demandOpen();
    await this.#step((session) => session.stopBackgroundJobs());
  }

  async listPrograms(): Promise<Api.Program[]> {
    this.#demandOpen();
    return (await this.#step((session) => session.listPrograms().catch(ignoreEnded))) ?? [];
  }

  async inspect(options: Parameters<Api.Terminal['inspect']>[0]): Promise<Api.RunResult> {
    this.#demandOpen();
    const request = checkScript(options);
    const script = toEntry('main.sh', options.script);
    const turn = await this.#step((session) => ({
      result: this.#inspections.add(() => session.inspect(request, script)),
    }));
    return turn?.result ?? toResult(STOPPED);
  }

  async writeFiles(writes: readonly Api.HomeWrite[]): Promise<Api.HomeChange[]> {
    this.#demandOpen();
    for (const { path } of writes) checkPath(path);
    return (await this.#step((session) => session.writeFiles(writes))) ?? [];
  }

  async writeExtras(writes: readonly Api.ExtraWrite[]): Promise<void> {
    this.#demandOpen();
    for (const { path } of writes) checkPath(path);
    await this.#step((session) => session.writeExtras(writes));
  }

  async setShell(id: string, { keepPrompt = false } = {}): Promise<void> {
    this.#demandOpen();
    const shell = findShell(this.#host.getShells(), id);
    await this.#step(async ({ box, prompt }) => {
      this.#settings.shell = shell;
      const chosen = box.chooseShell(shell);
      if (!keepPrompt) prompt.restart();
      await chosen.catch(ignoreEnded);
    });
  }

  async setMounts(mounts: Mounts): Promise<void> {
    this.#demandOpen();
    const entries = new Map([...this.#host.mounts, ...checkMounts(mounts)]);
    await this.#step(({ box }) => {
      this.#mounts = entries;
      return box.setMounts(entries).catch(ignoreEnded);
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#session?.box.close();
    this.#session?.box.machine.prepareBoxes();
    this.#host.onClosed();
  }

  /** Resolves to nothing if the terminal closes first. */
  #step<T>(step: (session: Session) => T | Promise<T>): Promise<T | undefined> {
    return this.#steps.add(async () => {
      const session = this.#session ?? (await this.#startSession());
      return session && step(session);
    });
  }

  #tell(step: (session: Session) => void): void {
    this.#step(step).catch((error: unknown) => this.#options.onNotice?.(messageOf(error)));
  }

  async #startSession(): Promise<Session | undefined> {
    const machine = this.#isClosed ? undefined : await this.#host.getMachine();
    if (!machine || this.#isClosed) return undefined;
    const box = machine.takeBox();
    const prepared = Promise.all([box.chooseShell(this.#settings.shell), box.setMounts(this.#mounts)]);
    const session = new Session(box, {
      screen: this.#screen,
      history: this.#history,
      settings: this.#settings,
      options: this.#options,
    });
    const previous = this.#lastEnding;
    this.#session = session;
    box.channel.onEnd((ending) => {
      this.#session = undefined;
      this.#lastEnding = ending;
      if (ending.outcome === 'crashed' && ending.notice && this.#runs.length === 0)
        this.#options.onNotice?.(ending.notice);
      this.#tell(() => {});
    });
    if (previous) this.#options.onRestart?.(previous.outcome === 'stopped' ? 'reset' : 'crashed');
    await prepared.catch(ignoreEnded);
    return session;
  }

  #demandOpen(): void {
    if (this.#isClosed) throw new SandboxUsageError('This terminal is closed.');
  }
}
