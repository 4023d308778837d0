import { Text } from 'lucide-react';
import { lazy } from 'react';
import { useWorkspace } from '../../services/workspace/store.ts';
import { MenuItem } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';
import { askForDescription } from './actions.tsx';

const DescriptionNote = lazy(() => import('./DescriptionNote.tsx'));

function Note() {
  const key = useWorkspace((state) => state.key);
  const description = useWorkspace(({ project }) => project.description);
  return description && <DescriptionNote key={key} description={description} />;
}

function DescribeItem() {
  // A step has its lesson.
  const isStep = useWorkspace(({ origin }) => origin.kind === 'workshop');
  return (
    <MenuItem icon={Text} disabled={isStep} onSelect={askForDescription}>
      Describe this project…
    </MenuItem>
  );
}

export const feature: Feature = { order: 15, EditorNote: Note, MenuItems: DescribeItem };
