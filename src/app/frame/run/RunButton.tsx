import { Play, Square } from 'lucide-react';
import type { MouseEvent } from 'react';
import { MODIFIER } from '../../services/layout/keys.ts';
import { runProject, stopRun } from '../../services/run/actions.ts';
import { useRun } from '../../services/run/store.ts';
import { focusTerminal } from '../../services/terminal/focus.ts';
import { StartStopButton } from '../../ui/index.ts';
import styles from './Run.module.css';

function onRunClick({ nativeEvent }: MouseEvent): void {
  void runProject();
  // The script may read the keyboard. A finger would raise the phone's, and a key press should not move the focus.
  if ((nativeEvent as PointerEvent).pointerType === 'mouse') focusTerminal();
}

export function RunButton() {
  const idle = useRun(({ phase }) => phase === 'idle');
  return (
    <StartStopButton
      variant={idle ? 'primary' : 'danger'}
      icon={idle ? Play : Square}
      className={styles.button}
      title={idle ? `Run (${MODIFIER}+Enter)` : `Stop (${MODIFIER}+Shift+Enter)`}
      busy={!idle}
      onStart={onRunClick}
      onStop={stopRun}
    >
      {idle ? 'Run' : 'Stop'}
    </StartStopButton>
  );
}
