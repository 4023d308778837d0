import { GitCompareArrows } from 'lucide-react';
import { lazy } from 'react';
import { Button } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';
import { COMPARE_TAB, startComparison, stopComparison, useCompare } from './store.ts';

function CompareButton() {
  return (
    <Button
      compact
      icon={GitCompareArrows}
      title="Run on every bash and show the differences"
      onClick={startComparison}
    >
      Compare
    </Button>
  );
}

export const feature: Feature = {
  order: 20,
  stop: () => useCompare.getState().busy && stopComparison(),
  RunActions: CompareButton,
  outputTab: {
    id: COMPARE_TAB,
    label: 'Compare',
    icon: GitCompareArrows,
    Content: lazy(() => import('./CompareTab.tsx')),
  },
};
