import { Eraser, RotateCcw, Square } from 'lucide-react';
import { lazy } from 'react';
import { LoadScreen } from '../../services/machine/MachineStatus.tsx';
import { useMachine } from '../../services/machine/store.ts';
import { resetMachine, stopBackgroundJobs } from '../../services/run/actions.ts';
import { useRun } from '../../services/run/store.ts';
import { hasBackgroundJobs, useTerminal } from '../../services/terminal/store.ts';
import { Boundary, Button, IconButton } from '../../ui/index.ts';
import { RunBadge } from '../run/RunBadge.tsx';
import styles from './Terminal.module.css';

const ScreenView = lazy(() => import('./ScreenView.tsx'));

const useMachineReady = () => useMachine(({ load }) => load.phase === 'ready');

export function TerminalTab() {
  const ready = useMachineReady();
  const runWaits = useRun(({ phase }) => phase === 'waiting');
  return (
    <>
      <div className={styles.terminal} data-terminal inert={!ready}>
        <Boundary>
          <ScreenView />
        </Boundary>
      </div>
      <LoadScreen runWaits={runWaits} />
    </>
  );
}

export function TerminalActions() {
  const ready = useMachineReady();
  const hasJobs = useTerminal(hasBackgroundJobs);
  const isIdle = useRun(({ phase }) => phase === 'idle');
  const clear = async () => (await import('../../services/terminal/screen.ts')).screen.clear();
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
        onClick={clear}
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
