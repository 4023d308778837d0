// Has a box load the probe, and carries its records out while the script runs. src/trace reads them.
import { concatBytes, MB } from '../../base/bytes.ts';
import { deferred, settlesWithin } from '../../base/promises.ts';
import type { Box } from '../machine/box.ts';
import { Command } from '../protocol.ts';
import type { OutputStream, Recording, RecordingRequest, WriteStamp } from '../types.ts';

/** A machine that crashes takes with it what was recorded since the last look. */
const POLL_MS = 20;
const READ_BYTES = MB;
/** A stopped run must answer within two seconds, of which ending it may have taken most. */
const LAST_READ_PATIENCE_MS = 700;

export class Recorder {
  /** Settles once the box is ready for the script. */
  readonly started: Promise<unknown>;
  readonly #box: Box;
  readonly #request: RecordingRequest;
  readonly #chunks: Uint8Array[] = [];
  readonly #writes: Recording['writes'] = [];
  readonly #finishing = deferred();
  readonly #following: Promise<void>;
  #length = 0;

  constructor(box: Box, request: RecordingRequest) {
    this.#box = box;
    this.#request = request;
    this.started = box.channel.request(Command.startRecording, [request.maxBytes, request.maxSteps]);
    // A box that has ended has no more to give, and the run's outcome says why.
    this.#following = this.#follow().catch(() => {});
  }

  noteOutput(stream: OutputStream, length: number, stamp: WriteStamp): void {
    this.#writes.push({ stream, length, ...stamp });
  }

  async finish(hasExited: boolean): Promise<void> {
    this.#finishing.resolve();
    await (hasExited ? this.#following : settlesWithin(this.#following, LAST_READ_PATIENCE_MS));
    this.#request.onRecorded({ records: concatBytes(this.#chunks), writes: this.#writes });
  }

  async #follow(): Promise<void> {
    for (let isLast = false; !isLast; ) {
      isLast = await settlesWithin(this.#finishing.promise, POLL_MS);
      for (let hasMore = true; hasMore && this.#length < this.#request.maxBytes; ) {
        const numbers = [this.#length, READ_BYTES, +isLast];
        const { payload } = await this.#box.channel.request(Command.readRecording, numbers);
        this.#chunks.push(payload);
        this.#length += payload.length;
        hasMore = payload.length === READ_BYTES;
      }
    }
  }
}
