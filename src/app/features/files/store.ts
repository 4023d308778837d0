import { openPanel } from '../../services/layout/layout.ts';
import { createStore } from '../../services/state/stores.ts';

export const FILES_PANEL = 'files';

interface FilesState {
  /** What is searched for. While it is empty, the panel shows the tree. */
  query: string;
  /** The search field is asked to take the focus. It clears the request once it has. */
  wantsFocus: boolean;
}

export const useFiles = createStore<FilesState>('files', () => ({ query: '', wantsFocus: false }));

export function startSearch(): void {
  useFiles.setState({ wantsFocus: true });
  openPanel(FILES_PANEL);
}
