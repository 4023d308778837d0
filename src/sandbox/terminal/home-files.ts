import { sameBytes, toBytes } from '../../base/bytes.ts';
import { repositoryOf } from '../../files/extras.ts';
import { PROJECT_LIMIT } from '../../files/limits.ts';
import { isExecutableMode, usualMode } from '../../files/modes.ts';
import { toEntry } from '../entries.ts';
import type { Box } from '../machine/box.ts';
import { ignoreRefusal } from '../machine/channel.ts';
import { HOME } from '../paths.ts';
import { Command } from '../protocol.ts';
import type { HomeChange, HomeFile, HomeWrite } from '../types.ts';
import { type ListedEntry, readFile } from './listing.ts';

const modeOf = (file: Omit<HomeFile, 'content'>): number => file.mode ?? usualMode(file.executable);

function toHomeFile(content: Uint8Array, mode: number): HomeFile {
  const executable = isExecutableMode(mode);
  return { content, executable, ...(mode !== usualMode(executable) && { mode }) };
}

function sameFile(a: HomeFile | undefined, b: HomeFile): boolean {
  return a !== undefined && modeOf(a) === modeOf(b) && sameBytes(a.content, b.content);
}

/** What the host knows of the regular files in a terminal's home folder: those that an editor shows. */
export class HomeFiles {
  readonly #box: Box;
  readonly #onNotice: (message: string) => void;
  readonly #known = new Map<string, { file: HomeFile; stamp?: string }>();

  constructor(box: Box, onNotice: (message: string) => void) {
    this.#box = box;
    this.#onNotice = onNotice;
  }

  /** Whether the caller has written this file, or been told of it. */
  knows(path: string): boolean {
    return this.#known.has(path);
  }

  /** A repository's files are extras, unless the caller wrote one as a file. */
  covers({ kind, path }: ListedEntry): boolean {
    return kind === 'file' && (this.knows(path) || !repositoryOf(path));
  }

  /** As many files as a project can hold, with those it has already first. */
  selectFitting(files: readonly ListedEntry[]): ListedEntry[] {
    const rank = ({ path }: ListedEntry): number => Number(!this.knows(path));
    let room = PROJECT_LIMIT.bytes;
    return files
      .toSorted((a, b) => rank(a) - rank(b) || a.size - b.size)
      .filter(({ size }) => {
        if (size > room) return false;
        room -= size;
        return true;
      })
      .slice(0, PROJECT_LIMIT.files);
  }

  /** Those that differ from the last call, or from the last write. */
  async readChanged(files: readonly ListedEntry[]): Promise<HomeChange[]> {
    const reads = files.map(async ({ path, stamp }): Promise<HomeChange[]> => {
      const known = this.#known.get(path);
      if (stamp && known?.stamp === stamp) return [];
      const file = await this.#read(path);
      if (!file || file === 'too large') return [];
      this.#known.set(path, { file, stamp });
      return sameFile(known?.file, file) ? [] : [{ path, file }];
    });
    return (await Promise.all(reads)).flat();
  }

  /** Reports as gone, and forgets, the known files that are not among these. */
  dropMissing(files: readonly ListedEntry[]): HomeChange[] {
    const present = new Set(files.map(({ path }) => path));
    const gone = [...this.#known.keys()].filter((path) => !present.has(path));
    for (const path of gone) this.#known.delete(path);
    return gone.map((path) => ({ path, file: null }));
  }

  /** Resolves to the conflict, if there is one. */
  async write({ path, file, expected }: HomeWrite): Promise<HomeChange | undefined> {
    const entry = file && toEntry(path, file);
    const found = expected === undefined ? undefined : await this.#read(path);
    if (found === 'too large') {
      this.#onNotice(`${path} was not saved in the terminal: a file too large for a project has that name.`);
      return undefined;
    }
    const isAsExpected =
      found && expected != null ? sameBytes(found.content, toBytes(expected)) : found === expected;
    if (!isAsExpected && found !== undefined) {
      if (found) this.#known.set(path, { file: found });
      else this.#known.delete(path);
      return { path, file: found };
    }
    const known = this.#known.get(path)?.file;
    this.#known.delete(path);
    if (entry?.kind !== 'file') {
      // Where no file was expected, a link may have taken its name since.
      if (found !== null)
        await this.#box.channel.request(Command.removeFile, [], [`${HOME}/${path}`]).catch(ignoreRefusal);
      return undefined;
    }

    // With no mode given, a file keeps its own. A chmod that the caller has yet to hear of is then reported as usual.
    const modeAfter = (old: HomeFile | null | undefined): number =>
      entry.mode ?? modeOf(old?.executable === entry.executable ? old : entry);
    const isPlain = [entry, found, known].every((each) => each?.mode === undefined);
    const created = this.#box.create(HOME, {
      ...entry,
      mode: isPlain ? undefined : modeAfter(found ?? known),
    });
    if (await created.then(() => true, ignoreRefusal)) {
      this.#known.set(path, { file: toHomeFile(entry.content, modeAfter(known)) });
    } else {
      this.#onNotice(`${path} was not saved in the terminal: a folder or a file is in its way.`);
    }
    return undefined;
  }

  async #read(path: string): Promise<HomeFile | null | 'too large'> {
    const found = await readFile(this.#box, `${HOME}/${path}`);
    return found && found !== 'too large' ? toHomeFile(found.content, found.mode) : found;
  }
}
