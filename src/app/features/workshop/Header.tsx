import { ListChecks } from 'lucide-react';
import { openPanel, useLayout } from '../../services/layout/layout.ts';
import { notifyError } from '../../services/notices/store.ts';
import { Button } from '../../ui/index.ts';
import styles from './learn/Workshop.module.css';
import { useWorkshop, WORKSHOP_PANEL } from './model/store.ts';

const checkStep = async () => (await import('./lazy.ts')).checkStep();

export function WorkshopTitle() {
  const title = useWorkshop(({ place }) => place?.workshop.title);
  if (!title) return null;
  return (
    <Button variant="ghost" className={styles.headerTitle} onClick={() => openPanel(WORKSHOP_PANEL)}>
      {title}
    </Button>
  );
}

/** For when the lesson and its own button are out of sight, as on a phone. */
export function CheckShortcut() {
  const hasCheck = useWorkshop(({ place, page }) => page === 'step' && Boolean(place?.step.exercise));
  const lessonHidden = useLayout(({ panel }) => panel !== WORKSHOP_PANEL);
  if (!hasCheck || !lessonHidden) return null;

  function check() {
    openPanel(WORKSHOP_PANEL);
    checkStep().catch(notifyError);
  }
  return (
    <Button compact icon={ListChecks} onClick={check}>
      Check
    </Button>
  );
}
