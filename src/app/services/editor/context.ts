import type * as Monaco from 'monaco-editor/editor.js';
import type { ReadOnlyDocument } from '../workspace/store.ts';

export type { Monaco };

/** The language id of every shell script. Other files are `'plaintext'`. */
export const SHELL_LANGUAGE = 'shell';

/** What a feature gets of the editor. Import Monaco's types only: its code loads lazily. */
export interface EditorContext {
  monaco: typeof Monaco;
  editor: Monaco.editor.IStandaloneCodeEditor;
  /** A project file's relative path, or a read-only document's absolute one. */
  pathOf(model: Monaco.editor.ITextModel): string;
  /** The address of a project file, to return from a definition provider. */
  fileUri(path: string): Monaco.Uri;
  /** The same for a file outside the project. Going there opens it in a read-only tab. */
  documentUri(document: ReadOnlyDocument): Monaco.Uri;
}
