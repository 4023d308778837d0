import { BUILTINS, KEYWORDS } from '../../../../compat/builtins.ts';
import { SHELL_OPTIONS } from '../../../../compat/features/shell-options.ts';
import type { EditorContext, Monaco } from '../../../services/editor/context.ts';
import { type Wanted, wantedAfter } from './cursor.ts';
import { visibleFrom } from './definitions.ts';
import { describeCommand, describeDefinition, describeVariable } from './describe.ts';
import { SHELL_VARIABLES } from './shell-variables.ts';

interface Offer {
  name: string;
  icon: keyof typeof Monaco.languages.CompletionItemKind;
  origin: string;
  documentation?: string;
}

/** Offered so that a finished `fi` or `done` is its own best match. */
const CLOSING_WORDS = ['do', 'done', 'elif', 'else', 'esac', 'fi', 'then'];
const OLD_SHELL_OPTIONS = [
  'dotglob',
  'expand_aliases',
  'extglob',
  'failglob',
  'nocaseglob',
  'nocasematch',
  'nullglob',
];

const BASH_OFFERS: Record<Wanted['kind'], Offer[]> = {
  command: [
    ...[...BUILTINS.keys()].map(
      (name): Offer => ({ name, icon: 'Method', origin: 'builtin', documentation: describeCommand(name) }),
    ),
    ...[...KEYWORDS.keys(), ...CLOSING_WORDS].map(
      (name): Offer => ({ name, icon: 'Keyword', origin: 'keyword', documentation: describeCommand(name) }),
    ),
  ],
  variable: [...SHELL_VARIABLES.keys()].map((name) => ({
    name,
    icon: 'Constant',
    origin: 'bash',
    documentation: describeVariable(name),
  })),
  'shell-option': [
    ...OLD_SHELL_OPTIONS.map((name): Offer => ({ name, icon: 'Property', origin: '' })),
    ...[...SHELL_OPTIONS].map(
      ([name, { version }]): Offer => ({ name, icon: 'Property', origin: `bash ${version}+` }),
    ),
  ],
};

export function completionProvider({
  monaco,
  pathOf,
}: EditorContext): Monaco.languages.CompletionItemProvider {
  return {
    triggerCharacters: ['$'],
    async provideCompletionItems(model, { lineNumber, column }) {
      const wanted = wantedAfter(model.getLineContent(lineNumber).slice(0, column - 1));
      if (!wanted) return undefined;
      const { kind, typed } = wanted;
      const script = { path: pathOf(model), text: model.getValue() };
      const visible = kind === 'shell-option' ? undefined : await visibleFrom(script, lineNumber, kind);
      const range = new monaco.Range(lineNumber, column - typed.length, lineNumber, column);
      const own = [...(visible?.values() ?? [])]
        // `local na` defines `na`, which is no help.
        .filter(
          ({ path, range: at }) =>
            path !== script.path || at.line !== lineNumber || at.column !== range.startColumn,
        )
        .map(
          (known): Offer => ({
            name: known.name,
            icon: kind === 'command' ? 'Function' : 'Variable',
            origin: known.within ? 'local' : known.path,
            documentation: describeDefinition(known),
          }),
        );
      const ofBash = BASH_OFFERS[kind].filter(({ name }) => /^[a-z]/i.test(name) && !visible?.has(name));
      return {
        suggestions: [...own, ...ofBash].map(({ name, icon, origin, documentation }, index) => ({
          label: { label: name, description: origin },
          kind: monaco.languages.CompletionItemKind[icon],
          insertText: name,
          sortText: `${index < own.length ? 0 : 1}${name}`,
          documentation: documentation === undefined ? undefined : { value: documentation },
          range,
        })),
      };
    },
  };
}
