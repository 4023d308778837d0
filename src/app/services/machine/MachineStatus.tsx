import { CircleAlert, Cpu } from 'lucide-react';
import type { LoadProgress } from '../../../sandbox/index.ts';
import { Button, EmptyState, formatBytes, ProgressBar, Spinner, StatusItem } from '../../ui/index.ts';
import styles from './MachineStatus.module.css';
import { loadSandbox } from './sandbox.ts';
import { useMachine } from './store.ts';

function describeProgress(progress: LoadProgress | undefined): string {
  if (!progress) return 'Connecting…';
  return `${formatBytes(progress.loadedBytes)} of ${formatBytes(progress.totalBytes)}`;
}

/** For the status bar, which shows whatever the output pane is showing. */
export function MachineStatus() {
  const phase = useMachine(({ load }) => load.phase);
  const fetching = useMachine((machine) => machine.fetching);
  if (fetching) {
    return (
      <StatusItem title="Shells and tools are downloaded when a script first uses them.">
        <Spinner />
        Fetching a tool, {formatBytes(fetching.loadedBytes)}
      </StatusItem>
    );
  }
  if (phase === 'failed') {
    return (
      <StatusItem icon={CircleAlert} onClick={loadSandbox} title="Try again">
        Linux is not loaded
      </StatusItem>
    );
  }
  return (
    <StatusItem title="A small Linux runs in this tab. Your code stays in your browser.">
      {phase === 'ready' ? <span className={styles.light} /> : <Spinner />}
      {phase === 'ready' ? 'Linux ready' : 'Loading Linux'}
    </StatusItem>
  );
}

/** Covers the terminal until the guest has loaded. */
export function LoadScreen({ runWaits }: { runWaits: boolean }) {
  const load = useMachine((machine) => machine.load);
  if (load.phase === 'ready') return null;
  if (load.phase === 'failed') {
    return (
      <div className={styles.cover}>
        <EmptyState icon={CircleAlert} title="Linux could not be loaded">
          <p role="alert">{load.message}</p>
          <p>You can still edit, save and share.</p>
          <Button variant="primary" onClick={loadSandbox}>
            Retry
          </Button>
        </EmptyState>
      </div>
    );
  }
  const { progress } = load;
  return (
    <div className={styles.cover}>
      <EmptyState icon={Cpu} title="Loading Linux">
        <ProgressBar
          label="Loading Linux"
          value={progress?.loadedBytes ?? 0}
          max={progress?.totalBytes ?? 1}
        />
        <p className={styles.bytes}>{describeProgress(progress)}</p>
        <p>
          {runWaits
            ? 'Your script runs as soon as it is here.'
            : 'Real bash, in this tab. You can edit meanwhile.'}
        </p>
      </EmptyState>
    </div>
  );
}
