import { toPlainText } from '../../../base/ansi.ts';
import { concatBytes, toBytes, toText } from '../../../base/bytes.ts';

/** How much of each end of the output is kept. Errors come first or last, and `yes` must not fill the memory. */
const KEPT_BYTES = 32 * 1024;

/** The start and the end of what a run printed. */
export class Transcript {
  #head: Uint8Array = new Uint8Array();
  #tail: Uint8Array = new Uint8Array();
  #cut = false;

  add(bytes: Uint8Array): void {
    const room = KEPT_BYTES - this.#head.length;
    if (room > 0) this.#head = concatBytes([this.#head, bytes.subarray(0, room)]);
    const tail = concatBytes([this.#tail, bytes.subarray(room)]);
    this.#cut ||= tail.length > KEPT_BYTES;
    this.#tail = tail.subarray(-KEPT_BYTES);
  }

  /** As plain text, without colours or cursor movements. */
  text(): string {
    return toPlainText(toText(concatBytes([this.#head, toBytes(this.#cut ? '\n…' : ''), this.#tail])));
  }
}
