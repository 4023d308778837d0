/** For each shell. A suite that takes a minute natively may take all of this in the emulator. */
export const SUITE_TIMEOUT_MS = 60 * 60_000;
