import { lazy } from 'react';
import { showDialog } from '../../services/notices/store.ts';

const DescriptionDialog = lazy(() => import('./DescriptionDialog.tsx'));

export function askForDescription(): void {
  showDialog((close) => <DescriptionDialog onClose={close} />);
}
