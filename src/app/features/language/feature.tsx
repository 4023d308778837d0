import { ListChecks, ScanSearch, WandSparkles } from 'lucide-react';
import { lazy } from 'react';
import { MenuItem } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';
import { format, lint } from './commands.ts';
import { LanguageStatus } from './LanguageStatus.tsx';
import { PROBLEMS_TAB } from './store.ts';

function LanguageItems() {
  return (
    <>
      <MenuItem icon={WandSparkles} onSelect={format}>
        Format
      </MenuItem>
      <MenuItem icon={ScanSearch} onSelect={lint}>
        Run ShellCheck
      </MenuItem>
    </>
  );
}

export const feature: Feature = {
  order: 25,
  setUpEditor: async (context) => (await import('./editor/set-up.ts')).setUpLanguage(context),
  outputTab: {
    id: PROBLEMS_TAB,
    label: 'Problems',
    icon: ListChecks,
    Content: lazy(() => import('./ProblemsTab.tsx')),
  },
  StatusStart: LanguageStatus,
  MenuItems: LanguageItems,
};
