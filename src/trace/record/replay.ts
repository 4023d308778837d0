import { formatBytes } from '../../base/bytes.ts';
import type { Recording, RunOptions, RunResult } from '../../sandbox/types.ts';
import { MAX_CHANGES, MAX_RECORDING_BYTES, MAX_SCOPES, MAX_STEPS } from '../limits.ts';
import type { Trace } from '../types.ts';
import { type Limit, TraceBuilder } from './builder.ts';
import { OutputCollector } from './output.ts';
import { DamagedRecordingError, readRecords } from './records.ts';
import { dropUnseenSplits } from './words.ts';

const count = (number: number) => number.toLocaleString('en');

const REASONS: Record<Limit | 'damage', string> = {
  steps: `at its limit of ${count(MAX_STEPS)} steps`,
  size: `at its limit of ${formatBytes(MAX_RECORDING_BYTES)} or ${count(MAX_CHANGES)} changes`,
  depth: `at its limit of ${MAX_SCOPES} nested calls`,
  damage: 'where it is damaged',
};

interface Replayed extends Omit<Trace, keyof RunResult | 'shell'> {
  /** Unknown if the shell left no record. */
  isTraceable: boolean | undefined;
}

/** Whatever the bytes, the result is a trace whose parts fit together. */
export function replay({ records, writes }: Recording, result: RunResult, run: RunOptions): Replayed {
  const builder = new TraceBuilder(run);
  const output = new OutputCollector(writes, result);
  const findAuthor = (pid: number) => builder.authorOf(pid);
  let reason: keyof typeof REASONS | undefined;
  try {
    for (const record of readRecords(records)) {
      output.collectUntil(record.time, findAuthor);
      builder.add(record);
      reason = builder.limit;
      if (reason) break;
    }
  } catch (error) {
    if (!(error instanceof DamagedRecordingError)) throw error;
    reason = 'damage';
  }

  const { steps, processes, scopes, isTraceable } = builder;
  if (!reason) output.collectUntil(records.length, findAuthor);
  output.collectUntil(Number.POSITIVE_INFINITY, () => ({ step: null, shownFrom: steps.length }));
  // Nobody records the end of a shell that was killed, or that became another program.
  if (!reason && result.outcome === 'exited') builder.endRoot(result.exitCode, records.length);
  steps.forEach(dropUnseenSplits);
  return {
    isTraceable,
    truncated: reason !== undefined,
    ...(reason && { truncation: `The recording ends ${REASONS[reason]}. The script ran on unrecorded.` }),
    steps,
    processes,
    scopes,
    output: output.pieces,
  };
}
