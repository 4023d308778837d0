// Gives each piece of a run's output to the step that printed it.
import type { OutputStream, Recording, RunResult } from '../../sandbox/types.ts';
import type { Time, TracedOutput } from '../types.ts';

type Author = Pick<TracedOutput, 'step' | 'shownFrom'>;

function createStream(bytes: Uint8Array) {
  // One character may come in two writes.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let offset = 0;
  return (length: number): string => {
    offset += length;
    return decoder.decode(bytes.subarray(offset - length, offset), { stream: offset < bytes.length });
  };
}

export class OutputCollector {
  readonly pieces: TracedOutput[] = [];
  readonly #writes: Recording['writes'];
  readonly #streams: Record<OutputStream, (length: number) => string>;
  #next = 0;

  constructor(writes: Recording['writes'], { stdoutBytes, stderrBytes }: RunResult) {
    this.#writes = writes;
    this.#streams = { stdout: createStream(stdoutBytes), stderr: createStream(stderrBytes) };
  }

  /** Takes what was written before the record at `time`. */
  collectUntil(time: Time, findAuthor: (pid: number) => Author): void {
    for (
      let write = this.#writes[this.#next];
      write && write.offset <= time;
      write = this.#writes[++this.#next]
    ) {
      const { stream, length, writer } = write;
      const { step, shownFrom } = findAuthor(writer);
      const text = this.#streams[stream](length);
      const last = this.pieces.at(-1);
      if (last?.stream === stream && last.step === step && last.shownFrom === shownFrom) last.text += text;
      else if (text) this.pieces.push({ stream, text, step, shownFrom });
    }
  }
}
