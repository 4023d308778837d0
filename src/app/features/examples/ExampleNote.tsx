import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState } from 'react';
import { useLayout } from '../../services/layout/layout.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { IconButton } from '../../ui/index.ts';
import { InlineProse, Prose } from '../../ui/Prose.tsx';
import styles from './ExampleNote.module.css';
import { useOpenExample } from './route.ts';
import { isEditOf } from './title.ts';

/** Explains the open example, until another script replaces it. On a phone it starts folded, to leave the editor its room. */
export default function ExampleNote() {
  const example = useOpenExample();
  const [unfolded, setUnfolded] = useState(() => !useLayout.getState().narrow);
  const isReplaced = useWorkspace(({ project }) => example && !isEditOf(project, example.project));
  if (!example || isReplaced) return null;
  return (
    <section aria-label="About this example" className={styles.note}>
      <div className={styles.text}>
        <p className={styles.summary}>
          <InlineProse text={example.summary} />
        </p>
        {unfolded && <Prose text={example.explanation} className={styles.explanation} />}
      </div>
      <IconButton
        size="small"
        icon={unfolded ? ChevronUp : ChevronDown}
        label={unfolded ? 'Hide the explanation' : 'Show the explanation'}
        aria-expanded={unfolded}
        className={styles.toggle}
        onClick={() => setUnfolded(!unfolded)}
      />
    </section>
  );
}
