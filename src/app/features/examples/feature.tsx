import { BookOpen } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { EXAMPLES_PANEL, exampleRoute } from './route.ts';

export const feature: Feature = {
  order: 10,
  routes: { example: exampleRoute },
  sidePanel: {
    id: EXAMPLES_PANEL,
    label: 'Examples',
    icon: BookOpen,
    Content: lazy(() => import('./ExamplesPanel.tsx')),
  },
  EditorNote: lazy(() => import('./ExampleNote.tsx')),
};
