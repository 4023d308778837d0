import { messageOf } from '../../../base/errors.ts';
import type { Comparison } from '../../../compare/types.ts';
import { prepareRun } from '../../../project/index.ts';
import { showOutputTab } from '../../services/layout/layout.ts';
import { getSandbox } from '../../services/machine/sandbox.ts';
import { announce } from '../../services/notices/store.ts';
import { getSubject, type Subject } from '../../services/run/subject.ts';
import { createStore } from '../../services/state/stores.ts';
import { getOpenProject } from '../../services/workspace/store.ts';
import { readSelection } from './selection.ts';

export const COMPARE_TAB = 'compare';

interface CompareState {
  busy: boolean;
  /** Stops the latest comparison. An earlier one that is still winding down must not report over it. */
  controller?: AbortController;
  comparison?: Comparison;
  /** What was compared, to tell when the result is out of date. */
  subject?: Subject;
  error?: string;
}

export const useCompare = createStore<CompareState>('compare', () => ({ busy: false }));

export async function startComparison(): Promise<void> {
  useCompare.getState().controller?.abort();
  const controller = new AbortController();
  getOpenProject().signal.addEventListener('abort', () => controller.abort(), { signal: controller.signal });
  const isLatest = () => useCompare.getState().controller === controller;
  const update = (state: Partial<CompareState>) => isLatest() && useCompare.setState(state);
  useCompare.setState({ busy: true, controller }, true);
  showOutputTab(COMPARE_TAB);
  try {
    const [{ compareRuns, scopedSummary }, sandbox] = await Promise.all([
      import('../../../compare/index.ts'),
      getSandbox(),
    ]);
    const { project, mounts } = await getSubject();
    update({ subject: { project, mounts } });
    const comparison = await compareRuns(sandbox, {
      ...prepareRun(project, mounts),
      shells: readSelection(project.compare, sandbox.shells).ticked.map((shell) => shell.id),
      signal: controller.signal,
      onUpdate: (soFar) => update({ comparison: soFar }),
    });
    if (isLatest()) announce(`Compared: ${scopedSummary(comparison)}`);
  } catch (error) {
    update({ error: messageOf(error), comparison: undefined });
  }
  update({ busy: false });
}

/** Keeps the results so far. While the guest is still loading there are none, and nothing to wait for. */
export function stopComparison(): void {
  const { controller, comparison } = useCompare.getState();
  controller?.abort();
  if (!comparison) useCompare.setState({ busy: false }, true);
}
