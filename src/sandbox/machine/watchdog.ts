import { Command } from '../protocol.ts';
import type { Channel } from './channel.ts';

const INTERVAL_MS = 2000;
/** Counted in beats, not in time, so that a sleeping laptop or a throttled tab is not taken for a hang. */
const MISSED_BEATS = 5;

/** Keeps the guest's clock right, and takes the guest's silence about it for a hang. */
export class Watchdog {
  readonly #agent: Channel;
  readonly #onHang: () => void;
  #missed = 0;
  #lastBeat = 0;

  constructor(agent: Channel, onHang: () => void) {
    this.#agent = agent;
    this.#onHang = onHang;
  }

  start(): void {
    const timer = setInterval(
      () => (this.#missed++ < MISSED_BEATS ? this.#beat() : this.#onHang()),
      INTERVAL_MS,
    );
    this.#lastBeat = Date.now();
    this.#agent.onEnd(() => clearInterval(timer));
  }

  /** Sets the clock now if beats have been held up. */
  catchUp(): void {
    if (Math.abs(Date.now() - this.#lastBeat) > 2 * INTERVAL_MS) this.#beat();
  }

  #beat(): void {
    this.#lastBeat = Date.now();
    const answered = (): void => {
      this.#missed = 0;
    };
    this.#agent.request(Command.setClock).then(answered, answered);
  }
}
