import { create } from 'zustand';
import { messageOf } from '../../../base/errors.ts';
import type { Comparison } from '../../../compare/types.ts';
import type { Mounts } from '../../../files/types.ts';
import { checkLimits, type Project, toRunOptions } from '../../../project/project.ts';
import { showOutputTab } from '../../services/layout/layout.ts';
import { getSandbox } from '../../services/machine/sandbox.ts';
import { useMachine } from '../../services/machine/store.ts';
import { mountsLoaded } from '../../services/mounts/store.ts';
import { announce } from '../../services/notices/store.ts';
import { useRun } from '../../services/run/store.ts';
import { getProject, useWorkspace } from '../../services/workspace/store.ts';
import { readSelection } from './selection.ts';

export const COMPARE_TAB = 'compare';

interface CompareState {
  busy: boolean;
  comparison?: Comparison;
  /** What was compared, to tell when the result is out of date. */
  subject?: { project: Project; mounts: Mounts };
  error?: string;
}

export const useCompare = create<CompareState>(() => ({ busy: false }));

let latest: AbortController | undefined;

export async function startComparison(): Promise<void> {
  latest?.abort();
  const controller = new AbortController();
  latest = controller;
  const update = (state: Partial<CompareState>) => latest === controller && useCompare.setState(state);
  useCompare.setState({ busy: true }, true);
  showOutputTab(COMPARE_TAB);
  try {
    const [{ compareRuns }, sandbox] = await Promise.all([
      import('../../../compare/index.ts'),
      getSandbox(),
      mountsLoaded(),
    ]);
    const project = getProject();
    const { mounts } = useMachine.getState();
    const { argumentsProblem } = useRun.getState();
    if (argumentsProblem) throw new Error(`The arguments cannot be read. ${argumentsProblem}`);
    checkLimits(project);
    update({ subject: { project, mounts } });
    const { headline } = await compareRuns(sandbox, {
      ...toRunOptions(project),
      mounts,
      shells: readSelection(project.compare, sandbox.shells).ticked.map((shell) => shell.id),
      signal: controller.signal,
      onUpdate: (comparison) => update({ comparison }),
    });
    if (latest === controller) announce(`Compared: ${headline}`);
  } catch (error) {
    update({ error: messageOf(error), comparison: undefined });
  }
  update({ busy: false });
}

function forgetComparison(): void {
  latest?.abort();
  latest = undefined;
  useCompare.setState({ busy: false }, true);
}

/** Keeps the results so far. While the guest is still loading there are none, and nothing to wait for. */
export function stopComparison(): void {
  if (useCompare.getState().comparison) latest?.abort();
  else forgetComparison();
}

useWorkspace.subscribe((state, previous) => {
  if (state.generation !== previous.generation) forgetComparison();
});
