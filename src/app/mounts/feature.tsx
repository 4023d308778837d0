import { Package } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { followLibraries } from './follow.ts';
import { loadLibraries } from './saved.ts';

export const feature: Feature = {
  order: 55,
  start() {
    followLibraries();
    void loadLibraries();
  },
  sidePanel: {
    id: 'mounts',
    label: 'Mounts',
    icon: Package,
    Content: lazy(() => import('./MountsPanel.tsx')),
  },
};
