import { BookOpen } from 'lucide-react';
import { lazy } from 'react';
import { onProjectOpen } from '../../services/workspace/lifetime.ts';
import type { Feature } from '../feature.ts';
import { EXAMPLES_PANEL, exampleRoute } from './route.ts';
import { keepTitleTrue } from './title.ts';

export const feature: Feature = {
  order: 10,
  start: () => onProjectOpen(keepTitleTrue),
  routes: { example: exampleRoute },
  sidePanel: {
    id: EXAMPLES_PANEL,
    label: 'Examples',
    icon: BookOpen,
    Content: lazy(() => import('./ExamplesPanel.tsx')),
  },
  EditorNote: lazy(() => import('./ExampleNote.tsx')),
};
