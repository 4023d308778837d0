import { type EditorContext, type Monaco, SHELL_LANGUAGE } from '../../services/editor/context.ts';
import { type NameAtCursor, nameAt, usesLibrary } from './cursor.ts';

type Help = typeof import('./editor-help.ts');

export interface HelpRequest extends EditorContext {
  model: Monaco.editor.ITextModel;
  word: NameAtCursor;
  range: Monaco.IRange;
}

/** Completion, hover and go to definition. The reference is fetched only for a script that turns to the library. */
export function addLibraryHelp(context: EditorContext): void {
  const provider =
    <T>(answer: (help: Help, request: HelpRequest) => T) =>
    async (model: Monaco.editor.ITextModel, { lineNumber, column }: Monaco.IPosition) => {
      const word = nameAt(model.getLineContent(lineNumber), column);
      if (!word || !(word.name.includes('::') || usesLibrary(model.getLinesContent()))) return undefined;
      const range = new context.monaco.Range(lineNumber, word.start, lineNumber, word.end);
      return answer(await import('./editor-help.ts'), { ...context, model, word, range });
    };

  const { languages } = context.monaco;
  languages.registerCompletionItemProvider(SHELL_LANGUAGE, {
    triggerCharacters: [':'],
    provideCompletionItems: provider((help, request) => help.complete(request)),
  });
  languages.registerHoverProvider(SHELL_LANGUAGE, {
    provideHover: provider((help, request) => help.hover(request)),
  });
  languages.registerDefinitionProvider(SHELL_LANGUAGE, {
    provideDefinition: provider((help, request) => help.define(request)),
  });
}
