import { type EditorContext, type Monaco, SHELL_LANGUAGE } from '../../services/editor/context.ts';
import { editorTheme } from '../../services/editor/themes.ts';
import { CODE_FONT, codeFontSize } from '../../services/layout/code-font.ts';
import { useLayout } from '../../services/layout/layout.ts';
import { usePreferences } from '../../services/layout/preferences.ts';
import { useTheme } from '../../services/layout/theme.ts';
import { notify, notifyError } from '../../services/notices/store.ts';
import { onProjectOpen } from '../../services/workspace/lifetime.ts';
import {
  findFile,
  hasProject,
  openDocument,
  showFile,
  useWorkspace,
} from '../../services/workspace/store.ts';
import { features } from '../slots/features.ts';
import { drawMarkers } from './draw-markers.ts';
import { shellConfiguration, shellGrammar } from './grammar.ts';
import { documentUri, forgetModels, knownDocument, modelOf, pathOf, updateModels, uriOf } from './models.ts';
import { monaco } from './monaco.ts';

type Editor = Monaco.editor.IStandaloneCodeEditor;

const OPTIONS: Monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  // A real text area, which more browsers, phone keyboards and assistive tools know how to drive.
  editContext: false,
  fontFamily: CODE_FONT,
  lineHeight: 1.6,
  tabSize: 2,
  padding: { top: 12, bottom: 12 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 16,
  folding: false,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  renderLineHighlightOnlyWhenFocus: true,
  renderFinalNewline: 'on',
  wordBasedSuggestions: 'off',
  // A line ends with Enter, and `fi` must not become `find`.
  acceptSuggestionOnEnter: 'off',
  autoIndent: 'full',
};

function applySettings(editor: Editor): void {
  const { narrow } = useLayout.getState();
  monaco.editor.setTheme(`bashlab-${useTheme.getState().theme}`);
  editor.updateOptions({
    fontSize: codeFontSize(),
    wordWrap: narrow ? 'on' : 'off',
    lineNumbersMinChars: narrow ? 3 : 4,
    accessibilitySupport: usePreferences.getState().screenReader ? 'on' : 'auto',
  });
}

/** The cursor and scroll position of each file that is not in view. */
const viewStates = new WeakMap<Monaco.editor.ITextModel, Monaco.editor.ICodeEditorViewState | null>();

function showActiveFile(editor: Editor): void {
  const { activePath, reveal } = useWorkspace.getState();
  const shown = editor.getModel();
  const model = hasProject() ? modelOf(activePath) : null;
  if (model !== shown) {
    if (shown) viewStates.set(shown, editor.saveViewState());
    editor.setModel(model);
    editor.restoreViewState((model && viewStates.get(model)) ?? null);
    editor.updateOptions({
      readOnly: !findFile(activePath),
      ariaLabel: `Editor, ${activePath}. To leave it, press F6, or Escape and then Tab.`,
    });
  }
  if (!reveal) return;
  useWorkspace.setState({ reveal: null });
  if (reveal !== 'as-left') {
    const position = { lineNumber: reveal.line, column: reveal.column ?? 1 };
    editor.setPosition(position);
    editor.revealPositionInCenterIfOutsideViewport(position);
  }
  // By then a dialog or a phone's panel that was in the way has gone.
  requestAnimationFrame(() => editor.focus());
}

/** Go to Definition, in another file. */
function openElsewhere(_: unknown, uri: Monaco.Uri, place?: Monaco.IRange | Monaco.IPosition): boolean {
  const path = pathOf({ uri });
  const start = place && ('lineNumber' in place ? place : monaco.Range.getStartPosition(place));
  const position = { line: start?.lineNumber ?? 1, column: start?.column };
  const document = knownDocument(path);
  if (document) openDocument(document, position);
  else if (findFile(path)) showFile(path, position);
  else return false;
  return true;
}

/** Puts the page's one editor in `element`, where it stays for as long as the page does. */
export function createEditor(element: HTMLElement): void {
  monaco.languages.register({ id: SHELL_LANGUAGE });
  monaco.languages.setMonarchTokensProvider(SHELL_LANGUAGE, shellGrammar);
  monaco.languages.setLanguageConfiguration(SHELL_LANGUAGE, shellConfiguration);
  for (const theme of ['light', 'dark'] as const)
    monaco.editor.defineTheme(`bashlab-${theme}`, editorTheme(theme));
  monaco.editor.registerEditorOpener({ openCodeEditor: openElsewhere });

  const editor = monaco.editor.create(element, OPTIONS);
  editor.addCommand(monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyS, () =>
    notify('There is no need to save: that happens as you type.'),
  );
  applySettings(editor);
  for (const store of [useTheme, usePreferences, useLayout]) store.subscribe(() => applySettings(editor));

  drawMarkers();
  // Subscribed first, so that a new project never inherits the undo history of the last.
  onProjectOpen(forgetModels);
  useWorkspace.subscribe(() => {
    updateModels();
    showActiveFile(editor);
  });
  updateModels();
  showActiveFile(editor);

  const context: EditorContext = { monaco, editor, pathOf, fileUri: uriOf, documentUri };
  for (const feature of features) Promise.resolve(context).then(feature.setUpEditor).catch(notifyError);
}
