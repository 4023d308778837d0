import { X } from 'lucide-react';
import { closePanel, navigationButtonId, useLayout } from '../services/layout/layout.ts';
import { Boundary, IconButton, Loading, Pane, PaneBar } from '../ui/index.ts';
import styles from './Panes.module.css';
import { rescueFocus } from './rescue-focus.ts';
import { sidePanels } from './slots/features.ts';
import { useVisited } from './use-visited.ts';

function close(id: string): void {
  closePanel();
  // On a phone the button can lie under the panel, which must have gone first.
  queueMicrotask(() => document.getElementById(navigationButtonId(id))?.focus());
}

export function SidePane() {
  const open = useLayout((layout) => layout.panel);
  const visited = useVisited(open);
  return sidePanels
    .filter(({ id }) => visited.includes(id))
    .map(({ id, label, Content }) => (
      <Pane key={id} ref={rescueFocus} aria-label={label} hidden={id !== open} className={styles.side}>
        <PaneBar>
          <h2 className={styles.heading}>{label}</h2>
          <IconButton size="small" icon={X} label={`Close ${label}`} onClick={() => close(id)} />
        </PaneBar>
        <div className={styles.sideContent}>
          <Boundary loading={<Loading />}>
            <Content />
          </Boundary>
        </div>
      </Pane>
    ));
}
