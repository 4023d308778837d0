import { FolderOpen } from 'lucide-react';
import { lazy } from 'react';
import { titleOf } from '../../services/projects/actions.tsx';
import { startRouter } from '../../services/projects/router.ts';
import { startSaving, useSession } from '../../services/projects/saving.ts';
import type { Feature } from '../feature.ts';
import { ProjectTitle } from './ProjectTitle.tsx';

/** Tells the browser's tabs and history entries apart. */
function nameDocument(): void {
  const session = useSession.getState();
  const title = session.kind === 'foreign' ? 'Bashlab' : `${titleOf(session)} · Bashlab`;
  if (document.title !== title) document.title = title;
}

export const feature: Feature = {
  order: 50,
  start() {
    startSaving();
    useSession.subscribe(() => queueMicrotask(nameDocument));
    return startRouter();
  },
  sidePanel: {
    id: 'projects',
    label: 'Projects',
    icon: FolderOpen,
    Content: lazy(() => import('./ProjectsPanel.tsx')),
  },
  Title: ProjectTitle,
};
