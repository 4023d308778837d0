/** For each shell. A suite that takes a minute natively may take most of this in the emulator. */
export const SUITE_TIMEOUT_MS = 30 * 60_000;
