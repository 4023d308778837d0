import { FileSearch, FolderTree } from 'lucide-react';
import { lazy } from 'react';
import { MODIFIER } from '../../services/layout/keys.ts';
import { navigationButtonId, openPanel, useLayout } from '../../services/layout/layout.ts';
import { showDialog, useNotices } from '../../services/notices/store.ts';
import { onProjectOpen } from '../../services/workspace/lifetime.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { hasManyFiles } from '../../services/workspace/tabs.ts';
import { IconButton } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';
import { FILES_PANEL, startSearch } from './store.ts';

const QuickOpen = lazy(() => import('./QuickOpen.tsx'));

function quickOpen(): void {
  if (useNotices.getState().dialogs.length === 0) showDialog((close) => <QuickOpen onClose={close} />);
}

function shortcutFor({ key, ctrlKey, metaKey, shiftKey, altKey, target }: KeyboardEvent) {
  const element = target instanceof Element ? target : document.body;
  if (altKey || !(MODIFIER === 'Ctrl' ? ctrlKey : metaKey) || element.closest('[role="dialog"]'))
    return undefined;
  if (shiftKey) return key.toLowerCase() === 'f' ? startSearch : undefined;
  // At a prompt, Ctrl+P is the previous command.
  return key.toLowerCase() === 'p' && !(ctrlKey && element.closest('.xterm')) ? quickOpen : undefined;
}

function onKeyDown(event: KeyboardEvent): void {
  // A browser's autofill sends this event with no key.
  const shortcut = event.key && shortcutFor(event);
  if (!shortcut) return;
  event.preventDefault();
  event.stopPropagation();
  shortcut();
}

function TabActions() {
  const narrow = useLayout((layout) => layout.narrow);
  const many = useWorkspace(({ project }) => hasManyFiles(project));
  return (
    <>
      {many && <IconButton size="small" icon={FileSearch} label="Go to file" onClick={quickOpen} />}
      {narrow && (
        <IconButton
          id={navigationButtonId(FILES_PANEL)}
          size="small"
          icon={FolderTree}
          label="Files"
          onClick={() => openPanel(FILES_PANEL)}
        />
      )}
    </>
  );
}

export const feature: Feature = {
  order: 5,
  start() {
    addEventListener('keydown', onKeyDown, { capture: true });
    // The tabs of a large project do not show what it holds.
    onProjectOpen(({ project, origin }) => {
      const { narrow, panel } = useLayout.getState();
      if (hasManyFiles(project) && !narrow && !panel && origin.kind !== 'workshop') openPanel(FILES_PANEL);
    });
  },
  sidePanel: {
    id: FILES_PANEL,
    label: 'Files',
    icon: FolderTree,
    hasOwnButton: true,
    Content: lazy(() => import('./FilesPanel.tsx')),
  },
  TabActions,
};
