import { type Entry, sameEntries } from '../entries.ts';
import type { GuestShell } from '../guest/manifest.ts';
import { Command, Errno, GuestEvent, type Message } from '../protocol.ts';
import { DEFAULT_SHELL, isBash } from '../shells.ts';
import { type Channel, hasErrno } from './channel.ts';
import type { Ending } from './ending.ts';
import { Job, type JobSpec } from './job.ts';
import type { Machine } from './machine.ts';
import type { Tree } from './trees.ts';

const MAX_JOBS = 16;
/** Ended jobs whose children still hold their streams. Past this, the oldest is hung up on. */
const MAX_LINGERING_JOBS = 8;
/** Without any of these, no shell can start. */
const VITAL_FILES = ['/usr/bin/bash', '/lib/i386-linux-gnu/libc.so.6', '/lib/i386-linux-gnu/ld-linux.so.2'];

export type MountEntries = ReadonlyMap<string, readonly Entry[]>;

/** A private process table and a fresh, writable root inside the machine. Closing it leaves nothing behind. */
export class Box {
  readonly machine: Machine;
  readonly number: number;
  readonly channel: Channel;
  onHomeChanged: () => void = () => {};
  readonly #jobs = new Map<number, Job>();
  readonly #mounts = new Map<string, Tree>();
  #bashPath = '';

  constructor(machine: Machine, number: number, channel: Channel) {
    this.machine = machine;
    this.number = number;
    this.channel = channel;
    channel.onEvent = (event: Message) => {
      if (event.type === GuestEvent.homeChanged) this.onHomeChanged();
      else this.#jobs.get(event.numbers[0])?.receive(event);
    };
    channel.onEnd((ending) => {
      for (const job of this.#jobs.values()) job.abandon(ending);
      for (const tree of this.#mounts.values()) machine.trees.release(tree);
      this.#mounts.clear();
    });
  }

  /** Makes `bash` mean this shell if it is a bash, and the default bash otherwise. */
  async chooseShell(shell: GuestShell): Promise<void> {
    const path = isBash(shell) && shell.id !== DEFAULT_SHELL ? shell.path : '';
    if (path === this.#bashPath) return;
    this.#bashPath = path;
    await this.channel.request(Command.useBash, [], [path]);
  }

  async setMounts(mounts: MountEntries): Promise<void> {
    const requests: Promise<unknown>[] = [];
    for (const [name, tree] of this.#mounts) {
      const wanted = mounts.get(name);
      if (wanted && sameEntries(wanted, tree.entries)) continue;
      this.#mounts.delete(name);
      this.machine.trees.release(tree);
      this.channel.tell(Command.unmountTree, [], [`/mnt/${name}`]);
    }
    for (const [name, entries] of mounts) {
      if (this.#mounts.has(name) || this.channel.ending) continue;
      const tree = this.machine.trees.acquire(entries);
      this.#mounts.set(name, tree);
      requests.push(this.channel.request(Command.mountTree, [], [`/mnt/${name}`, tree.path]));
    }
    await Promise.all(requests);
  }

  /** Makes `path` a writable copy of the entries, for as long as the box lasts. */
  async mountFolder(path: string, entries: readonly Entry[]): Promise<void> {
    const tree = this.machine.trees.acquire(entries);
    this.channel.onEnd(() => this.machine.trees.release(tree));
    await this.channel.request(Command.mountTree, [], [path, tree.path]);
  }

  async create(folder: string, entry: Entry): Promise<void> {
    const path = `${folder}/${entry.path}`;
    const { channel } = this;
    if (entry.kind === 'symlink')
      return void (await channel.request(Command.makeLink, [], [path, entry.target]));
    // Both are sent at once, so that a job that is started next finds the mode set.
    await Promise.all([
      entry.kind === 'file'
        ? channel.request(Command.writeFile, [+entry.executable], [path, entry.content])
        : channel.request(Command.makeDirectory, [], [path]),
      entry.mode !== undefined && channel.request(Command.setMode, [entry.mode], [path]),
    ]);
  }

  /** False after the likes of `sudo rm -rf /*`. */
  async isIntact(): Promise<boolean> {
    const exists = (path: string): Promise<boolean> =>
      this.channel.request(Command.readFile, [0], [path]).then(
        () => false,
        (error: unknown) => hasErrno(error, Errno.tooLarge),
      );
    return (await Promise.all(VITAL_FILES.map(exists))).every(Boolean);
  }

  spawn(spec: JobSpec): Job {
    const lingering = [...this.#jobs.values()].filter((job) => job.exit);
    for (const job of lingering.slice(0, -MAX_LINGERING_JOBS)) job.release();
    let id = 0;
    while (this.#jobs.has(id)) id++;
    if (id >= MAX_JOBS) throw new Error('A box has too many jobs.');
    const job = new Job(this.channel, id, spec, () => this.#jobs.delete(id));
    this.#jobs.set(id, job);
    return job;
  }

  close(ending: Ending = { outcome: 'stopped' }): void {
    // Once the box has ended, its number may be another's.
    if (this.channel.ending) return;
    this.machine.agent.tell(Command.closeBox, [this.number]);
    this.channel.end(ending);
  }
}
