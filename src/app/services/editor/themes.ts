import type { Theme } from '../layout/theme.ts';
import type { Monaco } from './context.ts';

/** Light, then dark. Monaco takes only literal colours, so these repeat some of tokens.css. */
type Pair = [light: string, dark: string];

const TEXT: Pair = ['#1a211e', '#e4eae6'];
const MUTED: Pair = ['#646f69', '#8f9c95'];
const DELIMITER: Pair = ['#56615b', '#9ba8a1'];
const ACCENT: Pair = ['#08704a', '#5fdba2'];
const RAISED: Pair = ['#ffffff', '#1c2220'];
const BORDER: Pair = ['#d5d9d2', '#39433f'];
const CHOSEN: Pair = ['#e2f4ea', '#1d3d2f'];

export const TOKENS: Record<string, Pair> = {
  '': TEXT,
  comment: MUTED,
  keyword: ['#8a3fb5', '#d3a6f7'],
  string: ['#08704a', '#8fdcb4'],
  variable: ['#a14a0a', '#f3bd7f'],
  function: ['#1a5cb8', '#86b8ff'],
  number: ['#0a6f7c', '#6fd5e0'],
  option: ['#0a6f7c', '#6fd5e0'],
  delimiter: DELIMITER,
};

const COLORS: Record<string, Pair> = {
  focusBorder: ACCENT,
  'editor.background': ['#ffffff', '#141817'],
  'editor.foreground': TEXT,
  'editor.lineHighlightBackground': ['#f6f8f4', '#1a1f1d'],
  'editor.selectionBackground': ['#cdebdc', '#27503e'],
  'editor.inactiveSelectionBackground': ['#e6eee8', '#222f29'],
  'editorCursor.foreground': ACCENT,
  'editorLineNumber.foreground': ['#6c7771', '#7c8982'],
  'editorLineNumber.activeForeground': TEXT,
  'editorIndentGuide.background1': ['#eceee9', '#212725'],
  'editorIndentGuide.activeBackground1': BORDER,
  'editorBracketMatch.background': CHOSEN,
  'editorBracketMatch.border': BORDER,
  // The `)` of a case pattern has no partner, and is no mistake.
  'editorBracketHighlight.unexpectedBracket.foreground': DELIMITER,
  'editorError.foreground': ['#cf3128', '#ff8a80'],
  'editorWarning.foreground': ['#a86f00', '#f0c36a'],
  'scrollbarSlider.background': ['#1c2b2422', '#e4f2ea1f'],
  'editorWidget.background': RAISED,
  'editorWidget.border': BORDER,
  'editorSuggestWidget.selectedBackground': CHOSEN,
  'editorSuggestWidget.selectedForeground': TEXT,
  'editorSuggestWidget.selectedIconForeground': TEXT,
  'editorSuggestWidget.focusHighlightForeground': ACCENT,
  'list.highlightForeground': ACCENT,
  'list.activeSelectionBackground': CHOSEN,
  'list.activeSelectionForeground': TEXT,
  'input.background': ['#ffffff', '#141817'],
  'input.border': BORDER,
  'menu.background': RAISED,
  'menu.border': BORDER,
  'menu.separatorBackground': BORDER,
  'textLink.foreground': ACCENT,
};

export function editorTheme(theme: Theme): Monaco.editor.IStandaloneThemeData {
  const pick = ([light, dark]: Pair) => (theme === 'light' ? light : dark);
  return {
    base: theme === 'light' ? 'vs' : 'vs-dark',
    inherit: false,
    rules: Object.entries(TOKENS).map(([token, pair]) => ({ token, foreground: pick(pair) })),
    colors: Object.fromEntries(Object.entries(COLORS).map(([name, pair]) => [name, pick(pair)])),
  };
}
