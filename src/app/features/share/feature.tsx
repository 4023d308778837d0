import { Share2 } from 'lucide-react';
import { lazy } from 'react';
import { showDialog } from '../../services/notices/store.ts';
import { Button } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';

const ShareDialog = lazy(() => import('./ShareDialog.tsx'));

function ShareButton() {
  return (
    <Button compact icon={Share2} onClick={() => showDialog((close) => <ShareDialog onClose={close} />)}>
      Share
    </Button>
  );
}

export const feature: Feature = { order: 70, HeaderActions: ShareButton };
