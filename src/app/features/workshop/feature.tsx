import { GraduationCap } from 'lucide-react';
import { lazy } from 'react';
import { ROUTES, type Source } from '../../../workshop/address.ts';
import { isPackName, isWorkshopFolder, looksLikeProgress } from '../../../workshop/file-kinds.ts';
import type { Route } from '../../services/projects/router.ts';
import { onProjectOpen } from '../../services/workspace/lifetime.ts';
import type { Feature } from '../feature.ts';
import { CheckShortcut, WorkshopTitle } from './Header.tsx';
import { useHighlighter } from './markdown/highlighter.ts';
import { leaveWorkshop, WORKSHOP_PANEL } from './model/store.ts';

const SNIFF_BYTES = 200;

const routes = (Object.keys(ROUTES) as Source['kind'][]).map((kind): [string, Route] => [
  ROUTES[kind],
  async (request) => (await import('./lazy.ts')).followRoute(kind, request),
]);

export const feature: Feature = {
  order: 30,
  start: () => onProjectOpen(({ origin }) => origin.kind !== 'workshop' && leaveWorkshop()),
  routes: Object.fromEntries(routes),
  fileKinds: [
    {
      matches: (file) => isPackName(file.name),
      open: async (files) => (await import('./lazy.ts')).openPacks(files),
    },
    {
      matches: async (file) => looksLikeProgress(await file.slice(0, SNIFF_BYTES).text()),
      open: async (files) => (await import('./lazy.ts')).showClassTable(files),
    },
  ],
  folderKinds: [
    {
      matches: isWorkshopFolder,
      open: async (tree, _name, from) => (await import('./lazy.ts')).openFolder(tree, from),
    },
  ],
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
