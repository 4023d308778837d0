import { BookOpen } from 'lucide-react';
import { lazy } from 'react';
import { registerRoute } from '../../services/projects/router.ts';
import type { Feature } from '../feature.ts';
import { EXAMPLES_PANEL, exampleRoute } from './route.ts';

registerRoute('example', exampleRoute);

export const feature: Feature = {
  order: 10,
  sidePanel: {
    id: EXAMPLES_PANEL,
    label: 'Examples',
    icon: BookOpen,
    Content: lazy(() => import('./ExamplesPanel.tsx')),
  },
  EditorNote: lazy(() => import('./ExampleNote.tsx')),
};
