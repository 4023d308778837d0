import { GraduationCap } from 'lucide-react';
import { lazy } from 'react';
import { ROUTES, type Source } from '../../../workshop/address.ts';
import { isPackName, isWorkshopFolder, looksLikeProgress } from '../../../workshop/file-kinds.ts';
import { registerFileKind, registerFolderKind } from '../../services/import/file-kinds.ts';
import { registerRoute } from '../../services/projects/router.ts';
import type { Feature } from '../feature.ts';
import { CheckShortcut, WorkshopTitle } from './Header.tsx';
import { useHighlighter } from './markdown/highlighter.ts';
import { WORKSHOP_PANEL } from './store.ts';

const SNIFF_BYTES = 200;

for (const kind of Object.keys(ROUTES) as Source['kind'][]) {
  registerRoute(ROUTES[kind], async (request) => (await import('./lazy.ts')).followRoute(kind, request));
}

registerFileKind({
  matches: (file) => isPackName(file.name),
  open: async (files) => (await import('./lazy.ts')).openPacks(files),
});

registerFileKind({
  matches: async (file) => looksLikeProgress(await file.slice(0, SNIFF_BYTES).text()),
  open: async (files) => (await import('./lazy.ts')).showClassTable(files),
});

registerFolderKind({
  matches: isWorkshopFolder,
  open: async (tree) => (await import('./lazy.ts')).openFolder(tree),
});

export const feature: Feature = {
  order: 30,
  setUpEditor: ({ monaco }) => useHighlighter.setState({ monaco }),
  sidePanel: {
    id: WORKSHOP_PANEL,
    label: 'Workshops',
    icon: GraduationCap,
    wide: true,
    Content: lazy(async () => ({ default: (await import('./lazy.ts')).WorkshopPanel })),
  },
  Title: WorkshopTitle,
  RunActions: CheckShortcut,
};
