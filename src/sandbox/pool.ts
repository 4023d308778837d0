// Several machines behind one `Sandbox`, so that calls made at once can use several cores.
import { SandboxUsageError } from './errors.ts';
import { toResult } from './runs/capture.ts';
import { unfinished } from './runs/supervise.ts';
import type * as Api from './types.ts';

/** Starting a machine costs as much as several short runs, so it is done only for calls that still wait after this. */
const GROWTH_DELAY_MS = 400;

/** A sandbox with one machine. */
export interface PoolMember extends Api.Sandbox {
  readonly terminalCount: number;
  /** Resolves once the machine can take a run. */
  getMachine(): Promise<unknown>;
  /** Another with the same shells and mounts, whose machine has not started. */
  clone(): PoolMember;
}

interface Waiter {
  /** A terminal shares its machine, since it may stay open for ever. A run has the machine's turn to itself. */
  isTerminal: boolean;
  /** Gets nothing if the call was aborted, or the pool closed. */
  serve(member: PoolMember | undefined): void;
}

const stopped = (): Api.RunResult => toResult(unfinished({ outcome: 'stopped' }));

export class SandboxPool implements Api.Sandbox {
  readonly jobs: number;
  readonly #first: PoolMember;
  readonly #members: Set<PoolMember>;
  readonly #starting = new Set<PoolMember>();
  readonly #running = new Set<PoolMember>();
  readonly #waiters = new Set<Waiter>();
  /** Less than `jobs` once a machine has failed to start, most likely for lack of memory. */
  #capacity: number;
  #growthTimer: ReturnType<typeof setTimeout> | undefined;
  #isClosed = false;

  constructor(first: PoolMember, jobs: number) {
    this.jobs = jobs;
    this.#capacity = jobs;
    this.#first = first;
    this.#members = new Set([first]);
  }

  get shells(): readonly Api.Shell[] {
    return this.#first.shells;
  }

  async run(options: Api.RunOptions): Promise<Api.RunResult> {
    return (await this.#use(false, options?.signal, (member) => member.run(options))) ?? stopped();
  }

  async exec(options: Api.CommandOptions): Promise<Api.CommandResult> {
    return (await this.#use(false, options?.signal, (member) => member.exec(options))) ?? stopped();
  }

  async openTerminal(options: Api.TerminalOptions): Promise<Api.Terminal> {
    const terminal = await this.#use(true, undefined, (member) => member.openTerminal(options));
    if (!terminal) throw new SandboxUsageError('This sandbox is closed.');
    return terminal;
  }

  async refreshShells(): Promise<void> {
    const others = () => [...this.#members].filter((member) => member !== this.#first);
    // The first one goes before the others, so that a machine which starts meanwhile has its shells.
    await this.#first.refreshShells();
    await Promise.all(others().map((member) => member.refreshShells()));
  }

  async reset(): Promise<void> {
    await Promise.all(Array.from(this.#members, (member) => member.reset()));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#growthTimer);
    for (const waiter of this.#waiters) waiter.serve(undefined);
    await Promise.all(Array.from(this.#members, (member) => member.close()));
  }

  #use<T>(
    isTerminal: boolean,
    signal: AbortSignal | undefined,
    work: (member: PoolMember) => Promise<T>,
  ): Promise<T | undefined> {
    if (this.#isClosed) throw new SandboxUsageError('This sandbox is closed.');
    return new Promise((resolve) => {
      const leave = (): void => waiter.serve(undefined);
      const waiter: Waiter = {
        isTerminal,
        serve: (member) => {
          this.#waiters.delete(waiter);
          signal?.removeEventListener('abort', leave);
          resolve(member && (isTerminal ? work(member) : this.#runOn(member, work)));
        },
      };
      this.#waiters.add(waiter);
      signal?.addEventListener('abort', leave);
      if (signal?.aborted) leave();
      this.#dispatch();
    });
  }

  async #runOn<T>(member: PoolMember, work: (member: PoolMember) => Promise<T>): Promise<T> {
    this.#running.add(member);
    try {
      return await work(member);
    } finally {
      this.#running.delete(member);
      this.#dispatch();
    }
  }

  #dispatch(): void {
    for (const waiter of this.#waiters) {
      const member = this.#choose(waiter);
      if (member) waiter.serve(member);
    }
    if (this.#waiters.size > 0 && this.#members.size < this.#capacity) {
      this.#growthTimer ??= setTimeout(() => this.#grow(), GROWTH_DELAY_MS);
    }
  }

  /** An idle machine. A busy one is shared only when no other is to come. */
  #choose({ isTerminal }: Waiter): PoolMember | undefined {
    const loadOf = (member: PoolMember): number => member.terminalCount + Number(this.#running.has(member));
    const [best] = [...this.#members]
      .filter((member) => !this.#starting.has(member) && (isTerminal || !this.#running.has(member)))
      .sort((a, b) => loadOf(a) - loadOf(b));
    const isComplete = this.#members.size >= this.#capacity && this.#starting.size === 0;
    return best && (loadOf(best) === 0 || isComplete) ? best : undefined;
  }

  #grow(): void {
    this.#growthTimer = undefined;
    while (this.#starting.size < this.#waiters.size && this.#members.size < this.#capacity) {
      void this.#start(this.#first.clone());
    }
  }

  async #start(member: PoolMember): Promise<void> {
    this.#members.add(member);
    this.#starting.add(member);
    try {
      await member.getMachine();
    } catch {
      // The calls go to the machines that there are.
      this.#members.delete(member);
      this.#capacity = this.#members.size;
    }
    this.#starting.delete(member);
    this.#dispatch();
  }
}
