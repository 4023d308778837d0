// The records that images/probe writes. A script can write to the same file, so nothing here is taken on trust.
import { toText } from '../../base/bytes.ts';
import { MAX_VALUE_BYTES } from '../limits.ts';
import type { Time } from '../types.ts';

/** Each has three numbers, shown in brackets, and any count of strings. */
export const RecordType = {
  /** [parent's pid, is a bash that can be traced] A program has started. */
  program: 1,
  /** Bash has set itself up. Its global scope follows, with the variables that it starts with. */
  script: 2,
  /** [serial, kind, flags] Written by the parent, just before. */
  fork: 3,
  /** [serial] Written by the child. */
  born: 4,
  /** [pid, status] Written by the process, by its parent, or by both. */
  exit: 5,
  /** name, working folder. Bash has opened a file of commands. */
  load: 6,
  /** name. The steps that follow are from this file. */
  file: 7,
  /** code. A trap is about to run. */
  trap: 8,
  /** [bash's type of command, line, via] text; or for `for` and `select`, the variable and the list. */
  begin: 9,
  /** [has quote marks, is a pattern] words */
  words: 10,
  /** text, fields */
  split: 11,
  /** pattern, file names */
  glob: 12,
  /** [status, flags, turn] */
  end: 13,
  /** [the command that failed is the open step] `set -e` is ending the shell. */
  errexit: 14,
  /** [is a function's] name */
  openScope: 15,
  closeScope: 16,
  /** values */
  arguments: 17,
  /** [depth of its scope, attributes, form] name, and a value or pairs of index and value */
  variable: 18,
  /** [which] */
  limit: 19,
} as const;

export interface TraceRecord {
  type: number;
  /** Its place in the recording. */
  time: Time;
  pid: number;
  numbers: [number, number, number];
  strings: string[];
  /** The places of the strings that are cut at the limit. */
  cut: number[];
}

export class DamagedRecordingError extends Error {}

const HEADER_BYTES = 24;

function readStrings(bytes: Uint8Array): Pick<TraceRecord, 'strings' | 'cut'> {
  if (bytes.length <= MAX_VALUE_BYTES) return { strings: toText(bytes).split('\0').slice(0, -1), cut: [] };
  const strings: string[] = [];
  const cut: number[] = [];
  for (let start = 0, end = bytes.indexOf(0); end >= 0; start = end + 1, end = bytes.indexOf(0, start)) {
    let kept = Math.min(end, start + MAX_VALUE_BYTES);
    if (kept < end) cut.push(strings.length);
    // A character is kept whole or not at all. It has at most three bytes after its first.
    for (let back = 0; back < 3 && ((bytes[kept] ?? 0) & 0xc0) === 0x80; back++) kept--;
    strings.push(toText(bytes.subarray(start, kept)));
  }
  return { strings, cut };
}

export function* readRecords(bytes: Uint8Array): Generator<TraceRecord> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let time = 0; time + HEADER_BYTES <= bytes.length; ) {
    const word = (index: number) => view.getUint32(time + 4 * index, true);
    const size = word(0);
    // A process that was killed as it wrote leaves zeros, or a size with no type.
    if (size === 0) {
      time += 4;
      continue;
    }
    if (size < HEADER_BYTES) throw new DamagedRecordingError();
    // A machine that crashed may have handed over only the start of the last one.
    if (time + size > bytes.length) return;
    if (word(1) !== 0) {
      const { strings, cut } = readStrings(bytes.subarray(time + HEADER_BYTES, time + size));
      yield { type: word(1), time, pid: word(2), numbers: [word(3), word(4), word(5)], strings, cut };
    }
    time += Math.ceil(size / 4) * 4;
  }
}

/** Takes what a number in a record stands for, and refuses one that stands for nothing. */
export function pick<T>(choices: { readonly [index: number]: T | undefined }, index: number): T {
  const choice = choices[index];
  if (choice === undefined) throw new DamagedRecordingError();
  return choice;
}
