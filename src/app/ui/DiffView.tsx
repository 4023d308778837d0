import { useMemo } from 'react';
import { diffText } from '../../compare/diff.ts';
import { Hint } from './index.ts';
import styles from './Lines.module.css';
import { Lines } from './Lines.tsx';

interface DiffViewProps {
  before: string;
  after: string;
  /** Names it for screen readers. */
  label: string;
}

/** Two texts as one diff, with invisible characters made visible. */
export function DiffView({ before, after, label }: DiffViewProps) {
  const lines = useMemo(() => diffText(before, after), [before, after]);
  if (lines.length === 0) return <Hint>There is no difference.</Hint>;
  return <Lines lines={lines} label={label} className={styles.framed} />;
}
