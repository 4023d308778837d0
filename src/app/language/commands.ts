// What buttons and menus call. It loads at start-up, so the work itself is imported on demand.
import type { Monaco } from '../editor/context.ts';
import { notifyError } from '../notices/store.ts';

let provideEditor: (editor: Monaco.editor.ICodeEditor) => void;
const editorReady = new Promise<Monaco.editor.ICodeEditor>((resolve) => {
  provideEditor = resolve;
});

export function setEditor(editor: Monaco.editor.ICodeEditor): void {
  provideEditor(editor);
}

export function format(): void {
  Promise.all([import('./scripts.ts'), editorReady])
    .then(([{ activeScript }, editor]) => {
      // Monaco would say nothing about a file that it cannot format.
      activeScript();
      editor.trigger('bashlab', 'editor.action.formatDocument', null);
    })
    .catch(notifyError);
}

export function lint(): void {
  import('./lint.ts').then((module) => module.lintActiveScript()).catch(notifyError);
}
