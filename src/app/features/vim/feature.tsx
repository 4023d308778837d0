import type { EditorContext } from '../../services/editor/context.ts';
import { usePreferences } from '../../services/layout/preferences.ts';
import { notifyError } from '../../services/notices/store.ts';
import type { Feature } from '../feature.ts';

const STATUS_ID = 'vim-status';

function followPreference({ editor }: EditorContext): void {
  let session: AbortController | undefined;
  async function apply(): Promise<void> {
    const isWanted = usePreferences.getState().vimKeys;
    if (isWanted === (session !== undefined)) return;
    session?.abort();
    session = isWanted ? new AbortController() : undefined;
    const signal = session?.signal;
    const status = document.getElementById(STATUS_ID);
    if (signal && status) (await import('./vim.ts')).startVim(editor, status, signal);
  }
  usePreferences.subscribe(() => apply().catch(notifyError));
  apply().catch(notifyError);
}

export const feature: Feature = {
  order: 95,
  setUpEditor: followPreference,
  EditorFooter: () => <div id={STATUS_ID} hidden />,
};
