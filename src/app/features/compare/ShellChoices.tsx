import { Check, Plus } from 'lucide-react';
import { isBash, type Shell } from '../../../sandbox/index.ts';
import { useMachine } from '../../services/machine/store.ts';
import { updateProject, useWorkspace } from '../../services/workspace/store.ts';
import { Callout } from '../../ui/index.ts';
import { AddButton } from './AddButton.tsx';
import styles from './ShellChoices.module.css';
import { readSelection, toggleShell } from './selection.ts';

function useSelection() {
  const ids = useWorkspace((state) => state.project.compare);
  const installed = useMachine((state) => state.shells);
  return { ids, installed, ...readSelection(ids, installed) };
}

export function ShellChoices() {
  const { ids, installed, ticked } = useSelection();

  function chip(shell: Shell) {
    const checked = ticked.includes(shell);
    return (
      <label key={shell.id} className={styles.chip} title={`${shell.name} ${shell.version}`}>
        <input
          type="checkbox"
          aria-label={isBash(shell) ? `bash ${shell.id}` : shell.id}
          checked={checked}
          disabled={checked && ticked.length === 1}
          onChange={() => updateProject({ compare: toggleShell(ids, installed, shell.id) })}
        />
        {checked ? <Check aria-hidden /> : <Plus aria-hidden />}
        {shell.id}
      </label>
    );
  }

  return (
    <fieldset aria-label="Shells to compare" className={styles.choices}>
      <span className={styles.family}>{installed.filter(isBash).map(chip)}</span>
      <span className={styles.family}>{installed.filter((shell) => !isBash(shell)).map(chip)}</span>
    </fieldset>
  );
}

export function MissingShells() {
  const { installed, missing } = useSelection();
  if (installed.length === 0 || missing.length === 0) return null;
  const versions = missing.filter((id) => /^\d\.\d$/.test(id));
  return (
    <Callout tone="warning" actions={versions.length > 0 && <AddButton ids={versions} />}>
      Not installed here, so not compared: {missing.join(', ')}.
    </Callout>
  );
}
