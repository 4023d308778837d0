import type { EditorContext, Monaco } from '../../../services/editor/context.ts';
import { ask } from '../client.ts';
import { visibleFrom } from './definitions.ts';
import { describeCommand, describeDefinition, describeVariable } from './describe.ts';
import { toMonacoRange } from './ranges.ts';

async function lookUp({ pathOf }: EditorContext, model: Monaco.editor.ITextModel, position: Monaco.Position) {
  const script = { path: pathOf(model), text: model.getValue() };
  const offset = model.getOffsetAt(position);
  const found = await ask((service) => service.findNameAt(script.text, offset));
  if (!found) return undefined;
  const visible = await visibleFrom(script, position.lineNumber, found.kind);
  return { ...found, definition: visible.get(found.name) };
}

export function hoverProvider(context: EditorContext): Monaco.languages.HoverProvider {
  return {
    async provideHover(model, position) {
      const found = await lookUp(context, model, position);
      if (!found) return undefined;
      const { kind, name, range, definition } = found;
      const texts = [
        definition && describeDefinition(definition),
        kind === 'command' ? describeCommand(name) : describeVariable(name),
      ];
      return { range: toMonacoRange(range), contents: texts.flatMap((value) => (value ? { value } : [])) };
    },
  };
}

export function definitionProvider(context: EditorContext): Monaco.languages.DefinitionProvider {
  return {
    async provideDefinition(model, position) {
      const here = context.pathOf(model);
      const definition = (await lookUp(context, model, position))?.definition;
      if (!definition) return undefined;
      const { path, document, range } = definition;
      if (path === here) return { uri: model.uri, range: toMonacoRange(range) };
      return {
        uri: document ? context.documentUri(document) : context.fileUri(path),
        range: toMonacoRange(range),
      };
    },
  };
}
