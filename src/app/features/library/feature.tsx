import { Library, Package } from 'lucide-react';
import { lazy } from 'react';
import { notifyError } from '../../services/notices/store.ts';
import { MenuItem } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';
import { addLibraryHelp } from './editor.ts';
import { LIBRARY_PANEL } from './store.ts';

const downloadBundle = async () => (await import('./download-bundle.ts')).downloadBundle();

function BundleItem() {
  return (
    <MenuItem icon={Package} onSelect={() => downloadBundle().catch(notifyError)}>
      Download as one script
    </MenuItem>
  );
}

export const feature: Feature = {
  order: 30,
  routes: { library: async (request) => (await import('./route.ts')).libraryRoute(request) },
  setUpEditor: addLibraryHelp,
  sidePanel: {
    id: LIBRARY_PANEL,
    label: 'Library',
    icon: Library,
    wide: true,
    Content: lazy(() => import('./LibraryPanel.tsx')),
  },
  MenuItems: BundleItem,
};
