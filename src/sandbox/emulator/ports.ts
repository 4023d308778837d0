import { CHANNELS, type Message, MessageReader } from '../protocol.ts';
import type { Computer } from './v86.ts';

const FIRST_PORT = 0x5000;
const CLOCK_PORT = FIRST_PORT - 4;

/** One channel's I/O port: a queue of words that the guest reads at its own pace, and a reader of its words. */
export class ChannelPort {
  readonly #ring: () => void;
  #reader = new MessageReader();
  #queue: Int32Array[] = [];
  #offset = 0;
  #hasRung = false;

  constructor(computer: Computer, channel: number, onMessage: (message: Message) => void) {
    this.#ring = () => computer.ringDoorbell(channel);
    computer.onPortRead(FIRST_PORT + 4 * channel, () => this.#nextWord());
    computer.onPortWrite(FIRST_PORT + 4 * channel, (word) => {
      const message = this.#reader.push(word);
      if (message) onMessage(message);
    });
  }

  send(words: Int32Array): void {
    this.#queue.push(words);
    // The guest reads until it finds the queue empty, so one ring serves until then.
    if (!this.#hasRung) this.#ring();
    this.#hasRung = true;
  }

  /** A keeper can die in the middle of a message, and the channel's next keeper must not get the rest. */
  clear(): void {
    this.#reader = new MessageReader();
    this.#queue = [];
    this.#offset = 0;
    this.#hasRung = false;
  }

  #nextWord(): number {
    const words = this.#queue[0];
    if (!words) {
      this.#hasRung = false;
      return 0;
    }
    const word = words[this.#offset++] ?? 0;
    if (this.#offset === words.length) {
      this.#queue.shift();
      this.#offset = 0;
    }
    return word;
  }
}

export function attachChannels(
  computer: Computer,
  onMessage: (channel: number, message: Message) => void,
): ChannelPort[] {
  return Array.from(
    { length: CHANNELS },
    (_, channel) => new ChannelPort(computer, channel, (message) => onMessage(channel, message)),
  );
}

/** Reads give seconds and milliseconds in turn. */
export function attachClock(computer: Computer): void {
  let words: number[] = [];
  computer.onPortRead(CLOCK_PORT, () => {
    const now = Date.now();
    if (words.length === 0) words = [Math.floor(now / 1000) | 0, now % 1000];
    return words.shift() ?? 0;
  });
}
