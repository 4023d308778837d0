import { createStore } from '../../services/state/stores.ts';

export const LIBRARY_PANEL = 'library';

interface ReferenceState {
  query: string;
  /** The module being read, or none for the list of them. */
  module?: string;
  /** The function that is unfolded. */
  unfolded?: string;
}

export const useReference = createStore<ReferenceState>('reference', () => ({ query: '' }));
