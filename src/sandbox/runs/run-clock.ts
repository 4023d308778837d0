import type { MachineTimes } from '../emulator/api.ts';
import { ignoreEnded } from '../machine/ending.ts';
import type { Machine } from '../machine/machine.ts';

/** The longest delay that a timer takes. */
const MAX_TIMER_MS = 2 ** 31 - 1;
/** While a download holds the clock just short of the limit, it is read no more often than this. */
const MIN_TIMER_MS = 20;

/** The time that a run has had, without what it spent waiting for downloads or suspended. */
export class RunClock {
  readonly #machine: Machine;
  readonly #start: Promise<MachineTimes | undefined>;
  readonly #startedAt = performance.now();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isStopped = false;
  /** Set once a download has failed. A loop that tries it again and again must still reach its limit. */
  countsDownloads = false;

  constructor(machine: Machine) {
    this.#machine = machine;
    this.#start = machine.readTimes().catch(ignoreEnded);
  }

  /** By the clock on the wall. */
  get elapsedMs(): number {
    return performance.now() - this.#startedAt;
  }

  /** Resolves to nothing once the machine has ended. */
  async read(): Promise<MachineTimes | undefined> {
    const [start, now] = await Promise.all([this.#start, this.#machine.readTimes().catch(ignoreEnded)]);
    if (!start || !now) return undefined;
    const activeMs = this.countsDownloads ? this.elapsedMs : now.activeMs - start.activeMs;
    return { activeMs, idleMs: now.idleMs - start.idleMs };
  }

  /** Calls `onLimit` when the run has had this much time, unless `stop` comes first. */
  setLimit(limitMs: number, onLimit: () => void, usedMs = 0): void {
    const check = async (): Promise<void> => {
      const times = await this.read();
      if (!times || this.#isStopped) return;
      if (times.activeMs >= limitMs) onLimit();
      else this.setLimit(limitMs, onLimit, times.activeMs);
    };
    if (limitMs > MAX_TIMER_MS || this.#isStopped) return;
    this.#timer = setTimeout(check, Math.max(limitMs - usedMs, MIN_TIMER_MS));
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }
}
