import { repositoryOf, sameExtras } from '../../files/extras.ts';
import { PROJECT_LIMIT } from '../../files/limits.ts';
import { FOLDER_MODE } from '../../files/modes.ts';
import { parentFolders } from '../../files/paths.ts';
import type { Box } from '../machine/box.ts';
import { ignoreRefusal } from '../machine/channel.ts';
import { HOME } from '../paths.ts';
import { Command } from '../protocol.ts';
import type { ExtrasReport, ExtraWrite, HomeChange, HomeWrite, LeftOut, TerminalOptions } from '../types.ts';
import { HomeExtras } from './home-extras.ts';
import { HomeFiles } from './home-files.ts';
import { type ListedEntry, type Listing, listHome } from './listing.ts';

/** What programs keep for themselves. A lock of git's that came back after a reload would block every command. */
const PRIVATE_FILES =
  /^\.(bash_history|ash_history|zsh_history|lesshst|sudo_as_admin_successful)$|(^|\/)(\.[^/]+\.swp|\.git\/(.+\.lock|objects\/.*tmp_\w+))$/;
/** nano makes these whenever it starts. They would keep a project out of the first format for nothing. */
const PRIVATE_FOLDERS = ['.local', '.local/share', '.local/share/nano'];
const OVERFULL = `The home folder holds more than a project can (${PROJECT_LIMIT.bytes / 2 ** 20} MB and ${PROJECT_LIMIT.files} files), so some files are only in the terminal.`;

export interface HomeNews {
  changes: HomeChange[];
  /** Absent if it is the same as last time. */
  report?: ExtrasReport;
}

/** What an entry loses on its way into a project, apart from its times. */
function findLoss(entry: ListedEntry): LeftOut['reason'] | undefined {
  if (entry.kind === 'special') return 'special-file';
  if (repositoryOf(entry.path)) return undefined;
  if (entry.hasOtherOwner) return 'owner';
  return entry.hasOtherNames ? 'hard-link' : undefined;
}

/** The host's knowledge of a terminal's home folder. Calls must not overlap. */
export class Home {
  readonly #box: Box;
  readonly #options: TerminalOptions;
  readonly #files: HomeFiles;
  readonly #extras: HomeExtras;
  /** Absent after a write of extras, which is always answered with a report. */
  #lastReport: ExtrasReport | undefined = { extras: [], leftOut: [] };
  #wasOverfull = false;

  constructor(box: Box, options: TerminalOptions) {
    this.#box = box;
    this.#options = options;
    this.#files = new HomeFiles(box, (message) => options.onNotice?.(message));
    this.#extras = new HomeExtras(box);
  }

  /** What differs from the last call, or from the last write. */
  async findNews(): Promise<HomeNews> {
    const listing = await listHome(this.#box);
    const leftOut: LeftOut[] = listing.hasAllOfHome ? [] : [{ path: '.', reason: 'size' }];
    const entries = listing.entries.filter(({ path, kind, target }) => {
      if (this.#files.knows(path) || this.#extras.knows(path)) return true;
      if (kind === 'directory' && PRIVATE_FOLDERS.includes(path)) return false;
      // This is how a name that is not UTF-8 is decoded.
      if (!`${path}${target}`.includes('\ufffd')) return !PRIVATE_FILES.test(path);
      leftOut.push({ path, reason: 'name' });
      return false;
    });
    const files = entries.filter((entry) => this.#files.covers(entry));
    const fitting = new Set(this.#files.selectFitting(files));
    for (const entry of entries) {
      const reason = this.#files.covers(entry) && !fitting.has(entry) ? 'size' : findLoss(entry);
      if (reason) leftOut.push({ path: entry.path, reason });
    }

    const others = entries.filter((entry) => entry.kind !== 'special' && !this.#files.covers(entry));
    const gone = listing.hasAllOfHome ? this.#files.dropMissing(files) : [];
    const changes = [...gone, ...(await this.#files.readChanged([...fitting]))];
    if (this.#options.onExtrasChanged) {
      return { changes, report: await this.#findReport(others, [...fitting], listing, leftOut) };
    }
    const isOverfull = leftOut.some(({ reason }) => reason === 'size');
    if (isOverfull && !this.#wasOverfull) this.#options.onNotice?.(OVERFULL);
    this.#wasOverfull = isOverfull;
    return { changes };
  }

  /** Resolves to the writes that were refused, each with what is there instead. */
  async writeFiles(writes: readonly HomeWrite[]): Promise<HomeChange[]> {
    const conflicts: HomeChange[] = [];
    const deleted = writes.filter(({ path, file }) => !file && this.#files.knows(path));
    for (const write of writes) {
      const conflict = await this.#files.write(write);
      if (conflict) conflicts.push(conflict);
    }
    await this.#removeEmptiedFolders(deleted);
    return conflicts;
  }

  async writeExtras(writes: readonly ExtraWrite[]): Promise<void> {
    this.#lastReport = undefined;
    await Promise.all(writes.map((write) => this.#extras.write(write)));
    await this.#removeEmptiedFolders(writes.filter(({ extra }) => !extra));
  }

  async #findReport(
    others: readonly ListedEntry[],
    files: readonly ListedEntry[],
    listing: Listing,
    leftOut: readonly LeftOut[],
  ): Promise<ExtrasReport | undefined> {
    const parents = new Set([...files, ...others].flatMap(({ path }) => parentFolders(path)));
    // A folder that holds something and has the usual mode is implied by what it holds.
    const wanted = others.filter(({ path, mode }) => !parents.has(path) || mode !== FOLDER_MODE);
    const { extras, tooLarge } = await this.#extras.read(wanted, listing);
    const report = {
      extras,
      leftOut: [...leftOut, ...tooLarge.map((path): LeftOut => ({ path, reason: 'size' }))],
    };
    const last = this.#lastReport;
    this.#lastReport = report;
    const isSame =
      last &&
      sameExtras(last.extras, extras) &&
      JSON.stringify(last.leftOut) === JSON.stringify(report.leftOut);
    return isSame ? undefined : report;
  }

  /** Otherwise a folder that was only implied by a deleted file would come back as an extra. */
  async #removeEmptiedFolders(deleted: readonly { path: string }[]): Promise<void> {
    if (!this.#options.onExtrasChanged) return;
    const deepestFirst = [...new Set(deleted.flatMap(({ path }) => parentFolders(path)))].sort().reverse();
    const removals = deepestFirst
      .filter((folder) => !this.#extras.knows(folder))
      .map((folder) =>
        this.#box.channel.request(Command.removeDirectory, [], [`${HOME}/${folder}`]).catch(ignoreRefusal),
      );
    await Promise.all(removals);
  }
}
