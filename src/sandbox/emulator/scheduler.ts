import type { Stopwatch } from './stopwatch.ts';

/** Runs a task as soon as waiting messages have been handled. A zero timeout would wait 4 ms. */
function createSoon(task: () => void): () => void {
  const { setImmediate } = globalThis as { setImmediate?: (task: () => void) => void };
  if (setImmediate) return () => setImmediate(task);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = task;
  return () => port2.postMessage(null);
}

/** Paces the emulator: flat out while the guest works, asleep while it waits. */
export class Scheduler {
  #slice: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #stopwatch: Stopwatch;
  readonly #soon = createSoon(() => this.#runSlice());

  constructor(stopwatch: Stopwatch) {
    this.#stopwatch = stopwatch;
  }

  schedule(slice: () => void, delayMs: number): void {
    const isAlreadyDue = this.#slice !== undefined && this.#timer === undefined;
    this.#wake();
    this.#slice = slice;
    if (isAlreadyDue) return;
    if (delayMs < 1) {
      this.#soon();
    } else {
      this.#stopwatch.sleep(delayMs);
      this.#timer = setTimeout(() => this.#runSlice(), Math.ceil(delayMs));
    }
  }

  #wake(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#stopwatch.work();
  }

  #runSlice(): void {
    const slice = this.#slice;
    this.#wake();
    this.#slice = undefined;
    slice?.();
  }
}
