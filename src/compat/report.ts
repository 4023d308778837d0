// The answer for a script, and how it is judged. It needs no parser, so the page and the command can load it early.
import type { Target } from '../project/target.ts';
import type { BashVersion } from '../sandbox/shells.ts';
import type { Finding, Unread } from './types.ts';
import { concerns, isNewer, isNote, OLDEST_VERSION, versionOf } from './versions.ts';

export interface Standard {
  /** Where the script must work. */
  target?: Target | undefined;
  /** Notes and warnings fail too. */
  strict?: boolean | undefined;
}

export interface FileReport {
  file: string;
  minimumVersion: BashVersion;
  /** All of them, whatever the version of the target. */
  findings: Finding[];
  /** The code that it runs, and that the verdict does not cover. */
  unread: Unread[];
}

/** `minimumVersion` and `verdict` cover the sourced files too. `findings` and `unread` are the script's own. */
export interface ScriptReport extends FileReport {
  /** All that it sources, directly or not. */
  sourced: FileReport[];
  verdict: 'passes' | 'fails' | 'syntax-error';
}

export function newestMinimum(files: readonly FileReport[]): BashVersion {
  return files.reduce<BashVersion>(
    (newest, { minimumVersion }) => (isNewer(minimumVersion, newest) ? minimumVersion : newest),
    OLDEST_VERSION,
  );
}

/** With no target, a script is held to its own `minimum`. */
export function fails(finding: Finding, { target, strict }: Standard, minimum: BashVersion): boolean {
  if (!concerns(finding, target ? versionOf(target) : minimum)) return false;
  return strict || !(isNote(finding) || finding.kind === 'warning');
}

export function toScriptReport(own: FileReport, sourced: FileReport[], standard: Standard): ScriptReport {
  const minimumVersion = newestMinimum([own, ...sourced]);
  const findings = [own, ...sourced].flatMap((file) => file.findings);
  const report = { ...own, minimumVersion, sourced };
  if (findings.some(({ kind }) => kind === 'error')) return { ...report, verdict: 'syntax-error' };
  return {
    ...report,
    verdict: findings.some((finding) => fails(finding, standard, minimumVersion)) ? 'fails' : 'passes',
  };
}
