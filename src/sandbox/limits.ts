const MB = 1024 * 1024;

export interface SizeLimit {
  bytes: number;
  files: number;
}

/** A project has to fit in a link, a draft and the guest's memory. */
export const PROJECT_LIMIT: SizeLimit = { bytes: 5 * MB, files: 500 };

/** A mount or workshop is held in the host's memory and stored in the browser. */
export const MOUNT_LIMIT: SizeLimit = { bytes: 50 * MB, files: 5000 };

/** For each stream of a captured run, which is held in memory as bytes and as text. */
export const OUTPUT_LIMIT_BYTES = 8 * MB;

export const DEFAULT_TIMEOUT_MS = 30_000;
