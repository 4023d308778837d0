import { type BirpcReturn, createBirpc } from 'birpc';
import { batched } from '../../base/batch.ts';
import { messageOf } from '../../base/errors.ts';
import type { EmulatorApi, HostApi, MachineImage, MachineTimes, Snapshot } from '../emulator/api.ts';
import { GuestLoadError, SandboxUsageError } from '../errors.ts';
import type { EmulatorWorker } from '../guest/platform.ts';
import { AGENT_CHANNEL, CHANNELS, Command, GuestEvent, type Message } from '../protocol.ts';
import { Box } from './box.ts';
import { Channel } from './channel.ts';
import type { Ending } from './ending.ts';
import { TreeStore } from './trees.ts';
import { Watchdog } from './watchdog.ts';

/** One for a terminal and one for a run, so that neither waits for a box to be made. */
const SPARE_BOXES = 2;
/** How the kernel tells that a pid namespace was asked to reboot or to halt. */
const SHUTDOWN_SIGNALS = [1, 2];

/** A file that the guest wanted and could not get. */
export interface FileFailure {
  path: string;
  /** A sentence for the user. */
  notice: string;
}

export interface MachineOptions {
  worker: EmulatorWorker;
  readFile(name: string): Promise<Uint8Array>;
  onKernelLine?(line: string): void;
}

/** One emulated computer, from its start to its end. Reset and recovery make a new one. */
export class Machine {
  readonly agent: Channel;
  readonly trees: TreeStore;
  readonly fileFailureListeners = new Set<(failure: FileFailure) => void>();
  readonly #emulator: BirpcReturn<EmulatorApi, HostApi>;
  readonly #post: (item: [number, Int32Array]) => void;
  readonly #channels = new Map<number, Channel>();
  readonly #spares: Box[] = [];
  readonly #watchdog: Watchdog;

  constructor({ worker, readFile, onKernelLine }: MachineOptions) {
    const host: HostApi = {
      readFile,
      receive: (messages) => {
        for (const [channel, message] of messages) this.#channels.get(channel)?.receive(message);
      },
      fileFailed: (path, cause) => {
        const notice = `${path} is fetched on first use, and that failed. ${cause}`;
        for (const listener of this.fileFailureListeners) listener({ path, notice });
      },
      kernelSaid: (line) => {
        onKernelLine?.(line);
        if (line.includes('Kernel panic'))
          this.#crash(`Linux crashed (${line.replace(/^.*Kernel panic\W*/, '')})`);
      },
    };
    this.#emulator = createBirpc<EmulatorApi, HostApi>(host, {
      post: worker.post,
      on: worker.listen,
      timeout: -1,
      eventNames: ['send', 'graft', 'prune', 'addPrograms'],
    });
    this.#post = batched((messages) => this.#emulator.send(messages));
    this.trees = new TreeStore(this.#emulator);
    this.agent = this.#openChannel(AGENT_CHANNEL);
    this.agent.onEvent = (event) => this.#boxEnded(event);
    this.#watchdog = new Watchdog(this.agent, () => this.#crash('The machine stopped answering'));
    worker.onCrash((cause) => this.#crash(`The emulator failed (${cause})`));
    this.agent.onEnd((ending) => {
      worker.terminate();
      for (const channel of this.#channels.values()) channel.end(ending);
    });
  }

  async start(image: MachineImage): Promise<void> {
    try {
      await this.agent.whileOpen(() => this.#emulator.start(image));
      // Every visitor restores the same snapshot, with the same time and the same random numbers to come.
      await Promise.all([
        this.agent.request(Command.seedRandom, [], [crypto.getRandomValues(new Uint8Array(64))]),
        this.agent.request(Command.setClock),
      ]);
    } catch (cause) {
      this.end({ outcome: 'crashed' });
      throw new GuestLoadError(`The machine could not start. ${messageOf(cause)}`, { cause });
    }
    const spareBoxes = 'spareBoxes' in image.origin ? image.origin.spareBoxes : [];
    for (const number of spareBoxes) this.#spares.push(new Box(this, number, this.#openChannel(number)));
    this.#watchdog.start();
  }

  /** A box that nothing has run in. */
  takeBox(): Box {
    this.#watchdog.catchUp();
    const spare = this.#spares.shift();
    if (!spare) return this.#openBox();
    return spare.channel.ending ? this.takeBox() : spare;
  }

  /** Makes boxes ahead of need. Call it when there is time. */
  prepareBoxes(): Box[] {
    while (this.#spares.length < SPARE_BOXES && this.#channels.size < CHANNELS)
      this.#spares.push(this.#openBox());
    return this.#spares;
  }

  async addPrograms(programs: MachineImage['programs']): Promise<void> {
    this.#emulator.addPrograms(programs);
    // A box that has looked for one of them remembers that it was missing.
    await this.agent.request(Command.dropCaches);
  }

  readTimes(): Promise<MachineTimes> {
    return this.agent.whileOpen(() => this.#emulator.readTimes());
  }

  save(): Promise<Snapshot> {
    return this.agent.whileOpen(() => this.#emulator.save());
  }

  end(ending: Ending): void {
    this.agent.end(ending);
  }

  #crash(cause: string): void {
    this.end({ outcome: 'crashed', notice: `${cause}.` });
  }

  #openChannel(number: number): Channel {
    const channel = new Channel((words) => this.#post([number, words]));
    this.#channels.set(number, channel);
    return channel;
  }

  #openBox(): Box {
    let number = 1;
    while (this.#channels.has(number)) number++;
    if (number >= CHANNELS) throw new SandboxUsageError('Too many terminals are open. Close one first.');
    const channel = this.#openChannel(number);
    this.agent.request(Command.openBox, [number]).catch(() => {
      this.#channels.delete(number);
      channel.end(
        this.agent.ending ?? { outcome: 'crashed', notice: 'The machine is out of memory or processes.' },
      );
    });
    return new Box(this, number, channel);
  }

  #boxEnded({ type, numbers: [number, signal] }: Message): void {
    if (type !== GuestEvent.boxEnded || number === AGENT_CHANNEL) return;
    const notice = SHUTDOWN_SIGNALS.includes(signal)
      ? 'The machine was told to shut down.'
      : 'The machine failed.';
    const channel = this.#channels.get(number);
    this.#channels.delete(number);
    channel?.end({ outcome: 'crashed', notice });
  }
}
