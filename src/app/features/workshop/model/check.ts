import { messageOf } from '../../../../base/errors.ts';
import {
  checkFiles,
  checkSession,
  planShells,
  type StepReport,
} from '../../../../workshop/check/check-step.ts';
import { describeVerdict } from '../../../../workshop/check/describe.ts';
import { hasSameFiles } from '../../../../workshop/work.ts';
import type { Exercise } from '../../../../workshop/workshop.ts';
import { getSandbox } from '../../../services/machine/sandbox.ts';
import { announce } from '../../../services/notices/store.ts';
import { getProject } from '../../../services/workspace/store.ts';
import type { OpenStep } from './open-step.ts';
import { getOpenStep, mark } from './place.ts';
import { type Checked, type Place, useWorkshop } from './store.ts';

let latest: AbortController | undefined;

async function runCheck(
  place: Place,
  exercise: Exercise,
  openStep: OpenStep,
  signal: AbortSignal,
): Promise<StepReport & { checked: Checked }> {
  const { step, workshop } = place;
  const sandbox = await getSandbox();
  // Also for a script: until the set-up is over, its files cannot be told from the learner's.
  if (step.setup) await openStep.terminal();
  if (exercise.kind === 'terminal') {
    const terminal = await openStep.terminal();
    const { shell } = getProject();
    const report = await checkSession(terminal, { exercise, shell, signal });
    // The project is read last, since what the learner's latest command did reaches it a moment later.
    return { ...report, checked: { ...getProject(), shell } };
  }
  const checked = getProject();
  const report = await checkFiles(sandbox, {
    ...planShells(step, sandbox.shells, checked.shell),
    exercise,
    setup: step.setup,
    files: openStep.files(),
    mounts: workshop.mounts,
    signal,
  });
  return { ...report, checked };
}

export async function checkStep(): Promise<void> {
  const { place } = useWorkshop.getState();
  const openStep = getOpenStep();
  if (!place?.step.exercise || !openStep) return;
  latest?.abort();
  latest = new AbortController();
  const signal = AbortSignal.any([latest.signal, openStep.signal]);
  useWorkshop.setState({ checking: true, report: undefined, problem: undefined });
  try {
    const report = await runCheck(place, place.step.exercise, openStep, signal);
    if (signal.aborted) return;
    useWorkshop.setState({ checking: false, report });
    if (report.verdict === 'passed') mark({ checkPassed: true });
    announce(describeVerdict(report));
  } catch (error) {
    if (signal.aborted) return;
    useWorkshop.setState({
      checking: false,
      problem: `The check could not run. ${messageOf(error)}`,
    });
  }
}

/** Whether the project is no longer what a check saw. */
export function hasChangedSince(checked: Checked, project: Checked): boolean {
  return checked.shell !== project.shell || !hasSameFiles(checked, project);
}

export function stopChecking(): void {
  latest?.abort();
  useWorkshop.setState({ checking: false });
}
