import { GitCompareArrows, Hourglass, Play, RotateCw, Square } from 'lucide-react';
import { useMachine } from '../../services/machine/store.ts';
import { useIsOutdated } from '../../services/run/subject.ts';
import { Callout, EmptyState, Stack, StartStopButton } from '../../ui/index.ts';
import styles from './Comparison.module.css';
import { ComparisonView } from './ComparisonView.tsx';
import { MissingShells, ShellChoices } from './ShellChoices.tsx';
import { startComparison, stopComparison, useCompare } from './store.ts';

function Waiting() {
  const load = useMachine((state) => state.load);
  if (load.phase === 'ready') return null;
  return (
    <EmptyState icon={Hourglass} title="Waiting for Linux">
      {load.phase === 'failed' ? load.message : 'The comparison starts as soon as the machine has loaded.'}
    </EmptyState>
  );
}

function Introduction() {
  return (
    <EmptyState icon={GitCompareArrows} title="Does it work on that bash?">
      <p>Run this script on each ticked shell, from a clean state, and see exactly where they disagree.</p>
      <a href="#example/ampersand-in-replacement">Open a script that changes at 5.2</a>
    </EmptyState>
  );
}

export default function CompareTab() {
  const { busy, comparison, subject, error } = useCompare();
  const outdated = useIsOutdated(subject, 'compare');
  const start = comparison ? { icon: RotateCw, label: 'Run again' } : { icon: Play, label: 'Start' };
  const { icon, label } = busy ? { icon: Square, label: 'Stop' } : start;
  return (
    <>
      <div className={styles.toolbar}>
        <ShellChoices />
        <StartStopButton
          size="small"
          icon={icon}
          busy={busy}
          onStart={startComparison}
          onStop={stopComparison}
        >
          {label}
        </StartStopButton>
      </div>
      <Stack padded className={styles.body}>
        <MissingShells />
        {error && (
          <Callout tone="danger" role="alert">
            {error}
          </Callout>
        )}
        {comparison && outdated && (
          <Callout tone="neutral">The project has changed since this comparison.</Callout>
        )}
        {comparison && subject ? (
          <ComparisonView comparison={comparison} project={subject.project} />
        ) : busy ? (
          <Waiting />
        ) : (
          <Introduction />
        )}
      </Stack>
    </>
  );
}
