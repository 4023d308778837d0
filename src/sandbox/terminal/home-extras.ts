import { groupExtras, repositoryOf } from '../../files/extras.ts';
import { PROJECT_LIMIT } from '../../files/limits.ts';
import { FOLDER_MODE } from '../../files/modes.ts';
import type { Extra } from '../../files/types.ts';
import { toEntry } from '../entries.ts';
import type { Box } from '../machine/box.ts';
import { ignoreRefusal } from '../machine/channel.ts';
import { HOME } from '../paths.ts';
import { Command } from '../protocol.ts';
import type { ExtraWrite } from '../types.ts';
import { type ListedEntry, type Listing, readFile } from './listing.ts';

/** What the host knows of the links, folders and repositories in a terminal's home folder. */
export class HomeExtras {
  readonly #box: Box;
  #known = new Map<string, { extra: Extra; stamp?: string }>();

  constructor(box: Box) {
    this.#box = box;
  }

  knows(path: string): boolean {
    return this.#known.has(path);
  }

  /** Reads these entries, as far as a project could hold them. `tooLarge` names the links, folders and repositories left. */
  async read(
    entries: readonly ListedEntry[],
    listing: Listing,
  ): Promise<{ extras: Extra[]; tooLarge: string[] }> {
    const known = [...this.#known.values()];
    const knownGroups = groupExtras(known.map(({ extra }) => extra));
    const groups = [...groupExtras(entries)].sort(([a], [b]) => +knownGroups.has(b) - +knownGroups.has(a));
    const room = { ...PROJECT_LIMIT };
    const fitting: ListedEntry[] = [];
    const tooLarge: string[] = [];
    for (const [name, members] of groups) {
      const bytes = members.reduce((sum, { size }) => sum + size, 0);
      const isWhole = listing.hasAllOfRepositories || !repositoryOf(name);
      if (isWhole && bytes <= room.bytes && members.length <= room.files) {
        room.bytes -= bytes;
        room.files -= members.length;
        fitting.push(...members);
      } else {
        tooLarge.push(name);
      }
    }
    // What a listing had no room for may still be there.
    const listed = new Set(groups.map(([name]) => name));
    const unseen = [...knownGroups.keys()].filter(
      (name) =>
        !listed.has(name) && (!listing.hasAllOfHome || (!listing.hasAllOfRepositories && repositoryOf(name))),
    );
    tooLarge.push(...unseen);

    const found = (await Promise.all(fitting.map((entry) => this.#readOne(entry)))).flat();
    const stale = known.filter(({ extra: { path } }) => tooLarge.includes(repositoryOf(path) ?? path));
    this.#known = new Map([...stale, ...found].map((each) => [each.extra.path, each]));
    return { extras: found.map(({ extra }) => extra), tooLarge };
  }

  /** What the guest refuses is passed over. The next listing tells the caller what is there. */
  async write({ path, extra }: ExtraWrite): Promise<void> {
    const old = this.#known.get(path)?.extra;
    const ask = (command: number, ...numbers: number[]): Promise<unknown> =>
      this.#box.channel.request(command, numbers, [`${HOME}/${path}`]).catch(ignoreRefusal);
    if (extra) this.#known.set(path, { extra });
    else this.#known.delete(path);

    const requests: Promise<unknown>[] = [];
    if (old && !('directory' in old)) requests.push(ask(Command.removeFile));
    // A folder that has been filled meanwhile stays, and only loses its mode.
    else if (old && !(extra && 'directory' in extra))
      requests.push(ask(Command.setMode, FOLDER_MODE), ask(Command.removeDirectory));
    if (extra) requests.push(this.#box.create(HOME, toEntry(path, extra)).catch(ignoreRefusal));
    await Promise.all(requests);
  }

  async #readOne({
    path,
    kind,
    mode,
    target,
    stamp,
  }: ListedEntry): Promise<{ extra: Extra; stamp?: string }[]> {
    if (kind === 'symlink') return [{ extra: { path, symlink: target } }];
    if (kind === 'directory') return [{ extra: { path, directory: true, mode } }];
    const known = this.#known.get(path);
    if (stamp && known?.stamp === stamp) return [known];
    const file = await readFile(this.#box, `${HOME}/${path}`);
    return file && file !== 'too large' ? [{ extra: { path, ...file }, stamp }] : [];
  }
}
