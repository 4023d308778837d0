import { Play, Square } from 'lucide-react';
import { MODIFIER } from '../shell/keyboard.ts';
import { Button } from '../ui/index.ts';
import { runProject, stopRun } from './actions.ts';
import styles from './Run.module.css';
import { useRun } from './store.ts';

/** One button for both, so that the focus stays on it. */
export function RunButton() {
  const idle = useRun(({ phase }) => phase === 'idle');
  return (
    <Button
      variant={idle ? 'primary' : 'danger'}
      icon={idle ? Play : Square}
      className={styles.button}
      title={idle ? `Run (${MODIFIER}+Enter)` : `Stop (${MODIFIER}+Shift+Enter)`}
      // The second half of a double click would stop what the first has started.
      onClick={({ detail }) => (idle ? runProject() : detail !== 2 && stopRun())}
    >
      {idle ? 'Run' : 'Stop'}
    </Button>
  );
}
