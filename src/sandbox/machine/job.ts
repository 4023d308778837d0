import { type Deferred, deferred, Queue } from '../../base/promises.ts';
import { Command, GuestEvent, type Message, SpawnFlag } from '../protocol.ts';
import type { OutputStream, TerminalSize, WriteStamp } from '../types.ts';
import type { Channel } from './channel.ts';
import { EndedError, type Ending } from './ending.ts';

/** All that the jobs of a group start, however it detaches, can be ended at once. */
export const Group = { prompt: 0, run: 1, inspection: 2 } as const;
export const Input = { keyboard: 0, stdin: 1 } as const;

/** Output that may be on its way. A terminal's is small, so that Ctrl-C does not wait behind it. */
const WINDOW_BYTES = { terminal: 32 * 1024, pipes: 1024 * 1024, unthrottled: 32 * 1024 * 1024 };
const INPUT_CHUNK_BYTES = 32 * 1024;

export interface JobSpec {
  group: number;
  program: string;
  /** Starting with the name that the program is called by. */
  argv: readonly string[];
  env: Readonly<Record<string, string>>;
  /** Gives the job a pty, which stands for both streams. */
  terminal?: TerminalSize;
  /** Whether stdin is a pipe from the host, and not the pty. */
  hasStdin: boolean;
  /** Lifts the limit on output that is on its way, for a caller that must hear of each write as it is made. */
  isUnthrottled?: boolean;
  /** More output waits until a returned promise settles. */
  onOutput(stream: OutputStream, bytes: Uint8Array, stamp: WriteStamp): void | Promise<void>;
}

export interface Exit {
  code: number;
  durationMs: number;
  shortages: number;
}

/** One program in a box. */
export class Job {
  /** Settles when the program is running, or never will. */
  readonly started: Promise<void>;
  exit: Exit | undefined;
  readonly #channel: Channel;
  readonly #id: number;
  readonly #spec: JobSpec;
  readonly #onReleased: () => void;
  readonly #ended = deferred<Exit | Ending>();
  readonly #drained = deferred();
  readonly #writes = [new Queue(), new Queue()] as const;
  readonly #taken: (Deferred<boolean> | undefined)[] = [];
  readonly #window: number;
  #consumedBytes = 0;
  #isReleased = false;

  constructor(channel: Channel, id: number, spec: JobSpec, onReleased: () => void) {
    const { group, program, argv, env, terminal, hasStdin } = spec;
    this.#channel = channel;
    this.#id = id;
    this.#spec = spec;
    this.#onReleased = onReleased;
    this.#window = WINDOW_BYTES[terminal ? 'terminal' : spec.isUnthrottled ? 'unthrottled' : 'pipes'];
    const flags = (terminal ? SpawnFlag.terminal : 0) | (hasStdin ? SpawnFlag.stdin : 0);
    const size = terminal ? (terminal.cols << 16) | terminal.rows : 0;
    const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
    this.started = channel
      .request(
        Command.spawn,
        [id, group | (flags << 8), argv.length, size],
        [program, ...argv, ...variables, ''],
      )
      .then(
        () => {},
        (error: unknown) => {
          const notice = 'The shell could not start: the machine is out of memory or processes.';
          this.abandon(error instanceof EndedError ? error.ending : { outcome: 'crashed', notice });
        },
      );
    this.#tell(Command.allowOutput, this.#window);
    void Promise.all([this.ended, this.drained]).then(() => this.release());
  }

  /** The program's exit, or the end of its box. */
  get ended(): Promise<Exit | Ending> {
    return this.#ended.promise;
  }

  /** No more output can come. The program's children may keep this waiting after its exit. */
  get drained(): Promise<void> {
    return this.#drained.promise;
  }

  /** Resolves once the guest has taken the bytes; to false if nothing reads them any more. */
  write(input: 0 | 1, bytes: Uint8Array): Promise<boolean> {
    return this.#writes[input].add(async () => {
      for (let offset = 0; offset < bytes.length; offset += INPUT_CHUNK_BYTES) {
        if (this.#isReleased) return false;
        const taken = deferred<boolean>();
        this.#taken[input] = taken;
        this.#channel.tell(
          Command.input,
          [this.#id, input],
          [bytes.subarray(offset, offset + INPUT_CHUNK_BYTES)],
        );
        if (!(await taken.promise)) return false;
      }
      return !this.#isReleased;
    });
  }

  endStdin(): void {
    this.#tell(Command.endInput, Input.stdin);
  }

  resize({ cols, rows }: TerminalSize): void {
    this.#tell(Command.resize, cols, rows);
  }

  killGroup(): void {
    this.#channel.tell(Command.killGroup, [this.#spec.group]);
  }

  /** Closes the job's streams. Its id is free again once the guest has said all it had to say of it. */
  release(): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    for (const taken of this.#taken) taken?.resolve(false);
    this.#drained.resolve();
    this.#channel.request(Command.releaseJob, [this.#id]).then(this.#onReleased, this.#onReleased);
  }

  abandon(ending: Ending): void {
    this.#ended.resolve(ending);
    this.release();
  }

  receive({ type, numbers: [, b, c, d], payload }: Message): void {
    if (this.#isReleased) return;
    if (type === GuestEvent.output)
      void this.#deliver(b ? 'stderr' : 'stdout', payload, { writer: c, offset: d });
    if (type === GuestEvent.outputEnded) this.#drained.resolve();
    if (type === GuestEvent.inputTaken) this.#taken[b]?.resolve(c !== 0);
    if (type === GuestEvent.exited) {
      this.exit = { code: b, durationMs: c, shortages: d };
      this.#ended.resolve(this.exit);
    }
  }

  async #deliver(stream: OutputStream, bytes: Uint8Array, stamp: WriteStamp): Promise<void> {
    try {
      await this.#spec.onOutput(stream, bytes, stamp);
    } finally {
      this.#consumedBytes += bytes.length;
      if (this.#consumedBytes >= this.#window / 2) {
        this.#tell(Command.allowOutput, this.#consumedBytes);
        this.#consumedBytes = 0;
      }
    }
  }

  #tell(command: number, ...numbers: number[]): void {
    if (!this.#isReleased) this.#channel.tell(command, [this.#id, ...numbers]);
  }
}
