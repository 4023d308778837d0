import { type EditorContext, SHELL_LANGUAGE } from '../../../services/editor/context.ts';
import { lint, setEditor } from '../commands.ts';
import { watchProject } from '../watch.ts';
import { completionProvider } from './completion.ts';
import { fixProvider, formatProvider } from './edits.ts';
import { definitionProvider, hoverProvider } from './hover.ts';

export function setUpLanguage(context: EditorContext): void {
  const { languages } = context.monaco;
  languages.registerCompletionItemProvider(SHELL_LANGUAGE, completionProvider(context));
  languages.registerHoverProvider(SHELL_LANGUAGE, hoverProvider(context));
  languages.registerDefinitionProvider(SHELL_LANGUAGE, definitionProvider(context));
  languages.registerDocumentFormattingEditProvider(SHELL_LANGUAGE, formatProvider);
  languages.registerCodeActionProvider(SHELL_LANGUAGE, fixProvider(context));
  context.editor.addAction({
    id: 'bashlab.shellcheck',
    label: 'Run ShellCheck',
    contextMenuGroupId: '1_modification',
    run: lint,
  });
  setEditor(context.editor);
  watchProject();
}
