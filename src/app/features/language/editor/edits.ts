import { messageOf } from '../../../../base/errors.ts';
import { Lines } from '../../../../compat/lines.ts';
import type { Lint } from '../../../../compat/shellcheck.ts';
import type { Span } from '../../../../compat/types.ts';
import type { EditorContext, Monaco } from '../../../services/editor/context.ts';
import { notify } from '../../../services/notices/store.ts';
import { ask } from '../client.ts';
import { useLanguage } from '../store.ts';
import { toMonacoRange } from './ranges.ts';

export const formatProvider: Monaco.languages.DocumentFormattingEditProvider = {
  async provideDocumentFormattingEdits(model, { insertSpaces, tabSize }) {
    const text = model.getValue();
    const range = model.getFullModelRange();
    try {
      const formatted = await ask((service) => service.format(text, insertSpaces ? tabSize : 0));
      if (formatted !== text) return [{ range, text: formatted }];
      notify('Already formatted.', { id: 'format' });
    } catch (error) {
      notify(`Not formatted. ${messageOf(error).replaceAll('`', "'")}`, { id: 'format', tone: 'warning' });
    }
    return [];
  },
};

/** Offers ShellCheck's fixes. */
export function fixProvider({ monaco, pathOf }: EditorContext): Monaco.languages.CodeActionProvider {
  return {
    provideCodeActions(model, range) {
      const report = useLanguage.getState().lintReports.get(pathOf(model));
      const lines = new Lines(report?.text ?? '');
      const rangeOf = (span: Span) => toMonacoRange(lines.rangeOf(span));
      const toAction = ({ code, message, fix }: Lint): Monaco.languages.CodeAction => ({
        title: `Fix ${code}: ${message}`,
        kind: 'quickfix',
        isPreferred: true,
        edit: {
          edits: fix.map((edit) => ({
            resource: model.uri,
            versionId: model.getVersionId(),
            textEdit: { range: rangeOf(edit), text: edit.text },
          })),
        },
      });
      const fixable = (report?.lints ?? []).filter(
        (lint) => lint.fix.length > 0 && monaco.Range.areIntersectingOrTouching(rangeOf(lint), range),
      );
      return { actions: fixable.map(toAction), dispose() {} };
    },
  };
}
