import { Package } from 'lucide-react';
import { lazy } from 'react';
import { loadMounts } from '../../services/mounts/load.ts';
import { watchForMissingMounts } from '../../services/mounts/missing.ts';
import { mentionOldCopies } from '../../services/mounts/old-copies.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = {
  order: 55,
  start() {
    watchForMissingMounts();
    mentionOldCopies();
    void loadMounts();
  },
  sidePanel: {
    id: 'mounts',
    label: 'Mounts',
    icon: Package,
    Content: lazy(() => import('./MountsPanel.tsx')),
  },
};
