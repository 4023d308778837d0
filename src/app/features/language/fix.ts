import type { Edit } from '../../../compat/shellcheck.ts';
import { fixPasteProblems } from '../../../files/paste.ts';
import { announce } from '../../services/notices/store.ts';
import { writeFiles } from '../../services/workspace/files.ts';
import { findFile, showFile } from '../../services/workspace/store.ts';

/** ShellCheck's edits, which follow the text as it changes, or all the damage from copying, as quotes come in pairs. */
export type Fix = readonly Edit[] | 'pasted';

function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b.pos - a.pos || b.end - a.end)
    .reduce((edited, edit) => edited.slice(0, edit.pos) + edit.text + edited.slice(edit.end), text);
}

export function applyFix(path: string, fix: Fix): void {
  const content = findFile(path)?.content;
  if (typeof content !== 'string') return;
  const mark = content.startsWith('\ufeff') ? '\ufeff' : '';
  const text = content.slice(mark.length);
  // The file is shown first, so that the editor's Undo holds the change.
  showFile(path);
  const fixed = fix === 'pasted' ? fixPasteProblems(text) : applyEdits(text, fix);
  if (writeFiles({ path, content: mark + fixed })) announce('Fixed. Undo in the editor takes it back.');
}
