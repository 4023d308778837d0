// Colours only. Monaco's own shell grammar knows no here-documents, and no expansions inside strings.
import type { Monaco } from '../../services/editor/context.ts';

const KEYWORDS = 'case coproc do done elif else esac fi for function if in select then time until while';
const BUILTINS = `alias bg bind break builtin caller cd command compgen complete continue declare dirs disown echo enable
  eval exec exit export false fg getopts hash help history jobs kill let local mapfile popd printf pushd pwd read
  readarray readonly return set shift shopt source test trap true type typeset ulimit umask unalias unset wait`;

export const shellGrammar: Monaco.languages.IMonarchLanguage = {
  defaultToken: '',
  keywords: KEYWORDS.split(/\s+/),
  builtins: BUILTINS.split(/\s+/),
  tokenizer: {
    root: [
      [/^\s*#.*/, 'comment'],
      [/\s+#.*/, 'comment'],
      [/\s+--?[a-zA-Z][\w-]*/, 'option'],
      [/<<</, 'delimiter'],
      [/<<-?\s*(?:['"]|\\)([\w.-]+)['"]?/, { token: 'string', next: '@quotedDocumentLine.$1' }],
      [/<<-?\s*([a-zA-Z_][\w.-]*)/, { token: 'string', next: '@documentLine.$1' }],
      [/\(\(/, 'delimiter', '@arithmetic'],
      { include: '@quoted' },
      [/[a-zA-Z_]\w*(?=(?:\[[^\]]*\])?\+?=)/, 'variable'],
      [/[a-zA-Z_][\w:.-]*(?=\s*\(\))/, 'function'],
      [/\d+(?![\w./-])/, 'number'],
      [/[\w./][\w:./#-]*/, { cases: { '@keywords': 'keyword', '@builtins': 'function', '@default': '' } }],
      [/[{}()[\];|&<>=!+]/, 'delimiter'],
    ],
    quoted: [
      [/\$'/, 'string', '@escapedString'],
      [/'/, 'string', '@plainString'],
      [/"/, 'string', '@string'],
      { include: '@expansion' },
    ],
    expansion: [
      [/\\./, 'number'],
      [/\$\(\(/, 'variable', '@arithmetic'],
      [/\$\(/, 'variable', '@substitution'],
      [/\$\{/, 'variable', '@parameter'],
      [/\$(?:[a-zA-Z_]\w*|[\d@*#?$!-])/, 'variable'],
    ],
    plainString: [
      [/[^']+/, 'string'],
      [/'/, 'string', '@pop'],
    ],
    escapedString: [
      [/\\./, 'number'],
      [/'/, 'string', '@pop'],
      [/./, 'string'],
    ],
    string: [[/"/, 'string', '@pop'], { include: '@expansion' }, [/[^"$\\]+|./, 'string']],
    parameter: [[/\}/, 'variable', '@pop'], { include: '@quoted' }, [/./, 'variable']],
    substitution: [
      [/\)/, 'variable', '@pop'],
      [/\((?!\()/, 'delimiter', '@parentheses'],
      { include: '@root' },
    ],
    parentheses: [[/\)/, 'delimiter', '@pop'], [/\((?!\()/, 'delimiter', '@push'], { include: '@root' }],
    arithmetic: [[/\)\)?/, 'delimiter', '@pop'], { include: '@terms' }],
    group: [[/\)/, 'delimiter', '@pop'], { include: '@terms' }],
    terms: [
      [/\(/, 'delimiter', '@group'],
      { include: '@quoted' },
      [/\d[\w#]*/, 'number'],
      [/\w+/, 'variable'],
      [/./, 'delimiter'],
    ],
    documentLine: [[/^/, { token: '@rematch', switchTo: '@document.$S2' }], { include: '@root' }],
    quotedDocumentLine: [[/^/, { token: '@rematch', switchTo: '@quotedDocument.$S2' }], { include: '@root' }],
    document: [{ include: '@documentEnd' }, { include: '@expansion' }, [/[^$\\]+|./, 'string']],
    quotedDocument: [{ include: '@documentEnd' }, [/.+/, 'string']],
    documentEnd: [
      [/^\t*([\w.-]+)$/, { cases: { '$1==$S2': { token: 'string', next: '@pop' }, '@default': 'string' } }],
    ],
  },
};

const PAIRS: [string, string][] = [
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
];
const QUOTES = ['"', "'", '`'];

export const shellConfiguration: Monaco.languages.LanguageConfiguration = {
  comments: { lineComment: '#' },
  brackets: PAIRS,
  colorizedBracketPairs: [],
  autoClosingPairs: [
    ...PAIRS.map(([open, close]) => ({ open, close })),
    ...QUOTES.map((quote) => ({ open: quote, close: quote, notIn: ['string', 'comment'] })),
  ],
  indentationRules: {
    increaseIndentPattern: /^[^#]*(\b(then|do|else)|\bcase\b.*\bin|[{(])\s*$/,
    decreaseIndentPattern: /^\s*((fi|done|else|elif|esac)\b|[})])/,
  },
};
