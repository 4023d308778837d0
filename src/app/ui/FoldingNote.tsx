import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from './Button.tsx';
import styles from './FoldingNote.module.css';
import { InlineProse, Prose } from './Prose.tsx';

interface FoldingNoteProps {
  label: string;
  /** Markdown: a paragraph that always shows. */
  summary?: string;
  /** Markdown: what folds away. */
  details: string;
  /** What the button shows or hides, as in "the explanation". */
  noun: string;
  startsFolded: boolean;
  /** Small icon buttons. */
  actions?: ReactNode;
}

/** A strip of text above the editor. */
export function FoldingNote({ label, summary, details, noun, startsFolded, actions }: FoldingNoteProps) {
  const [unfolded, setUnfolded] = useState(!startsFolded);
  return (
    <section aria-label={label} className={styles.note}>
      <div className={styles.text}>
        {summary && (
          <p className={styles.summary}>
            <InlineProse text={summary} />
          </p>
        )}
        {unfolded && details && <Prose text={details} className={styles.details} />}
      </div>
      <div className={styles.buttons}>
        {actions}
        {details && (
          <IconButton
            size="small"
            icon={unfolded ? ChevronUp : ChevronDown}
            label={`${unfolded ? 'Hide' : 'Show'} ${noun}`}
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          />
        )}
      </div>
    </section>
  );
}
