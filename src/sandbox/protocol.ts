// The messages between the host and the agent in images/agent. Channel 0 leads to the agent, and each other
// channel to the keeper of one box. A message is six little-endian words, then a payload padded to a word.
import { concatBytes, toBytes } from '../base/bytes.ts';
import type { FileContent } from '../files/types.ts';

export const CHANNELS = 64;
export const AGENT_CHANNEL = 0;

/** Host to guest. Each gets one `reply`, in order. In brackets: the four numbers; after them: the payload. */
export const Command = {
  /** [channel] */
  openBox: 1,
  /** [channel] */
  closeBox: 2,
  setClock: 3,
  /** random bytes */
  seedRandom: 4,
  dropCaches: 5,
  zeroFreeMemory: 6,
  /** path */
  makeDirectory: 7,
  /** [executable] path, content */
  writeFile: 8,
  /** path, target */
  makeLink: 9,
  /** path */
  removeFile: 10,
  /** [largest size] path. Replies with [errno, mode] content. */
  readFile: 11,
  /** [most entries, most entries in `.git` folders] Replies with [errno, `Listed` flags, seconds, milliseconds] records. */
  listHome: 12,
  /** path, or nothing for the default */
  useBash: 13,
  /** target, tree */
  mountTree: 14,
  /** target */
  unmountTree: 15,
  /** [job, group | flags << 8, argument count, columns << 16 | rows] program, arguments, environment */
  spawn: 16,
  /** [job, stream] bytes. The next may follow `inputTaken`. */
  input: 17,
  /** [job, stream] */
  endInput: 18,
  /** [job, columns, rows] */
  resize: 19,
  /** [job, bytes] A job's output is read only as far as it is allowed. */
  allowOutput: 20,
  /** [group] */
  killGroup: 21,
  /** [job] */
  releaseJob: 22,
  /** [mode] path */
  setMode: 23,
  /** path */
  removeDirectory: 24,
  /** [group] Replies with each member's `/proc/PID/stat`. */
  listGroup: 25,
  /** [pid] */
  killProcess: 26,
  /** [most bytes, most steps] Makes the file that a traced run records into. */
  startRecording: 27,
  /** [offset, most bytes, is last] Replies with records. */
  readRecording: 28,
} as const;

/** Guest to host. */
export const GuestEvent = {
  /** [errno, ...] */
  reply: 1,
  /** [channel, signal] */
  boxEnded: 2,
  /** [job, stream, writer, offset] bytes. The last two are for a traced run. */
  output: 3,
  /** [job] */
  outputEnded: 4,
  /** [job, stream, is still open] */
  inputTaken: 5,
  /** [job, exit code, milliseconds, shortages] */
  exited: 6,
  homeChanged: 7,
} as const;

export const SpawnFlag = { terminal: 1, stdin: 2 } as const;
/** What a listing of the home folder holds all of. */
export const Listed = { home: 1, repositories: 2 } as const;
export const Shortage = { memory: 1, disk: 2 } as const;
export const Errno = {
  noEntry: 2,
  interrupted: 4,
  io: 5,
  badFile: 9,
  tooLarge: 27,
  noSpace: 28,
  unsupported: 95,
};

export interface Message {
  type: number;
  numbers: readonly [number, number, number, number];
  payload: Uint8Array;
}

const HEADER_WORDS = 6;
/** More than the largest file that the host asks for. */
const MAX_PAYLOAD_BYTES = 8 * 1024 * 1024;
const NUL = new Uint8Array(1);

/** The parts of a payload are separated by NUL bytes. */
export function encodeMessage(
  type: number,
  numbers: readonly number[] = [],
  parts: readonly FileContent[] = [],
): Int32Array {
  const payload = concatBytes(parts.flatMap((part) => [NUL, toBytes(part)]).slice(1));
  const words = new Int32Array(HEADER_WORDS + Math.ceil(payload.length / 4));
  words.set([type, ...numbers]);
  words[HEADER_WORDS - 1] = payload.length;
  new Uint8Array(words.buffer).set(payload, HEADER_WORDS * 4);
  return words;
}

/** Puts messages together from the words that the guest writes to a port. */
export class MessageReader {
  readonly #header = new Uint32Array(HEADER_WORDS);
  #payload: Uint32Array | undefined;
  #filled = 0;

  /** Returns the message that this word completes. Throws when the words cannot be a message. */
  push(word: number): Message | undefined {
    (this.#payload ?? this.#header)[this.#filled++] = word;
    if (!this.#payload) {
      if (this.#filled < HEADER_WORDS) return undefined;
      this.#filled = 0;
      this.#payload = this.#startPayload();
    }
    if (this.#filled < this.#payload.length) return undefined;
    const [type = 0, a = 0, b = 0, c = 0, d = 0, length = 0] = this.#header;
    const payload = new Uint8Array(this.#payload.buffer, 0, length);
    this.#payload = undefined;
    this.#filled = 0;
    return { type, numbers: [a, b, c, d], payload };
  }

  #startPayload(): Uint32Array {
    const [type = 0, , , , , length = 0] = this.#header;
    if (type < GuestEvent.reply || type > GuestEvent.homeChanged || length > MAX_PAYLOAD_BYTES) {
      throw new Error(`The guest sent a malformed message (type ${type}, ${length} bytes).`);
    }
    return new Uint32Array(Math.ceil(length / 4));
  }
}
