import type { Monaco } from '../../../services/editor/context.ts';
import { createStore } from '../../../services/state/stores.ts';

/** Lessons borrow the editor's tokenizer once it has loaded, and are plain until then. */
export const useHighlighter = createStore<{ monaco?: typeof Monaco }>('highlighter', () => ({}));
