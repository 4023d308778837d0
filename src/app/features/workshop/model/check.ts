import { messageOf } from '../../../../base/errors.ts';
import {
  checkFiles,
  checkSession,
  planShells,
  type StepReport,
} from '../../../../workshop/check/check-step.ts';
import { describeVerdict } from '../../../../workshop/check/describe.ts';
import type { Exercise } from '../../../../workshop/workshop.ts';
import { getSandbox } from '../../../services/machine/sandbox.ts';
import { announce } from '../../../services/notices/store.ts';
import { getProject } from '../../../services/workspace/store.ts';
import type { OpenStep } from './open-step.ts';
import { getOpenStep, mark } from './place.ts';
import { type Place, useWorkshop } from './store.ts';

let latest: AbortController | undefined;

async function runCheck(
  place: Place,
  exercise: Exercise,
  openStep: OpenStep,
  signal: AbortSignal,
): Promise<StepReport> {
  const { step, workshop } = place;
  const sandbox = await getSandbox();
  const { shell } = getProject();
  // Also for a script: until the set-up is over, its files cannot be told from the learner's.
  if (step.setup) await openStep.terminal();
  if (exercise.kind === 'terminal')
    return checkSession(await openStep.terminal(), { exercise, shell, signal });
  const plan = planShells(step, sandbox.shells, shell);
  const { mounts } = workshop;
  return checkFiles(sandbox, {
    ...plan,
    exercise,
    setup: step.setup,
    files: openStep.files(),
    mounts,
    signal,
  });
}

export async function checkStep(): Promise<void> {
  const { place } = useWorkshop.getState();
  const openStep = getOpenStep();
  if (!place?.step.exercise || !openStep) return;
  latest?.abort();
  latest = new AbortController();
  const signal = AbortSignal.any([latest.signal, openStep.signal]);
  useWorkshop.setState({ checking: true, problem: undefined });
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
      report: undefined,
      problem: `The check could not run. ${messageOf(error)}`,
    });
  }
}

export function stopChecking(): void {
  latest?.abort();
  useWorkshop.setState({ checking: false });
}
