import { withRepeats } from '../../compat/groups.ts';
import type { Standard } from '../../compat/report.ts';
import { listRemarks, type Remark, type Result, verdictOf } from './remarks.ts';

const LABELS: Record<Remark['kind'], string> = {
  feature: '',
  tool: '',
  behaviour: 'note: ',
  'tool-note': 'note: ',
  error: 'syntax error: ',
  warning: 'warning: ',
  unread: 'not read: ',
};

function describe(remark: Remark): string {
  const { file, line, column, kind, suggestion } = remark;
  const text = `${file}:${line}:${column}: ${LABELS[kind]}${withRepeats(remark)}`;
  return suggestion ? `${text}\n    ${suggestion}` : text;
}

export function toText(results: readonly Result[], standard: Standard): string {
  return listRemarks(results, standard)
    .flatMap(({ report, remarks }) => [
      ...remarks.map(describe),
      `${report.file}: ${verdictOf(report, standard)}`,
    ])
    .join('\n');
}
