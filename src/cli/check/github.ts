// Workflow commands, which GitHub Actions shows beside the lines of a pull request.
import { normalize } from '../../compat/follow-sources.ts';
import { withRepeats } from '../../compat/groups.ts';
import type { Standard } from '../../compat/report.ts';
import { listRemarks, type Remark, type Result, verdictOf } from './remarks.ts';

const escapeData = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string) => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function command(name: string, properties: Record<string, string | number>, message: string): string {
  const list = Object.entries(properties).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  return `::${name} ${list.join(',')}::${escapeData(message)}`;
}

function annotate(remark: Remark): string {
  const { file, line, column, endLine, endColumn, level, id, suggestion } = remark;
  // GitHub takes columns only within one line.
  const place = { line, endLine, ...(line === endLine && { col: column, endColumn }) };
  const message = suggestion ? `${withRepeats(remark)}\n${suggestion}` : withRepeats(remark);
  return command(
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
      'error' in result ? command('error', { file: result.file }, result.error) : [],
    ),
  ].join('\n');
}
