import { askToRename, titleOf } from '../../services/projects/actions.tsx';
import { useSaving } from '../../services/projects/saving.ts';
import { useStorage } from '../../services/storage/database.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { Badge, Button } from '../../ui/index.ts';
import styles from './ProjectTitle.module.css';

export function ProjectTitle() {
  const saving = useSaving();
  const title = useWorkspace(({ project }) => titleOf(saving, project));
  const unsaved = useStorage((storage) => storage.unsaved);
  if (saving.kind === 'elsewhere') return null;

  const state = unsaved ? (
    <Badge tone="warning">Not saved</Badge>
  ) : (
    <span className={styles.state}>Saved</span>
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
      {saving.kind === 'draft' && state}
    </div>
  );
}
