import { toBytes } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { deferred, settlesWithin } from '../../base/promises.ts';
import type { MachineTimes } from '../emulator/api.ts';
import { isContent } from '../entries.ts';
import type { Ending } from '../machine/ending.ts';
import { type Exit, Input, type Job } from '../machine/job.ts';
import type { FileFailure, Machine } from '../machine/machine.ts';
import { Shortage } from '../protocol.ts';
import type { Outcome, RunStatus } from '../types.ts';
import type { ScriptRequest } from './request.ts';
import { RunClock } from './run-clock.ts';

const KILLED = 137;
/** Stop must answer within two seconds, whatever the guest does. */
const KILL_PATIENCE_MS = 1200;
const LINGER_POLL_MS = 50;
const SHORTAGE_NOTICES = {
  memory: 'The machine ran out of memory (it has 256 MB) and ended a process.',
  disk: "The machine's disk is full (it holds 64 MB).",
};

/** How long output may go on after the script's exit: while the guest has been idle, and in all. */
export interface Linger {
  idleMs: number;
  totalMs: number;
  /** Said when output was still open at the end. */
  notice?: string;
}

export interface Interruption {
  outcome: Exclude<Outcome, 'exited'>;
  notice?: string;
}

export function unfinished({ outcome, notice }: Interruption, durationMs = 0): RunStatus {
  return { outcome, exitCode: KILLED, durationMs, ...(notice && { notice }) };
}

function findShortage({ shortages }: Exit): RunStatus['shortage'] {
  if (shortages & Shortage.memory) return 'memory';
  return shortages & Shortage.disk ? 'disk' : undefined;
}

/** Watches over a script's job, from its start to a status. */
export class Supervisor {
  readonly #interruption = deferred<Interruption>();
  readonly #failures: FileFailure[] = [];
  #clock: RunClock | undefined;
  #lingerNotice: string | undefined;
  #isOver = false;

  /** The first call decides the outcome. */
  interrupt(interruption: Interruption): void {
    this.#interruption.resolve(interruption);
  }

  async watch(machine: Machine, job: Job, request: ScriptRequest, linger: Linger): Promise<RunStatus> {
    const { signal } = request;
    const stop = (): void => this.interrupt({ outcome: 'stopped' });
    const noteFailure = (failure: FileFailure): void => {
      if (!this.#failures.some(({ path }) => path === failure.path)) this.#failures.push(failure);
      if (this.#clock) this.#clock.countsDownloads = true;
    };
    signal?.addEventListener('abort', stop);
    if (signal?.aborted) stop();
    machine.fileFailureListeners.add(noteFailure);
    void this.#feed(job, request.stdin);
    try {
      const end = await Promise.race([
        this.#interruption.promise,
        this.#follow(machine, job, request, linger),
      ]);
      const status = 'code' in end ? this.#describeExit(end) : await this.#kill(job, end);
      const [first] = this.#failures;
      // A file that could not be fetched may be the cause of anything else that went wrong.
      return first
        ? { ...status, notice: first.notice, unfetched: this.#failures.map(({ path }) => path) }
        : status;
    } finally {
      this.#isOver = true;
      this.#clock?.stop();
      signal?.removeEventListener('abort', stop);
      machine.fileFailureListeners.delete(noteFailure);
    }
  }

  async #follow(
    machine: Machine,
    job: Job,
    { timeoutMs }: ScriptRequest,
    linger: Linger,
  ): Promise<Exit | Ending> {
    await job.started;
    const clock = new RunClock(machine);
    const notice = `The script was stopped at its time limit of ${timeoutMs / 1000} s.`;
    this.#clock = clock;
    if (!this.#isOver) clock.setLimit(timeoutMs, () => this.interrupt({ outcome: 'timeout', notice }));
    const end = await job.ended;
    clock.stop();
    await this.#awaitLateOutput(job, clock, linger, timeoutMs);
    return end;
  }

  #describeExit(exit: Exit): RunStatus {
    const shortage = findShortage(exit);
    const notice = shortage ? SHORTAGE_NOTICES[shortage] : this.#lingerNotice;
    const { code: exitCode, durationMs } = exit;
    return {
      outcome: 'exited',
      exitCode,
      durationMs,
      ...(notice && { notice }),
      ...(shortage && { shortage }),
    };
  }

  async #kill(job: Job, cause: Interruption): Promise<RunStatus> {
    const durationMs = Math.round(this.#clock?.elapsedMs ?? 0);
    job.killGroup();
    await settlesWithin(Promise.all([job.ended, job.drained]), KILL_PATIENCE_MS);
    job.abandon({ outcome: 'stopped' });
    return unfinished(cause, durationMs);
  }

  async #feed(job: Job, stdin: ScriptRequest['stdin']): Promise<void> {
    try {
      for await (const chunk of isContent(stdin) ? [stdin] : (stdin ?? [])) {
        if (!(await job.write(Input.stdin, toBytes(chunk)))) break;
      }
      job.endStdin();
    } catch (error) {
      this.interrupt({
        outcome: 'stopped',
        notice: `Reading the script's input failed: ${messageOf(error)}`,
      });
    }
  }

  /** A process substitution can outlive its script, but a background job must not hold the result for ever. */
  async #awaitLateOutput(job: Job, clock: RunClock, linger: Linger, timeoutMs: number): Promise<void> {
    let first: MachineTimes | undefined;
    while (!(await settlesWithin(job.drained, LINGER_POLL_MS)) && !this.#isOver) {
      const now = await clock.read();
      if (!now) return;
      first ??= now;
      const deadline = Math.min(first.activeMs + linger.totalMs, timeoutMs);
      if (now.idleMs - first.idleMs < linger.idleMs && now.activeMs < deadline) continue;
      this.#lingerNotice = linger.notice;
      return;
    }
  }
}
