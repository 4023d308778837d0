import { useStorage } from '../storage/database.ts';
import { Badge, Button } from '../ui/index.ts';
import { useWorkspace } from '../workspace/store.ts';
import { askToRename, titleOf } from './actions.tsx';
import styles from './ProjectTitle.module.css';
import { useSession } from './session.ts';

export function ProjectTitle() {
  const session = useSession();
  const title = useWorkspace(({ project }) => titleOf(session, project));
  const unsaved = useStorage((storage) => storage.unsaved);
  if (session.kind === 'foreign') return null;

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
      {session.kind === 'draft' && state}
    </div>
  );
}
