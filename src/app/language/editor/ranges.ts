import type { Range } from '../../../compat/types.ts';
import type { Monaco } from '../../editor/context.ts';

export function toMonacoRange({ line, column, endLine, endColumn }: Range): Monaco.IRange {
  return { startLineNumber: line, startColumn: column, endLineNumber: endLine, endColumn };
}
