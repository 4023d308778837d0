import { concatBytes } from '../../../base/bytes.ts';

/** Of each end of the output. Errors come first or last, and `yes` must not fill the memory. */
const KEPT_BYTES = 32 * 1024;

const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|[\]P^_][^\x07\x1b]*(?:\x07|\x1b\\)?|[ -/]*[0-~])/g;
const CONTROL_CHARACTER = /[\0-\x08\x0b-\x1f\x7f]/g;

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
    const gap = new TextEncoder().encode(this.#cut ? '\n…' : '');
    return new TextDecoder()
      .decode(concatBytes([this.#head, gap, this.#tail]))
      .replace(ESCAPE_SEQUENCE, '')
      .replace(CONTROL_CHARACTER, '');
  }
}
