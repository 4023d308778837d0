// What buttons and menus call. It loads at start-up, so the work itself is imported on demand.
import { deferred } from '../../../base/promises.ts';
import type { Monaco } from '../../services/editor/context.ts';
import { notifyError } from '../../services/notices/store.ts';

const editorReady = deferred<Monaco.editor.ICodeEditor>();

export function setEditor(editor: Monaco.editor.ICodeEditor): void {
  editorReady.resolve(editor);
}

export function format(): void {
  Promise.all([import('./scripts.ts'), editorReady.promise])
    .then(([{ activeScript }, editor]) => {
      // Monaco would say nothing about a file that it cannot format.
      activeScript();
      editor.trigger('bashlab', 'editor.action.formatDocument', null);
    })
    .catch(notifyError);
}

const lintActiveScript = async () => (await import('./lint.ts')).lintActiveScript();

export function lint(): void {
  lintActiveScript().catch(notifyError);
}
