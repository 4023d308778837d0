import { FolderOpen } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { ProjectTitle } from './ProjectTitle.tsx';
import { startRouter } from './router.ts';
import { startSaving } from './session.ts';

export const feature: Feature = {
  order: 50,
  start() {
    startSaving();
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
