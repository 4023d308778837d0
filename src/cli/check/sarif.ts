// SARIF 2.1.0, which code scanning services read.
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { normalize } from '../../compat/follow-sources.ts';
import { withRepeats } from '../../compat/groups.ts';
import type { Standard } from '../../compat/report.ts';
import { listRemarks, type Remark, type Result } from './remarks.ts';

function locate(file: string, region?: object) {
  const uri = isAbsolute(file)
    ? pathToFileURL(file).href
    : normalize(file).split('/').map(encodeURIComponent).join('/');
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}

function toResult(remark: Remark) {
  const { file, id, level, line, column, endLine, endColumn, suggestion } = remark;
  return {
    ruleId: id,
    level,
    message: { text: suggestion ? `${withRepeats(remark)} ${suggestion}` : withRepeats(remark) },
    locations: locate(file, { startLine: line, startColumn: column, endLine, endColumn }),
  };
}

export function toSarif(results: readonly Result[], standard: Standard): string {
  const remarks = listRemarks(results, standard).flatMap((script) => script.remarks);
  const failures = results.flatMap((result) =>
    'error' in result
      ? { level: 'error', message: { text: result.error }, locations: locate(result.file) }
      : [],
  );
  const rules = [...new Set(remarks.map(({ id }) => id))].map((id) => ({ id }));
  const run = {
    tool: { driver: { name: 'bashlab', version, rules } },
    invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications: failures }],
    columnKind: 'utf16CodeUnits',
    results: remarks.map(toResult),
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return JSON.stringify(log, null, 2);
}
