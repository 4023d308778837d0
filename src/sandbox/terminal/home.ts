import { sameBytes, toBytes, toText } from '../../base/bytes.ts';
import { PROJECT_LIMIT } from '../../files/limits.ts';
import { toEntry } from '../entries.ts';
import type { Box } from '../machine/box.ts';
import { GuestError, hasErrno } from '../machine/channel.ts';
import { HOME } from '../paths.ts';
import { Command, Errno } from '../protocol.ts';
import type { HomeChange, HomeFile, HomeWrite } from '../types.ts';

/** Folders count too. */
const MAX_LISTED_ENTRIES = 4 * PROJECT_LIMIT.files;
/** File times move in ticks of the kernel's clock, so a file this fresh can change again without a new stamp. */
const UNSETTLED_MS = 50;
const PRIVATE_FILES =
  /^\.(bash_history|ash_history|zsh_history|lesshst|sudo_as_admin_successful)$|(^|\/)\..+\.swp$/;

interface Listed {
  path: string;
  size: number;
  /** Differs whenever the file does. Absent while that is not sure. */
  stamp?: string;
}

function sameFile(a: HomeFile | undefined, b: HomeFile): boolean {
  return a?.executable === b.executable && sameBytes(a.content, b.content);
}

/** The host's knowledge of a terminal's home folder. Calls must not overlap. */
export class Home {
  readonly #box: Box;
  readonly #onNotice: (message: string) => void;
  readonly #known = new Map<string, { file: HomeFile; stamp?: string }>();
  #wasOverfull = false;

  constructor(box: Box, onNotice: (message: string) => void) {
    this.#box = box;
    this.#onNotice = onNotice;
  }

  /** What differs from the last call, or from the last write. */
  async findChanges(): Promise<HomeChange[]> {
    const { files, isWhole } = await this.#list();
    const fitting = this.#withinLimit(files, isWhole);
    const changed = await Promise.all(
      fitting.map(async ({ path, stamp }): Promise<HomeChange[]> => {
        const known = this.#known.get(path);
        if (stamp && known?.stamp === stamp) return [];
        const file = await this.#read(path);
        if (!file || file === 'too large') return [];
        this.#known.set(path, { file, stamp });
        return sameFile(known?.file, file) ? [] : [{ path, file }];
      }),
    );
    const present = new Set(files.map(({ path }) => path));
    const gone = isWhole ? [...this.#known.keys()].filter((path) => !present.has(path)) : [];
    for (const path of gone) this.#known.delete(path);
    return [...gone.map((path) => ({ path, file: null })), ...changed.flat()];
  }

  /** Resolves to the conflict, if there is one. */
  async write({ path, file, expected }: HomeWrite): Promise<HomeChange | undefined> {
    const entry = file && toEntry(path, file);
    const found = expected === undefined ? undefined : await this.#read(path);
    if (found === 'too large') {
      this.#onNotice(`${path} was not saved in the terminal: a file too large for a project has that name.`);
      return undefined;
    }
    if (
      found !== undefined &&
      !(found && expected != null ? sameBytes(found.content, toBytes(expected)) : found === expected)
    ) {
      if (found) this.#known.set(path, { file: found });
      else this.#known.delete(path);
      return { path, file: found };
    }
    this.#known.delete(path);
    try {
      if (entry?.kind === 'file') {
        await this.#box.create(HOME, entry);
        this.#known.set(path, { file: { content: entry.content, executable: entry.executable } });
      } else {
        await this.#box.channel.request(Command.removeFile, [], [`${HOME}/${path}`]);
      }
    } catch (error) {
      if (!(error instanceof GuestError) || error.errno === Errno.noSpace) throw error;
      if (entry) this.#onNotice(`${path} was not saved in the terminal: a folder or a file is in its way.`);
    }
    return undefined;
  }

  async #read(path: string): Promise<HomeFile | null | 'too large'> {
    try {
      const reply = await this.#box.channel.request(
        Command.readFile,
        [PROJECT_LIMIT.bytes],
        [`${HOME}/${path}`],
      );
      return { content: reply.payload, executable: (reply.numbers[1] & 0o100) !== 0 };
    } catch (error) {
      if (!(error instanceof GuestError)) throw error;
      return hasErrno(error, Errno.tooLarge) ? 'too large' : null;
    }
  }

  async #list(): Promise<{ files: Listed[]; isWhole: boolean }> {
    const { numbers, payload } = await this.#box.channel.request(Command.listHome, [MAX_LISTED_ENTRIES]);
    const [, flags, seconds, milliseconds] = numbers;
    const isWhole = flags & 1;
    const files = Array.from(
      [
        ...toText(payload).matchAll(
          /((\d+) \d+ (\d+)) (?=3[2-6]\d{3} )\d+ \d+ \d+ \/home\/user\/([^\0]+)\0/g,
        ),
      ],
      (match) => {
        const [, stamp, size, changedMs, path = ''] = match;
        const isSettled = Math.abs(seconds * 1000 + milliseconds - Number(changedMs)) > UNSETTLED_MS;
        return { path, size: Number(size), stamp: isSettled ? stamp : undefined };
      },
    );
    const isShown = ({ path }: Listed): boolean => this.#known.has(path) || !PRIVATE_FILES.test(path);
    return { files: files.filter(isShown), isWhole: isWhole !== 0 };
  }

  /** As many files as a project can hold, with those it has already first. */
  #withinLimit(files: readonly Listed[], isWhole: boolean): Listed[] {
    const rank = ({ path }: Listed): number => Number(!this.#known.has(path));
    let room = PROJECT_LIMIT.bytes;
    const fitting = files
      .toSorted((a, b) => rank(a) - rank(b) || a.size - b.size)
      .filter(({ size }) => {
        if (size > room) return false;
        room -= size;
        return true;
      })
      .slice(0, PROJECT_LIMIT.files);
    const isOverfull = !isWhole || fitting.length < files.length;
    if (isOverfull && !this.#wasOverfull) {
      this.#onNotice(
        `The home folder holds more than a project can (${PROJECT_LIMIT.bytes / 2 ** 20} MB and ${PROJECT_LIMIT.files} files), so some files are only in the terminal.`,
      );
    }
    this.#wasOverfull = isOverfull;
    return fitting;
  }
}
