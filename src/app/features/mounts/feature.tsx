import { Package } from 'lucide-react';
import { lazy } from 'react';
import { followLibraries } from '../../services/mounts/missing.ts';
import { loadLibraries } from '../../services/mounts/saved.ts';
import type { Feature } from '../feature.ts';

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
