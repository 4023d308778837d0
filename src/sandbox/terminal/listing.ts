// Reads a terminal's home folder through its keeper.
import { toText } from '../../base/bytes.ts';
import { PROJECT_LIMIT } from '../../files/limits.ts';
import { MODE_BITS } from '../../files/modes.ts';
import type { Box } from '../machine/box.ts';
import { GuestError, hasErrno } from '../machine/channel.ts';
import { HOME } from '../paths.ts';
import { Command, Errno, Listed } from '../protocol.ts';

/** Folders count too. Repositories have as many again, so that they cannot crowd out files. */
const MAX_LISTED_ENTRIES = 4 * PROJECT_LIMIT.files;
/** File times move in ticks of the kernel's clock, so a file this fresh can change again without a new stamp. */
const UNSETTLED_MS = 50;
const USER_ID = 1000;
const KINDS: Record<number, ListedEntry['kind']> = { 4: 'directory', 8: 'file', 10: 'symlink' };

export interface ListedEntry {
  path: string;
  /** `'special'`: a named pipe or a socket. */
  kind: 'file' | 'directory' | 'symlink' | 'special';
  size: number;
  mode: number;
  /** Where a symbolic link points. */
  target: string;
  hasOtherNames: boolean;
  hasOtherOwner: boolean;
  /** Differs whenever the entry does. Absent while that is not sure. */
  stamp?: string;
}

export interface Listing {
  entries: ListedEntry[];
  /** Whether it has everything outside `.git` folders, and everything inside them. */
  hasAllOfHome: boolean;
  hasAllOfRepositories: boolean;
}

/** Also has the keeper report the next change. */
export async function listHome(
  box: Box,
  limits = [MAX_LISTED_ENTRIES, MAX_LISTED_ENTRIES],
): Promise<Listing> {
  const { numbers, payload } = await box.channel.request(Command.listHome, limits);
  const [, flags, seconds, milliseconds] = numbers;
  const entries: ListedEntry[] = [];
  const records = toText(payload).split('\0').values();
  for (const record of records) {
    const pathStart = record.indexOf(`${HOME}/`);
    if (pathStart < 0) continue;
    const [size = 0, inode, changedMs = 0, mode = 0, links = 1, owner] = record
      .slice(0, pathStart)
      .split(' ')
      .map(Number);
    const kind = KINDS[mode >> 12] ?? 'special';
    const isSettled = Math.abs(seconds * 1000 + milliseconds - changedMs) > UNSETTLED_MS;
    entries.push({
      path: record.slice(pathStart + HOME.length + 1),
      kind,
      size: kind === 'file' ? size : 0,
      mode: mode & MODE_BITS,
      target: kind === 'symlink' ? (records.next().value ?? '') : '',
      hasOtherNames: kind === 'file' && links > 1,
      hasOtherOwner: owner !== USER_ID,
      stamp: isSettled ? `${size} ${inode} ${changedMs}` : undefined,
    });
  }
  return {
    entries,
    hasAllOfHome: (flags & Listed.home) !== 0,
    hasAllOfRepositories: (flags & Listed.repositories) !== 0,
  };
}

/** `null` if there is no regular file at this absolute path. */
export async function readFile(
  box: Box,
  path: string,
  maxBytes = PROJECT_LIMIT.bytes,
): Promise<{ content: Uint8Array; mode: number } | null | 'too large'> {
  try {
    const { payload, numbers } = await box.channel.request(Command.readFile, [maxBytes], [path]);
    return { content: payload, mode: numbers[1] & MODE_BITS };
  } catch (error) {
    if (!(error instanceof GuestError)) throw error;
    return hasErrno(error, Errno.tooLarge) ? 'too large' : null;
  }
}
