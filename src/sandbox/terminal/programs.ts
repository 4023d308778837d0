// What is running in a terminal, besides its shell and the terminal run under way.
import { toText } from '../../base/bytes.ts';
import type { Box } from '../machine/box.ts';
import { ignoreEnded } from '../machine/ending.ts';
import { Group } from '../machine/job.ts';
import { Command } from '../protocol.ts';
import type { Program } from '../types.ts';

/** Long enough that a quick command is over, and never reported. */
const FIRST_LOOK_MS = 400;
/** A program can end without a word, so the list is read again for as long as it is not empty. */
const NEXT_LOOK_MS = 1000;
/** A job may start other processes while it is being killed. */
const KILL_ROUNDS = 5;

interface Process {
  pid: number;
  name: string;
  parent: number;
  processGroup: number;
  /** The process group that has its terminal. */
  foregroundGroup: number;
}

async function listGroup(box: Box, group: number): Promise<Process[]> {
  const { payload } = await box.channel.request(Command.listGroup, [group]);
  const lines = toText(payload).matchAll(/(\d+) \(([^\0]*)\) \S (\d+) (\d+) \d+ \d+ (-?\d+)[^\0]*\0/g);
  return Array.from(lines, ([, pid, name = '', parent, processGroup, foregroundGroup]) => ({
    pid: Number(pid),
    name,
    parent: Number(parent),
    processGroup: Number(processGroup),
    foregroundGroup: Number(foregroundGroup),
  }));
}

async function listPromptProcesses(box: Box): Promise<(Process & Pick<Program, 'place'>)[]> {
  const all = await listGroup(box, Group.prompt);
  // The keeper, which is pid 1, starts a session's leader under this name, and the leader starts the shell.
  const leader = all.find(({ name, parent }) => name === 'login' && parent === 1);
  const shell = all.find(({ parent }) => parent === leader?.pid);
  const byPid = new Map(
    all.filter((each) => each !== leader && each !== shell).map((each) => [each.pid, each]),
  );
  const groupsInFront = [shell?.processGroup, shell?.foregroundGroup];
  const isInFront = (process: Process | undefined): boolean =>
    process !== undefined &&
    (groupsInFront.includes(process.processGroup) || isInFront(byPid.get(process.parent)));
  return Array.from(byPid.values(), (each) => ({
    ...each,
    place: isInFront(each) ? 'foreground' : 'background',
  }));
}

export async function listPrograms(box: Box, isRunning: boolean): Promise<Program[]> {
  const [atPrompt, leftovers] = await Promise.all([
    listPromptProcesses(box),
    isRunning ? [] : listGroup(box, Group.run),
  ]);
  return [
    ...atPrompt.map(({ name, place }) => ({ name, place })),
    ...leftovers.map(({ name }): Program => ({ name, place: 'left-by-run' })),
  ];
}

/** Spares the shell and what it has in the foreground. */
export async function killBackgroundJobs(box: Box): Promise<'none' | 'killed' | 'still-there'> {
  const killed = new Set<number>();
  for (let round = 0; round < KILL_ROUNDS; round++) {
    const jobs = (await listPromptProcesses(box)).filter(
      ({ pid, place }) => place === 'background' && !killed.has(pid),
    );
    if (jobs.length === 0) return round === 0 ? 'none' : 'killed';
    for (const { pid } of jobs) {
      killed.add(pid);
      box.channel.tell(Command.killProcess, [pid]);
    }
  }
  return 'still-there';
}

/** Tells a listener when the programs change. It costs nothing while the terminal is idle. */
export class ProgramWatcher {
  readonly #list: () => Promise<Program[]>;
  readonly #onChanged: (programs: Program[]) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #last = '[]';

  constructor(box: Box, list: () => Promise<Program[]>, onChanged: (programs: Program[]) => void) {
    this.#list = list;
    this.#onChanged = onChanged;
    box.channel.onEnd(() => {
      clearTimeout(this.#timer);
      this.#report([]);
    });
  }

  /** Call it whenever a program may have started. */
  lookSoon(delayMs = FIRST_LOOK_MS): void {
    this.#timer ??= setTimeout(() => this.#look().catch(ignoreEnded), delayMs);
  }

  async #look(): Promise<void> {
    this.#timer = undefined;
    const programs = await this.#list();
    this.#report(programs);
    if (programs.length > 0) this.lookSoon(NEXT_LOOK_MS);
  }

  #report(programs: Program[]): void {
    const key = JSON.stringify(programs);
    if (key === this.#last) return;
    this.#last = key;
    this.#onChanged(programs);
  }
}
