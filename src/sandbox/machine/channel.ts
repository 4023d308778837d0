import type { FileContent } from '../../files/types.ts';
import { Errno, encodeMessage, GuestEvent, type Message } from '../protocol.ts';
import { EndedError, type Ending } from './ending.ts';

/** A system call failed in the guest. */
export class GuestError extends Error {
  readonly errno: number;

  constructor(command: number, errno: number) {
    super(`The guest refused command ${command} with errno ${errno}.`);
    this.errno = errno;
  }
}

export function hasErrno(error: unknown, errno: number): boolean {
  return error instanceof GuestError && error.errno === errno;
}

/** For `catch`, where a refusal only means that something is in the way. A full disk is still an error. */
export function ignoreRefusal(error: unknown): undefined {
  if (!(error instanceof GuestError) || error.errno === Errno.noSpace) throw error;
}

interface Pending {
  command: number;
  resolve(reply: Message): void;
  reject(error: Error): void;
}

/** The host's end of a channel. It pairs replies with requests, and passes every other message on. */
export class Channel {
  ending: Ending | undefined;
  onEvent: (event: Message) => void = () => {};
  readonly #send: (words: Int32Array) => void;
  readonly #pending: Pending[] = [];
  readonly #endListeners = new Set<(ending: Ending) => void>();

  constructor(send: (words: Int32Array) => void) {
    this.#send = send;
  }

  request(command: number, numbers?: readonly number[], parts?: readonly FileContent[]): Promise<Message> {
    if (this.ending) return Promise.reject(new EndedError(this.ending));
    this.#send(encodeMessage(command, numbers, parts));
    return new Promise((resolve, reject) => this.#pending.push({ command, resolve, reject }));
  }

  /** For a command that can fail only because its job or box is gone already. */
  tell(command: number, numbers?: readonly number[], parts?: readonly FileContent[]): void {
    this.request(command, numbers, parts).catch(() => {});
  }

  receive(message: Message): void {
    if (this.ending) return;
    if (message.type !== GuestEvent.reply) {
      this.onEvent(message);
      return;
    }
    const [errno] = message.numbers;
    const pending = this.#pending.shift();
    if (errno === 0) pending?.resolve(message);
    else pending?.reject(new GuestError(pending.command, errno));
  }

  /** Returns what removes the listener. */
  onEnd(listener: (ending: Ending) => void): () => void {
    if (this.ending) listener(this.ending);
    else this.#endListeners.add(listener);
    return () => this.#endListeners.delete(listener);
  }

  /** Settles as `work` does, or with an `EndedError` as soon as the channel ends. */
  whileOpen<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stopListening = this.onEnd((ending) => reject(new EndedError(ending)));
      if (!this.ending) work().then(resolve, reject).finally(stopListening);
    });
  }

  end(ending: Ending): void {
    if (this.ending) return;
    this.ending = ending;
    for (const { reject } of this.#pending.splice(0)) reject(new EndedError(ending));
    for (const listener of this.#endListeners) listener(ending);
  }
}
