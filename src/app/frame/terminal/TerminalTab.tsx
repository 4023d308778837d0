import { Eraser, RotateCcw, Square } from 'lucide-react';
import { LoadScreen } from '../../services/machine/MachineStatus.tsx';
import { useMachine } from '../../services/machine/store.ts';
import { resetMachine, stopBackgroundJobs } from '../../services/run/actions.ts';
import { useRun } from '../../services/run/store.ts';
import { screen } from '../../services/terminal/screen.ts';
import { hasBackgroundJobs, useTerminal } from '../../services/terminal/store.ts';
import { Button, IconButton } from '../../ui/index.ts';
import { RunBadge } from '../run/RunBadge.tsx';
import { ScreenView } from './ScreenView.tsx';
import styles from './Terminal.module.css';

const useMachineReady = () => useMachine(({ load }) => load.phase === 'ready');

export function TerminalTab() {
  const ready = useMachineReady();
  const runWaits = useRun(({ phase }) => phase === 'waiting');
  return (
    <>
      <div className={styles.terminal} data-terminal inert={!ready}>
        <ScreenView />
      </div>
      <LoadScreen runWaits={runWaits} />
    </>
  );
}

export function TerminalActions() {
  const ready = useMachineReady();
  const hasJobs = useTerminal(hasBackgroundJobs);
  const isIdle = useRun(({ phase }) => phase === 'idle');
  return (
    <div className={styles.actions}>
      {hasJobs && isIdle && (
        <Button
          size="small"
          icon={Square}
          compact
          title="Stop the background jobs"
          onClick={stopBackgroundJobs}
        >
          Stop jobs
        </Button>
      )}
      <RunBadge />
      <IconButton
        size="small"
        icon={Eraser}
        label="Clear the terminal"
        className={styles.clear}
        disabled={!ready}
        onClick={() => screen.clear()}
      />
      <IconButton
        size="small"
        icon={RotateCcw}
        label="Reset machine"
        disabled={!ready}
        onClick={resetMachine}
      />
    </div>
  );
}
