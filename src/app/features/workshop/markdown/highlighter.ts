import { create } from 'zustand';
import type { Monaco } from '../../../services/editor/context.ts';

/** Lessons borrow the editor's tokenizer once it has loaded, and are plain until then. */
export const useHighlighter = create<{ monaco?: typeof Monaco }>(() => ({}));
