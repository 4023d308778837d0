/** What the usual umask gives a new folder. */
export const FOLDER_MODE = 0o755;

/** All that `chmod` can set. */
export const MODE_BITS = 0o7777;

/** What the usual umask gives a new file, or a new program. */
export function usualMode(executable: boolean): number {
  return executable ? 0o755 : 0o644;
}

export function isExecutableMode(mode: number): boolean {
  return (mode & 0o100) !== 0;
}
