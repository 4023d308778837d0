// Finds what a command did to its folder, by listing the folder before and after.
import { concatBytes, formatBytes, MB, sameBytes } from '../../base/bytes.ts';
import { quotePath } from '../../files/paths.ts';
import type { FileEntry } from '../../files/types.ts';
import type { Entry } from '../entries.ts';
import type { Box } from '../machine/box.ts';
import { Group } from '../machine/job.ts';
import { HOME } from '../paths.ts';
import { Command } from '../protocol.ts';
import { type ListedEntry, listHome, readFile } from '../terminal/listing.ts';
import type { FolderChanges } from '../types.ts';

/** More than a folder and a full disk hold together. */
const MAX_LISTED_ENTRIES = 40_000;
/** The size of a box's disk. Only sparse files and hard links can add up to more. */
const MAX_CHANGED_BYTES = 64 * MB;

export type FolderListing = ReadonlyMap<string, ListedEntry>;

/** By path from the folder. */
export async function listFolder(box: Box, name: string): Promise<FolderListing> {
  const { entries } = await listHome(box, [MAX_LISTED_ENTRIES, 0]);
  const inside = entries.filter(({ path }) => path.startsWith(`${name}/`));
  return new Map(inside.map((entry) => [entry.path.slice(name.length + 1), entry]));
}

/** For a file that does not fit in one message. */
async function streamFile(box: Box, path: string, size: number): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  const job = box.spawn({
    program: '/usr/bin/head',
    argv: ['head', '-c', String(size), path],
    env: {},
    group: Group.inspection,
    hasStdin: true,
    onOutput: (stream, bytes) => void (stream === 'stdout' && chunks.push(bytes)),
  });
  await Promise.all([job.ended, job.drained]);
  return job.exit?.code === 0 ? concatBytes(chunks) : undefined;
}

async function readEntry(box: Box, listed: ListedEntry): Promise<FileEntry | undefined> {
  const { kind, mode, size, target } = listed;
  if (kind === 'symlink') return { symlink: target };
  if (kind === 'directory') return { directory: true, mode };
  const path = `${HOME}/${listed.path}`;
  const file = await readFile(box, path);
  const content = file === 'too large' ? await streamFile(box, path, size) : file?.content;
  return content && { content, mode };
}

function isUntouched(before: ListedEntry | undefined, after: ListedEntry): boolean {
  if (before?.kind !== after.kind || before.mode !== after.mode) return false;
  if (after.kind === 'file') return after.stamp !== undefined && before.stamp === after.stamp;
  return before.target === after.target;
}

/** As after `touch`, or a file that was written again as it was. */
function isAsGiven(given: Entry | undefined, found: FileEntry): boolean {
  if (given?.kind !== 'file' || typeof found === 'string' || !('content' in found)) return false;
  return found.content instanceof Uint8Array && sameBytes(given.content, found.content);
}

export async function collectChanges(
  box: Box,
  folder: { name: string; entries: readonly Entry[] },
  before: FolderListing,
): Promise<FolderChanges> {
  // Background jobs must not write while the files are read.
  box.channel.tell(Command.killGroup, [Group.run]);
  const after = await listFolder(box, folder.name);
  const given = new Map(folder.entries.map((entry) => [entry.path, entry]));
  const files: [string, FileEntry][] = [];
  const problems: string[] = [];
  let room = MAX_CHANGED_BYTES;
  for (const [path, listed] of [...after].sort(([, a], [, b]) => a.size - b.size)) {
    if (listed.kind === 'special' || isUntouched(before.get(path), listed)) continue;
    if (listed.size > room) {
      problems.push(`${quotePath(path)} is past the limit of ${formatBytes(MAX_CHANGED_BYTES)} for changes.`);
      continue;
    }
    room -= listed.size;
    const found = await readEntry(box, listed);
    if (!found) problems.push(`${quotePath(path)} could not be read. Its name may not be UTF-8.`);
    else if (before.get(path)?.mode !== listed.mode || !isAsGiven(given.get(path), found))
      files.push([path, found]);
  }
  return {
    files: Object.fromEntries(files.sort(([a], [b]) => (a < b ? -1 : 1))),
    deleted: [...before.keys()].filter((path) => !after.has(path)).sort(),
    problems,
  };
}
