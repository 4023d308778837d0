/** The most that two readings differ by while the guest works. Linux measures its timer over 100 ms. */
const MAX_STEP_MS = 0.1;

/**
 * The time as a booting guest sees it. Linux measures the speed of its timer once, and the snapshot keeps the
 * result for every visitor. On real time, a hiccup of the build machine would leave all their `sleep`s too long.
 */
export class BootClock {
  #now = 0;
  #lastReading = 0;
  #sleepMs = 0;

  /** Takes over from real time, which v86's devices have read by then. The BIOS would wait for a clock that is behind. */
  start(): void {
    this.#now = this.#lastReading = performance.now();
  }

  now(): number {
    const reading = performance.now();
    this.#now += Math.min(reading - this.#lastReading, MAX_STEP_MS + this.#sleepMs);
    this.#lastReading = reading;
    this.#sleepMs = 0;
    return this.#now;
  }

  /** Lets the next step be as long as a sleep that the guest has asked for. */
  allowSleep(ms: number): void {
    this.#sleepMs = Math.max(0, ms);
  }
}
