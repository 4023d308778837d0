import { toBytes } from '../../base/bytes.ts';
import { settlesWithin } from '../../base/promises.ts';
import type { GuestShell } from '../guest/manifest.ts';
import type { Box } from '../machine/box.ts';
import { Group, Input, type Job } from '../machine/job.ts';
import { invoke } from '../runs/request.ts';
import type { TerminalSize } from '../types.ts';
import type { Screen } from './screen.ts';

/** Exits in a row with no key pressed. After these, something is wrong with the system or its start-up files. */
const MAX_UNASKED_EXITS = 3;
const LAST_WORDS_MS = 200;
const NOT_FETCHED = 'The shell could not be fetched. Press a key to try again.';

export interface PromptSettings {
  shell: GuestShell;
  size: TerminalSize;
  /** There for as long as no prompt may start. */
  hold?: Promise<void>;
}

interface PromptEvents {
  onOutput(): void;
  /** No shell can start any more. */
  onBroken(): void;
}

/** An interactive shell that starts again when it exits. */
export class Prompt {
  readonly #box: Box;
  readonly #screen: Screen;
  readonly #settings: PromptSettings;
  readonly #events: PromptEvents;
  #job: Job | undefined;
  #typedMeanwhile: Uint8Array[] = [];
  #unaskedExits = 0;
  /** Since the shell started, or since the last key. */
  #hasFetchFailed = false;
  #awaitsRetry = false;

  /** `settings` is read at each start. */
  constructor(box: Box, screen: Screen, settings: PromptSettings, events: PromptEvents) {
    this.#box = box;
    this.#screen = screen;
    this.#settings = settings;
    this.#events = events;
    if (settings.hold) void settings.hold.then(() => box.channel.ending || this.#start());
    else this.#start();
  }

  write(bytes: Uint8Array): void {
    this.#unaskedExits = 0;
    this.#hasFetchFailed = false;
    if (this.#awaitsRetry) this.#start();
    else if (this.#job) void this.#job.write(Input.keyboard, bytes);
    else this.#typedMeanwhile.push(bytes);
  }

  /** If the shell now exits by itself, the network is at fault and not the system. */
  noteFetchFailure(): void {
    this.#hasFetchFailed = true;
  }

  resize(size: TerminalSize): void {
    this.#job?.resize(size);
  }

  /** A full-screen program draws itself again when its size changes. */
  forceRedraw(): void {
    const { cols, rows } = this.#settings.size;
    this.resize({ cols, rows: rows + 1 });
    setTimeout(() => this.resize(this.#settings.size), LAST_WORDS_MS);
  }

  /** Ends the shell and all that it started. */
  restart(): void {
    this.#unaskedExits = 0;
    this.#hasFetchFailed = false;
    this.#job?.killGroup();
    this.#job = undefined;
    if (this.#awaitsRetry) this.#start();
  }

  #start(): void {
    const { shell, size } = this.#settings;
    this.#awaitsRetry = false;
    this.#hasFetchFailed = false;
    this.#screen.forgetPrompt();
    const job = this.#box.spawn({
      ...invoke(shell, [], {}),
      group: Group.prompt,
      terminal: size,
      hasStdin: false,
      onOutput: (_, bytes) => {
        this.#events.onOutput();
        return this.#screen.showPrompt(bytes);
      },
    });
    this.#job = job;
    for (const bytes of this.#typedMeanwhile.splice(0)) this.write(bytes);
    void this.#follow(job);
  }

  async #follow(job: Job): Promise<void> {
    const end = await job.ended;
    this.#job = undefined;
    await settlesWithin(job.drained, LAST_WORDS_MS);
    // What the shell left behind may have taken every process that its group may have.
    if (!('code' in end)) job.killGroup();
    const isIntact = await this.#box.isIntact();
    const canStart = isIntact && ++this.#unaskedExits <= MAX_UNASKED_EXITS;
    if (this.#box.channel.ending) return;
    this.#awaitsRetry = this.#hasFetchFailed && isIntact;
    if (this.#awaitsRetry) void this.#screen.showPrompt(toBytes(NOT_FETCHED));
    else if (canStart) this.#start();
    else this.#events.onBroken();
  }
}
