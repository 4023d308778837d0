import { GitCompareArrows, Plus } from 'lucide-react';
import { listVersions } from '../../../site/old-bash.ts';
import { addShells } from '../../services/machine/add-shells.ts';
import { useMachine } from '../../services/machine/store.ts';
import { notify } from '../../services/notices/store.ts';
import { getOpenProject, getProject, updateProject } from '../../services/workspace/store.ts';
import { Button } from '../../ui/index.ts';
import { readSelection, toggleShell } from './selection.ts';
import { startComparison } from './store.ts';

function tickAndCompare(ids: readonly string[]): Promise<void> {
  const { shells } = useMachine.getState();
  for (const id of ids) {
    const { compare } = getProject();
    const isTicked = readSelection(compare, shells).ticked.some((shell) => shell.id === id);
    if (!isTicked) updateProject({ compare: toggleShell(compare, shells, id) });
  }
  return startComparison();
}

async function addAndCompare(ids: readonly string[]): Promise<void> {
  const { signal } = getOpenProject();
  const added = await addShells(ids);
  if (added.length === 0) return;
  notify(`Added bash ${listVersions(added)}.`, { tone: 'success' });
  if (!signal.aborted) await tickAndCompare(added);
}

/** For shells that were not installed when the comparison ran. */
export function AddButton({ ids }: { ids: readonly string[] }) {
  const { shells, adding } = useMachine();
  const installed = ids.filter((id) => shells.some((shell) => shell.id === id));
  const isAdding = ids.some((id) => adding.includes(id));
  if (installed.length > 0 && !isAdding) {
    return (
      <Button size="small" icon={GitCompareArrows} onClick={() => tickAndCompare(installed)}>
        Compare with {listVersions(installed)}
      </Button>
    );
  }
  return (
    <Button size="small" icon={Plus} onClick={() => addAndCompare(ids)}>
      {isAdding ? 'Adding…' : 'Add'}
    </Button>
  );
}
