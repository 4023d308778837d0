import { BookOpen } from 'lucide-react';
import { lazy } from 'react';
import { onProjectOpen } from '../../services/workspace/lifetime.ts';
import type { Feature } from '../feature.ts';
import { EXAMPLES_PANEL, exampleRoute, useOpenExample } from './route.ts';
import { keepTitleTrue } from './title.ts';

const ExampleNote = lazy(() => import('./ExampleNote.tsx'));

/** The note brings a Markdown reader with it, which other projects need not wait for. */
function Note() {
  return useOpenExample() && <ExampleNote />;
}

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
  EditorNote: Note,
};
