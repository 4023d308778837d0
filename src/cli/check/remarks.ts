// What every format but JSON shows of the reports.
import { normalize } from '../../compat/follow-sources.ts';
import { groupFindings, groupUnread } from '../../compat/groups.ts';
import { fails, type ScriptReport, type Standard } from '../../compat/report.ts';
import type { Finding, Range, Unread } from '../../compat/types.ts';
import { concerns, isNewer, isNote, versionOf } from '../../compat/versions.ts';

export interface Unreadable {
  file: string;
  error: string;
}

export type Result = ScriptReport | Unreadable;

export interface Remark extends Range {
  file: string;
  kind: Finding['kind'] | 'unread';
  id: string;
  /** `error` is what makes the check fail. */
  level: 'error' | 'warning' | 'note';
  message: string;
  suggestion?: string;
  /** The later lines of the file that have the same note. */
  repeats: number[];
}

export interface Remarks {
  report: ScriptReport;
  remarks: Remark[];
}

function levelOf(finding: Finding, standard: Standard, { minimumVersion }: ScriptReport): Remark['level'] {
  if (fails(finding, standard, minimumVersion)) return 'error';
  return finding.kind === 'warning' ? 'warning' : 'note';
}

/** Leaves out what does not concern the target, and what was said of a file for an earlier script. */
export function listRemarks(results: readonly Result[], standard: Standard): Remarks[] {
  const { target } = standard;
  const said = new Set<string>();
  function isNew(file: string, { id, line, column }: Finding | Unread): boolean {
    const key = `${normalize(file)} ${line} ${column} ${id}`;
    if (said.has(key)) return false;
    said.add(key);
    return true;
  }

  return results.flatMap((report) => {
    if ('error' in report) return [];
    const remarks = [report, ...report.sourced].flatMap(({ file, findings, unread }) => {
      const shown = findings.filter(
        (finding) => (!target || concerns(finding, versionOf(target))) && isNew(file, finding),
      );
      return [
        ...groupFindings(shown).map(
          ({ finding, repeats }): Remark => ({
            ...finding,
            file,
            level: levelOf(finding, standard, report),
            repeats: repeats.map(({ line }) => line),
          }),
        ),
        ...groupUnread(unread.filter((place) => isNew(file, place))).map(
          (place): Remark => ({ ...place, file, kind: 'unread', id: `unread:${place.id}`, level: 'note' }),
        ),
      ];
    });
    return { report, remarks };
  });
}

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Completes "FILE: ...". */
export function verdictOf(report: ScriptReport, standard: Standard): string {
  const { minimumVersion, verdict, sourced } = report;
  const { target } = standard;
  const files = [report, ...sourced];
  const failing = files.flatMap(({ findings }) =>
    findings.filter((finding) => fails(finding, standard, minimumVersion)),
  );
  const tools = failing.filter(({ kind }) => kind === 'tool').length;
  const notes = failing.filter((finding) => isNote(finding) || finding.kind === 'warning').length;
  const unread = files.flatMap((file) => file.unread).length;

  let needs = `needs bash ${minimumVersion}+`;
  if (verdict === 'syntax-error') needs = `has syntax errors; what could be read ${needs}`;
  if (target && isNewer(minimumVersion, versionOf(target))) needs += `, past the target ${target}`;
  return [
    needs,
    tools > 0 && `fails with the tools of macOS in ${count(tools, 'place')}`,
    target === 'macos' && verdict === 'passes' && 'nothing found that is sure to fail on macOS',
    notes > 0 && `fails --strict with ${count(notes, 'note')}`,
    sourced.length > 0 && `with ${count(sourced.length, 'sourced file')}`,
    unread > 0 && `code in ${count(unread, 'place')} was not read`,
  ]
    .filter(Boolean)
    .join('; ');
}
