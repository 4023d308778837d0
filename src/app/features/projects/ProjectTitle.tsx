import { askToRename, titleOf } from '../../services/projects/actions.tsx';
import { useSaving } from '../../services/projects/saving.ts';
import { useStorage } from '../../services/storage/database.ts';
import { MAY_BE_CLEARED } from '../../services/storage/StorageNote.tsx';
import { describeLeftOut } from '../../services/terminal/left-out.ts';
import { useTerminal } from '../../services/terminal/store.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { Badge, Button } from '../../ui/index.ts';
import styles from './ProjectTitle.module.css';

export function ProjectTitle() {
  const saving = useSaving();
  const title = useWorkspace(({ project }) => titleOf(saving, project));
  const { unsaved, isLasting } = useStorage();
  const leftOut = useTerminal((terminal) => describeLeftOut(terminal.leftOut));
  if (saving.kind === 'elsewhere') return null;

  const state =
    unsaved || saving.kind === 'deleted' ? (
      <Badge tone="warning">Not saved</Badge>
    ) : leftOut ? (
      <Badge tone="warning" title={leftOut}>
        Partly saved
      </Badge>
    ) : (
      <span className={styles.state} title={isLasting ? undefined : MAY_BE_CLEARED}>
        Saved
      </span>
    );
  return (
    <div className={styles.title}>
      <Button
        variant="ghost"
        className={styles.name}
        aria-label={`Rename project: ${title}`}
        title="Rename"
        onClick={askToRename}
      >
        {title}
      </Button>
      {saving.kind !== 'template' && state}
    </div>
  );
}
