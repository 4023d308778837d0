import { type LucideIcon, Square } from 'lucide-react';
import { Callout, CopyButton, Spinner, StartStopButton } from '../../../ui/index.ts';
import styles from './Markdown.module.css';
import type { BlockRun } from './use-block-run.ts';

interface BlockBarProps {
  code: string;
  run: BlockRun<unknown>;
  icon: LucideIcon;
  label: string;
}

/** The buttons under a block that runs, and why it could not run. */
export function BlockBar({ code, run: { busy, error, start, stop }, icon, label }: BlockBarProps) {
  return (
    <>
      <div className={styles.bar}>
        <StartStopButton
          size="small"
          variant="ghost"
          icon={busy ? Square : icon}
          busy={busy}
          onStart={start}
          onStop={stop}
        >
          {busy ? 'Stop' : label}
        </StartStopButton>
        {busy && <Spinner />}
        <CopyButton size="small" variant="ghost" text={code} />
      </div>
      {error && (
        <Callout tone="danger" role="alert">
          {error}
        </Callout>
      )}
    </>
  );
}
