import { messageOf } from '../../base/errors.ts';
import { toHomeWrites } from '../../project/index.ts';
import { demandFetched, GuestLoadError, type Sandbox } from '../../sandbox/index.ts';
import type { Answer, Exercise, Step, Workshop } from '../workshop.ts';
import {
  checkFiles,
  checkSession,
  hasPassed,
  planShells,
  type ShellReport,
  supportedShells,
} from './check-step.ts';
import { describeMissingShells, formatFailedCheck } from './describe.ts';
import { runSetup } from './setup.ts';

export interface ProofProblem {
  /** The solution, start or wrong answer, as a path in the workshop's folder. */
  source: string;
  message: string;
}

export interface StepProof {
  step: Step;
  /** Where the solution and the starting state were tried. */
  shells: string[];
  /** Empty if the step is proved. */
  problems: ProofProblem[];
}

/**
 * Shows that a step's check tells right from wrong: the solution passes on each shell, the starting state
 * fails on each, and so does every wrong answer on the step's own shell. Where a step requires several shells
 * at once, an answer fails by failing on any of them, as it does for a learner.
 */
export async function proveStep(sandbox: Sandbox, workshop: Workshop, step: Step): Promise<StepProof> {
  const { exercise } = step;
  if (!exercise) return { step, shells: [], problems: [] };

  const plan = planShells(step, sandbox.shells);
  const needsAll = exercise.shells.length > 0;
  const shells = needsAll ? plan.shells : supportedShells(step, sandbox.shells);
  const problems: ProofProblem[] = [];
  const note = ({ source }: Pick<Answer, 'source'>, message: string) => problems.push({ source, message });
  if (plan.missingShells.length > 0) {
    const command = `bashlab shells add ${plan.missingShells.join(' ')}`;
    note({ source: step.folder }, `${describeMissingShells(plan.missingShells)} Run: ${command}`);
    return { step, shells: [], problems };
  }

  const attempt = (answer: Answer, shell: string) =>
    tryAnswer({ sandbox, workshop, step, exercise }, answer, shell);
  const expectFailure = async (answer: Answer, candidates: string[]) => {
    for (const shell of candidates) {
      const { checks } = await attempt(answer, shell);
      const failed = checks.filter((check) => check.failure);
      const broken = failed.find((check) => check.failure?.kind === 'broken');
      if (broken) note(answer, `breaks the check on bash ${shell}\n${formatFailedCheck(broken)}`);
      if (failed.length > 0) return;
    }
    note(answer, `passes on bash ${candidates.join(', ')}, but should fail`);
  };

  for (const shell of shells) {
    const report = await attempt(exercise.solution, shell);
    if (hasPassed(report)) continue;
    const failures = report.checks.map(formatFailedCheck).filter(Boolean);
    note(exercise.solution, [`fails on bash ${shell}`, ...failures].join('\n'));
  }
  const start = { source: `${step.folder}/start`, files: step.files };
  for (const group of needsAll ? [shells] : shells.map((shell) => [shell])) await expectFailure(start, group);
  for (const answer of exercise.wrongAnswers) await expectFailure(answer, plan.shells);
  return { step, shells, problems };
}

interface Context {
  sandbox: Sandbox;
  workshop: Workshop;
  step: Step;
  exercise: Exercise;
}

async function tryAnswer(context: Context, answer: Answer, shell: string): Promise<ShellReport> {
  const { sandbox, workshop, step, exercise } = context;
  const { mounts } = workshop;
  if (exercise.kind === 'script') {
    const plan = { shells: [shell], missingShells: [] };
    const report = await checkFiles(sandbox, {
      ...plan,
      exercise,
      setup: step.setup,
      files: answer.files,
      mounts,
    });
    return { shell, checks: report.shells.flatMap(({ checks }) => checks) };
  }

  const terminal = await sandbox.openTerminal({ cols: 80, rows: 24, shell, mounts, onOutput: () => {} });
  try {
    await terminal.writeFiles(toHomeWrites(answer.files));
    await runSetup(terminal, step);
    // As at a prompt, a command that fails does not end the session.
    if (answer.commands)
      demandFetched(await terminal.inspect({ script: answer.commands, timeoutMs: exercise.timeoutMs }));
    const report = await checkSession(terminal, { exercise, shell });
    return { shell, checks: report.shells.flatMap(({ checks }) => checks) };
  } catch (error) {
    if (error instanceof GuestLoadError) throw error;
    return {
      shell,
      checks: [{ title: 'The session', failure: { kind: 'broken', message: messageOf(error) } }],
    };
  } finally {
    await terminal.close();
  }
}
