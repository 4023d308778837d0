import type { MachineTimes } from './api.ts';

/** A slice of emulation takes milliseconds, so a gap this much longer than planned means that the worker was suspended. */
const SUSPENSION_MS = 1000;

/** Measures how long the guest has really run. It is in the worker, whose timers a hidden tab does not slow down. */
export class Stopwatch {
  readonly #times: MachineTimes = { activeMs: 0, idleMs: 0 };
  #countedUntil = performance.now();
  /** When the guest's sleep should end. Absent while it works. */
  #sleepsUntil: number | undefined;
  #downloads = 0;

  read(): MachineTimes {
    this.#count();
    return { ...this.#times };
  }

  work(): void {
    this.#count();
    this.#sleepsUntil = undefined;
  }

  sleep(plannedMs: number): void {
    this.#count();
    this.#sleepsUntil = this.#countedUntil + plannedMs;
  }

  /** Sleep during a download is not counted. Work is, so that a download cannot hide an endless loop. */
  async whileDownloading<T>(download: Promise<T>): Promise<T> {
    this.#count();
    this.#downloads++;
    try {
      return await download;
    } finally {
      this.#count();
      this.#downloads--;
    }
  }

  #count(): void {
    const since = this.#countedUntil;
    this.#countedUntil = performance.now();
    const elapsedMs = this.#countedUntil - since;
    const plannedMs = Math.max(0, (this.#sleepsUntil ?? since) - since);
    const isAsleep = this.#sleepsUntil !== undefined;
    if (elapsedMs > plannedMs + SUSPENSION_MS || (isAsleep && this.#downloads > 0)) return;
    this.#times.activeMs += elapsedMs;
    if (isAsleep) this.#times.idleMs += elapsedMs;
  }
}
