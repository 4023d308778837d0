import type { Mounts } from '../../files/types.ts';
import { type ProjectFile, prepareRunBeside } from '../../project/index.ts';
import {
  BASH_VERSIONS,
  type BashVersion,
  demandFetched,
  isBash,
  type RunResult,
  type Sandbox,
  type Shell,
  type Terminal,
} from '../../sandbox/index.ts';
import type { Exercise, Step } from '../workshop.ts';
import { type CheckResult, readReport } from './report.ts';
import { buildCheckScript } from './script.ts';

export interface ShellReport {
  shell: string;
  checks: CheckResult[];
}

export interface StepReport {
  /** `'incomplete'`: all that ran passed, but the step requires a bash that is not installed. */
  verdict: 'passed' | 'failed' | 'incomplete';
  shells: ShellReport[];
  missingShells: string[];
}

export interface ShellPlan {
  shells: string[];
  missingShells: string[];
}

const CHECK_ENTRY = '.bashlab-check.sh';

/** The installed versions that a step's solution is meant to work on. */
export function supportedShells(step: Step, installed: readonly Shell[]): string[] {
  const rank = (id: string) => BASH_VERSIONS.indexOf(id as BashVersion);
  return installed
    .filter((shell) => isBash(shell) && (rank(shell.id) >= rank(step.oldest) || rank(shell.id) < 0))
    .map((shell) => shell.id);
}

/** Picks the shells to check on: those that the step requires, or else the learner's, if the step supports it. */
export function planShells(step: Step, installed: readonly Shell[], chosen: string = step.shell): ShellPlan {
  const supported = supportedShells(step, installed);
  const required: string[] = step.exercise?.shells.flatMap((id) => (id === 'all' ? supported : id)) ?? [];
  if (required.length === 0) required.push(supported.includes(chosen) ? chosen : step.shell);
  return {
    shells: supported.filter((id) => required.includes(id)),
    missingShells: [...new Set(required)].filter((id) => !supported.includes(id)),
  };
}

export function hasPassed({ checks }: ShellReport): boolean {
  return checks.every((check) => !check.failure);
}

interface ScriptCheckOptions extends ShellPlan {
  exercise: Exercise;
  setup?: string;
  files: readonly ProjectFile[];
  mounts: Mounts;
  signal?: AbortSignal;
}

/** Checks files by running them, from a clean state on each shell. */
export async function checkFiles(sandbox: Sandbox, options: ScriptCheckOptions): Promise<StepReport> {
  const { exercise, setup, files, mounts, signal } = options;
  const content = buildCheckScript({ check: exercise.check, setup, self: CHECK_ENTRY });
  const { timeoutMs } = exercise;
  const reports: ShellReport[] = [];
  for (const shell of options.shells) {
    const run = prepareRunBeside({ path: CHECK_ENTRY, content }, { files, shell }, mounts);
    const checks = await runChecks((stdin) => sandbox.run({ ...run, stdin, timeoutMs, signal }), signal);
    reports.push({ shell, checks });
  }
  return toStepReport(reports, options.missingShells);
}

interface SessionCheckOptions {
  exercise: Exercise;
  /** The session's shell, for the report. */
  shell: string;
  signal?: AbortSignal;
}

/** Checks the state that a learner's commands left in their session. */
export async function checkSession(
  terminal: Pick<Terminal, 'inspect'>,
  { exercise, shell, signal }: SessionCheckOptions,
): Promise<StepReport> {
  const script = buildCheckScript({ check: exercise.check });
  const { timeoutMs } = exercise;
  const checks = await runChecks((stdin) => terminal.inspect({ script, stdin, timeoutMs, signal }), signal);
  return toStepReport([{ shell, checks }], []);
}

async function runChecks(
  start: (stdin: string) => Promise<RunResult>,
  signal: AbortSignal | undefined,
): Promise<CheckResult[]> {
  // Not randomUUID, which browsers withhold from a page served over plain HTTP, as in a classroom.
  const secret = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const result = await start(`${secret}\n`);
  signal?.throwIfAborted();
  return readReport(demandFetched(result), secret);
}

function toStepReport(shells: ShellReport[], missingShells: string[]): StepReport {
  const complete = missingShells.length === 0 && shells.length > 0;
  const verdict = !shells.every(hasPassed) ? 'failed' : complete ? 'passed' : 'incomplete';
  return { verdict, shells, missingShells };
}
