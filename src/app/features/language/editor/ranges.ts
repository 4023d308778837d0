import type { Range } from '../../../../compat/types.ts';
import type { Monaco } from '../../../services/editor/context.ts';

export function toMonacoRange({ line, column, endLine, endColumn }: Range): Monaco.IRange {
  return { startLineNumber: line, startColumn: column, endLineNumber: endLine, endColumn };
}
