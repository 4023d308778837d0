import { groupFindings, groupUnread } from '../../../compat/groups.ts';
import { Lines } from '../../../compat/lines.ts';
import type { Finding, Range } from '../../../compat/types.ts';
import { concerns, parseVersion, versionOf } from '../../../compat/versions.ts';
import type { PasteProblem } from '../../../files/paste.ts';
import type { Project } from '../../../project/project.ts';
import type { BashVersion } from '../../../sandbox/index.ts';
import type { Marker } from '../../services/workspace/markers.ts';
import type { Fix } from './fix.ts';
import type { LintReport } from './store.ts';
import type { FileAnalysis } from './worker.ts';

export interface Problem extends Range {
  path: string;
  /** `need`: a feature that the target has, or there is no target. It explains the minimum. */
  group:
    | 'syntax'
    | 'pasted'
    | 'past-target'
    | 'tool'
    | 'lint'
    | 'tool-note'
    | 'behaviour'
    | 'need'
    | 'unread';
  severity: Marker['severity'];
  message: string;
  suggestion?: string;
  code?: string;
  version?: BashVersion;
  fix?: Fix | undefined;
  /** The later lines that have the same note. They are marked, and the list shows only the first. */
  repeats?: number[];
  isRepeat?: boolean;
}

type Settings = Pick<Project, 'shell' | 'target'>;

/** These have syntax of their own, which a bash parser would call errors. */
export const OTHER_LANGUAGES = new Set(['zsh', 'mksh']);

function classify(
  finding: Finding,
  minimum: BashVersion,
  { shell, target }: Settings,
): Pick<Problem, 'group' | 'severity'> | undefined {
  const oldest = target && versionOf(target);
  switch (finding.kind) {
    case 'feature': {
      // What the chosen bash cannot run is worth a mark even with no target.
      const isPast = [oldest, parseVersion(shell)].some((version) => version && concerns(finding, version));
      return isPast ? { group: 'past-target', severity: 'warning' } : { group: 'need', severity: 'hint' };
    }
    case 'behaviour':
      if (!concerns(finding, oldest ?? minimum)) return undefined;
      return { group: 'behaviour', severity: target ? 'info' : 'hint' };
    case 'tool':
      return { group: 'tool', severity: 'warning' };
    case 'tool-note':
      return { group: 'tool-note', severity: 'info' };
    default:
      return OTHER_LANGUAGES.has(shell) ? undefined : { group: 'syntax', severity: finding.kind };
  }
}

function toPasted(path: string, { line, message, replacement }: PasteProblem): Problem {
  const range = { line, column: 1, endLine: line, endColumn: 1 };
  const fix = replacement === undefined ? undefined : 'pasted';
  return { ...range, path, group: 'pasted', severity: 'warning', message: `This line has ${message}.`, fix };
}

export function problemsOfAnalysis(analysis: FileAnalysis, settings: Settings): Problem[] {
  const { file: path, findings, minimumVersion, unread, pasted } = analysis;
  return [
    ...groupFindings(findings).flatMap(({ finding, repeats }): Problem[] => {
      const look = classify(finding, minimumVersion, settings);
      if (!look) return [];
      return [
        { ...finding, ...look, path, repeats: repeats.map(({ line }) => line) },
        ...repeats.map((repeat) => ({ ...repeat, ...look, path, isRepeat: true })),
      ];
    }),
    ...pasted.map((problem) => toPasted(path, problem)),
    ...groupUnread(unread).map((place): Problem => ({ ...place, path, group: 'unread', severity: 'hint' })),
  ];
}

export function problemsOfLints(path: string, { text, lints }: LintReport): Problem[] {
  const lines = new Lines(text);
  return lints.map(({ code, level, message, fix, ...span }) => ({
    ...lines.rangeOf(span),
    path,
    group: 'lint',
    severity: level === 'style' ? 'info' : level,
    message,
    code,
    fix: fix.length > 0 ? fix : undefined,
  }));
}

/** Copied text is marked by the note above the editor, where it can be dismissed. */
export function isMarked({ group }: Problem): boolean {
  return group !== 'need' && group !== 'unread' && group !== 'pasted';
}

export function toMarker({ message, suggestion, group, ...place }: Problem): Marker {
  return {
    ...place,
    message: suggestion ? `${message}\n${suggestion}` : message,
    source: group === 'lint' ? 'ShellCheck' : undefined,
  };
}
