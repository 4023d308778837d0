import { FolderOpen } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { titleOf } from './actions.tsx';
import { ProjectTitle } from './ProjectTitle.tsx';
import { startRouter } from './router.ts';
import { startSaving, useSession } from './session.ts';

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
