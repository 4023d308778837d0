import { MB } from '../base/bytes.ts';

/** For each stream of a captured run, which is held in memory as bytes and as text. */
export const OUTPUT_LIMIT_BYTES = 8 * MB;

export const DEFAULT_TIMEOUT_MS = 30_000;
