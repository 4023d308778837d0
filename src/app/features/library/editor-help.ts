import { entryToMarkdown } from '../../../std-tools/markdown.ts';
import {
  type Entry,
  findFunction,
  findModule,
  functions,
  modules,
  sourceOf,
} from '../../../std-tools/reference.ts';
import { type Monaco, SHELL_LANGUAGE } from '../../services/editor/context.ts';
import { missingImport } from './cursor.ts';
import type { HelpRequest } from './editor.ts';

function entryAt({ word }: HelpRequest): Entry | undefined {
  return word.kind === 'module' ? findModule(word.name) : findFunction(word.name);
}

function describe(entry: Entry): Monaco.IMarkdownString {
  return { value: entryToMarkdown(entry, SHELL_LANGUAGE) };
}

export function complete({ monaco, model, word, range }: HelpRequest): Monaco.languages.CompletionList {
  const { Module, Function: Callable } = monaco.languages.CompletionItemKind;
  const lines = model.getLinesContent();
  const importing = (module: string) => {
    const missing = word.kind === 'function' && missingImport(lines, module);
    return missing ? [{ range: new monaco.Range(missing.line, 1, missing.line, 1), text: missing.text }] : [];
  };
  const imports = new Map(modules.map(({ name }) => [name, importing(name)]));
  const offered = word.kind === 'module' ? modules : functions;
  // Until `::` is typed, a script is offered only what it has imported.
  const isWanted = ({ module }: Entry) =>
    word.name.includes(':') ? word.name.startsWith(`${module}:`) : imports.get(module)?.length === 0;
  return {
    incomplete: !word.name.includes('::'),
    suggestions: offered.filter(isWanted).map((entry) => ({
      label: { label: entry.name, detail: entry.signature.slice(entry.name.length) },
      kind: word.kind === 'module' ? Module : Callable,
      insertText: entry.name,
      documentation: describe(entry),
      additionalTextEdits: imports.get(entry.module),
      range,
    })),
  };
}

export function hover(request: HelpRequest): Monaco.languages.Hover | undefined {
  const entry = entryAt(request);
  return (
    entry && { range: request.range, contents: [{ value: `**\`${entry.signature}\`**` }, describe(entry)] }
  );
}

export function define(request: HelpRequest): Monaco.languages.Location | undefined {
  const entry = entryAt(request);
  if (!entry) return undefined;
  return {
    uri: request.documentUri(sourceOf(entry)),
    range: new request.monaco.Range(entry.line, 1, entry.line, 1),
  };
}
