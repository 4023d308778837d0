import { normalize } from '../../compat/follow-sources.ts';
import { withRepeats } from '../../compat/groups.ts';
import type { Standard } from '../../compat/report.ts';
import { escapeData, workflowCommand } from '../github.ts';
import { listRemarks, type Remark, type Result, verdictOf } from './remarks.ts';

function annotate(remark: Remark): string {
  const { file, line, column, endLine, endColumn, level, id, suggestion } = remark;
  // GitHub takes columns only within one line.
  const place = { line, endLine, ...(line === endLine && { col: column, endColumn }) };
  const message = suggestion ? `${withRepeats(remark)}\n${suggestion}` : withRepeats(remark);
  return workflowCommand(
    level === 'note' ? 'notice' : level,
    { file: normalize(file), ...place, title: `bashlab ${id}` },
    message,
  );
}

export function toGitHub(results: readonly Result[], standard: Standard): string {
  return [
    ...listRemarks(results, standard).flatMap(({ report, remarks }) => [
      ...remarks.map(annotate),
      escapeData(`bashlab: ${report.file}: ${verdictOf(report, standard)}`),
    ]),
    ...results.flatMap((result) =>
      'error' in result ? workflowCommand('error', { file: result.file }, result.error) : [],
    ),
  ].join('\n');
}
