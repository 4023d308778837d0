import { FolderOpen } from 'lucide-react';
import { lazy } from 'react';
import { titleOf } from '../../services/projects/actions.tsx';
import { useSaving } from '../../services/projects/saving.ts';
import type { Feature } from '../feature.ts';
import { ProjectTitle } from './ProjectTitle.tsx';

/** Tells the browser's tabs and history entries apart. */
function nameDocument(): void {
  const saving = useSaving.getState();
  const title = saving.kind === 'elsewhere' ? 'Bashlab' : `${titleOf(saving)} · Bashlab`;
  if (document.title !== title) document.title = title;
}

export const feature: Feature = {
  order: 50,
  start() {
    useSaving.subscribe(() => queueMicrotask(nameDocument));
  },
  sidePanel: {
    id: 'projects',
    label: 'Projects',
    icon: FolderOpen,
    Content: lazy(() => import('./ProjectsPanel.tsx')),
  },
  Title: ProjectTitle,
};
