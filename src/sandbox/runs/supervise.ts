import { toBytes } from '../../base/bytes.ts';
import { messageOf } from '../../base/errors.ts';
import { deferred, settlesWithin } from '../../base/promises.ts';
import { isContent } from '../entries.ts';
import { type Ending, ignoreEnded } from '../machine/ending.ts';
import { type Exit, Input, type Job } from '../machine/job.ts';
import type { Machine } from '../machine/machine.ts';
import { Shortage } from '../protocol.ts';
import type { Outcome, RunStatus } from '../types.ts';
import type { ScriptRequest } from './request.ts';

const KILLED = 137;
/** Stop must answer within two seconds, whatever the guest does. */
const KILL_PATIENCE_MS = 1200;
const MAX_TIMER_MS = 2 ** 31 - 1;
const LINGER_POLL_MS = 50;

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

function describeShortage({ shortages }: Exit): string | undefined {
  if (shortages & Shortage.memory)
    return 'The machine ran out of memory (it has 256 MB) and ended a process.';
  return shortages & Shortage.disk ? "The machine's disk is full (it holds 64 MB)." : undefined;
}

/** Watches over a script's job, from its start to a status. */
export class Supervisor {
  readonly #interruption = deferred<Interruption>();
  #notice: string | undefined;
  #isOver = false;

  /** The first call decides the outcome. */
  interrupt(interruption: Interruption): void {
    this.#interruption.resolve(interruption);
  }

  async watch(machine: Machine, job: Job, request: ScriptRequest, linger: Linger): Promise<RunStatus> {
    const { signal, timeoutMs } = request;
    const stop = (): void => this.interrupt({ outcome: 'stopped' });
    const noteFailure = (notice: string): void => {
      this.#notice ??= notice;
    };
    let startedAt = performance.now();
    let timer: ReturnType<typeof setTimeout> | undefined;
    signal?.addEventListener('abort', stop);
    if (signal?.aborted) stop();
    machine.fileFailureListeners.add(noteFailure);
    void job.started.then(() => {
      startedAt = performance.now();
      if (timeoutMs > MAX_TIMER_MS || this.#isOver) return;
      const notice = `The script was stopped at its time limit of ${timeoutMs / 1000} s.`;
      timer = setTimeout(() => this.interrupt({ outcome: 'timeout', notice }), timeoutMs);
    });
    void this.#feed(job, request.stdin);

    try {
      const finish = async (): Promise<Exit | Ending> => {
        const end = await job.ended;
        clearTimeout(timer);
        await this.#awaitLateOutput(machine, job, linger).catch(ignoreEnded);
        return end;
      };
      const end = await Promise.race([this.#interruption.promise, finish()]);
      if ('code' in end) {
        const notice = describeShortage(end) ?? this.#notice;
        return {
          outcome: 'exited',
          exitCode: end.code,
          durationMs: end.durationMs,
          ...(notice && { notice }),
        };
      }
      const durationMs = Math.round(performance.now() - startedAt);
      job.killGroup();
      await settlesWithin(Promise.all([job.ended, job.drained]), KILL_PATIENCE_MS);
      job.abandon({ outcome: 'stopped' });
      return unfinished({ outcome: end.outcome, notice: end.notice ?? this.#notice }, durationMs);
    } finally {
      this.#isOver = true;
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      machine.fileFailureListeners.delete(noteFailure);
    }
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
  async #awaitLateOutput(machine: Machine, job: Job, linger: Linger): Promise<void> {
    const deadline = performance.now() + linger.totalMs;
    let idleMs = 0;
    let last = 0;
    while (!(await settlesWithin(job.drained, LINGER_POLL_MS)) && !this.#isOver) {
      const now = await machine.idleMs();
      if (last > 0) idleMs += Math.max(0, now - last);
      last = now;
      if (idleMs < linger.idleMs && performance.now() < deadline) continue;
      this.#notice ??= linger.notice;
      return;
    }
  }
}
