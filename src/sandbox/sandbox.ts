import { messageOf } from '../base/errors.ts';
import { Queue } from '../base/promises.ts';
import { checkCommand } from './commands/request.ts';
import { runCommand } from './commands/run-command.ts';
import type { MachineImage } from './emulator/api.ts';
import { GuestLoadError, SandboxUsageError } from './errors.ts';
import { publicShells, readAddedShells, readCatalog } from './guest/catalog.ts';
import { loadImage } from './guest/image.ts';
import type { GuestShell } from './guest/manifest.ts';
import type { Platform } from './guest/platform.ts';
import { createToolReader } from './guest/tool-reader.ts';
import type { MountEntries } from './machine/box.ts';
import { Machine } from './machine/machine.ts';
import { type PoolMember, SandboxPool } from './pool.ts';
import { runClean, toResult } from './runs/capture.ts';
import { checkFiles, checkFolder, checkMounts, checkScript, findShell } from './runs/request.ts';
import { unfinished } from './runs/supervise.ts';
import { warmUp } from './runs/warm-up.ts';
import { compareShells } from './shells.ts';
import { GuestTerminal } from './terminal/terminal.ts';
import type {
  CommandOptions,
  CommandResult,
  RunOptions,
  RunResult,
  Sandbox,
  SandboxOptions,
  Shell,
  Terminal,
  TerminalOptions,
} from './types.ts';

/** The platform, with one reader of tools for all of a sandbox's machines. */
interface Host extends Platform {
  readTool(name: string): Promise<Uint8Array>;
}

function createMachine(platform: Host): Machine {
  try {
    return new Machine({ worker: platform.startWorker(), readFile: platform.readTool });
  } catch (cause) {
    throw new GuestLoadError(`The emulator's worker could not start: ${messageOf(cause)}`, { cause });
  }
}

class GuestSandbox implements PoolMember {
  readonly jobs = 1;
  shells: readonly Shell[];
  readonly #platform: Host;
  #image: MachineImage;
  #guestShells: readonly GuestShell[];
  readonly #mounts: MountEntries;
  readonly #runs = new Queue();
  readonly #refreshes = new Queue();
  readonly #terminals = new Set<GuestTerminal>();
  #current: { machine: Machine; ready: Promise<void> } | undefined;
  #resetting: Promise<void> | undefined;
  #activeRuns = 0;
  #isClosed = false;

  constructor(platform: Host, image: MachineImage, shells: readonly GuestShell[], mounts: MountEntries) {
    this.shells = publicShells(shells);
    this.#platform = platform;
    this.#image = image;
    this.#guestShells = shells;
    this.#mounts = mounts;
  }

  get terminalCount(): number {
    return this.#terminals.size;
  }

  clone(): GuestSandbox {
    return new GuestSandbox(this.#platform, this.#image, this.#guestShells, this.#mounts);
  }

  async run(options: RunOptions): Promise<RunResult> {
    this.#demandOpen();
    const run = {
      ...checkScript(options),
      files: checkFiles(options),
      folder: options.folder && checkFolder(options.folder),
      recording: options.recording,
      ...this.#checkSetting(options),
    };
    return this.#inTurn(run.signal, (machine) => runClean(machine, run));
  }

  async exec(options: CommandOptions): Promise<CommandResult> {
    this.#demandOpen();
    const run = { ...checkCommand(options), ...this.#checkSetting(options) };
    return this.#inTurn(run.signal, (machine) => runCommand(machine, run));
  }

  async openTerminal(options: TerminalOptions): Promise<Terminal> {
    this.#demandOpen();
    const terminal = new GuestTerminal(options, {
      getShells: () => this.#guestShells,
      mounts: this.#mounts,
      getMachine: () => this.#machineUnlessClosed(),
      onClosed: () => this.#terminals.delete(terminal),
    });
    this.#terminals.add(terminal);
    await terminal.open();
    return terminal;
  }

  async refreshShells(): Promise<void> {
    this.#demandOpen();
    await this.#refreshes.add(async () => {
      const listed = await readAddedShells(this.#platform.site);
      const added = listed.filter(({ id }) => !this.shells.some((shell) => shell.id === id));
      if (added.length === 0) return;
      this.#image = { ...this.#image, programs: [...this.#image.programs, ...added] };
      // If this machine ends first, the next one starts from the new image.
      const current = this.#current;
      await current?.ready.then(() => current.machine.addPrograms(added)).catch(() => {});
      this.#guestShells = [...this.#guestShells, ...added].sort(compareShells);
      this.shells = publicShells(this.#guestShells);
    });
  }

  async reset(): Promise<void> {
    this.#demandOpen();
    // Calls made at once share one new machine. Otherwise the second would end the first one's as it starts.
    this.#resetting ??= this.#replaceMachine().finally(() => {
      this.#resetting = undefined;
    });
    await this.#resetting;
    await Promise.all(Array.from(this.#terminals, (terminal) => terminal.settled()));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const closing = Array.from(this.#terminals, (terminal) => terminal.close());
    this.#current?.machine.end({ outcome: 'stopped' });
    await Promise.all(closing);
  }

  /** Starts a new machine if the last one has ended. `fresh` is one whose worker was started early. */
  async getMachine(fresh?: Machine): Promise<Machine> {
    if (!this.#current || this.#current.machine.agent.ending) {
      const machine = fresh ?? createMachine(this.#platform);
      this.#current = { machine, ready: machine.start(this.#image).then(() => this.#warmUp(machine)) };
    }
    const { machine, ready } = this.#current;
    await ready;
    return machine;
  }

  #checkSetting({ shell, mounts }: Pick<RunOptions, 'shell' | 'mounts'>) {
    return {
      shell: findShell(this.#guestShells, shell),
      mounts: new Map([...this.#mounts, ...checkMounts(mounts)]),
    };
  }

  #inTurn(signal: AbortSignal | undefined, work: (machine: Machine) => Promise<RunResult>) {
    const stopped = toResult(unfinished({ outcome: 'stopped' }));
    this.#activeRuns++;
    return new Promise<RunResult>((resolve, reject) => {
      // A run that is still waiting its turn answers an abort at once.
      const leaveQueue = (): void => resolve(stopped);
      signal?.addEventListener('abort', leaveQueue);
      if (signal?.aborted) leaveQueue();
      const takeTurn = async (): Promise<RunResult> => {
        const machine = await this.#machineUnlessClosed().finally(() => {
          signal?.removeEventListener('abort', leaveQueue);
        });
        return machine && !signal?.aborted ? work(machine) : stopped;
      };
      this.#runs.add(takeTurn).then(resolve, reject);
    }).finally(() => this.#activeRuns--);
  }

  async #replaceMachine(): Promise<void> {
    const old = this.#current;
    // Others may be waiting for a machine that is still starting, and must not be told that it failed.
    await old?.ready.catch(() => {});
    old?.machine.end({ outcome: 'stopped', notice: 'The machine was reset.' });
    await this.#machineUnlessClosed();
  }

  async #machineUnlessClosed(): Promise<Machine | undefined> {
    try {
      return this.#isClosed ? undefined : await this.getMachine();
    } catch (error) {
      if (this.#isClosed) return undefined;
      throw error;
    }
  }

  #warmUp(machine: Machine): void {
    if (!this.#platform.warmsUp) return;
    const isBusy = (): boolean =>
      this.#activeRuns > 0 || [...this.#terminals].some((terminal) => terminal.isBusy);
    // Whoever waited for this machine goes first.
    setTimeout(() => warmUp(machine, findShell(this.#guestShells), isBusy), 100);
  }

  #demandOpen(): void {
    if (this.#isClosed) throw new SandboxUsageError('This sandbox is closed.');
  }
}

/** `createSandbox`, given what differs between a browser and Node. */
export async function openSandbox(platform: Platform, options: SandboxOptions): Promise<Sandbox> {
  const { jobs = 1 } = options;
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new SandboxUsageError('"jobs" must be a whole number above 0.');
  const mounts = checkMounts(options.mounts);
  const host = { ...platform, readTool: createToolReader(platform.site, options.onFetch) };
  // The worker's code loads while the guest downloads.
  const machine = createMachine(host);
  try {
    const catalog = await readCatalog(platform.site);
    const image = await loadImage(platform, catalog, options.onProgress);
    const sandbox = new GuestSandbox(host, image, catalog.shells, mounts);
    await sandbox.getMachine(machine);
    return jobs > 1 ? new SandboxPool(sandbox, jobs) : sandbox;
  } catch (error) {
    machine.end({ outcome: 'stopped' });
    throw error;
  }
}
