import { Package } from 'lucide-react';
import { lazy } from 'react';
import { watchForMissingMounts } from '../../services/mounts/missing.ts';
import { loadMounts } from '../../services/mounts/saved.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = {
  order: 55,
  start() {
    watchForMissingMounts();
    void loadMounts();
  },
  sidePanel: {
    id: 'mounts',
    label: 'Mounts',
    icon: Package,
    Content: lazy(() => import('./MountsPanel.tsx')),
  },
};
