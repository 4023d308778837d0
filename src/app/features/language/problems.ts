import { Lines } from '../../../compat/lines.ts';
import type { Finding, Range } from '../../../compat/types.ts';
import { concerns, isNewer, parseVersion } from '../../../compat/versions.ts';
import type { Project } from '../../../project/project.ts';
import type { BashVersion } from '../../../sandbox/index.ts';
import type { Marker } from '../../services/workspace/markers.ts';
import type { LintReport } from './store.ts';
import type { FileAnalysis } from './worker.ts';

export interface Problem extends Range {
  path: string;
  /** `need`: a feature that the target has, or there is no target. It explains the minimum, and is not marked. */
  group: 'syntax' | 'past-target' | 'lint' | 'behaviour' | 'need';
  severity: Marker['severity'];
  message: string;
  suggestion?: string;
  code?: string;
  version?: BashVersion;
}

type Settings = Pick<Project, 'shell' | 'target'>;

/** These have syntax of their own, which a bash parser would call errors. */
const OTHER_LANGUAGES = new Set(['zsh', 'mksh']);

function classify(
  finding: Finding,
  minimum: BashVersion,
  { shell, target }: Settings,
): Pick<Problem, 'group' | 'severity'> | undefined {
  if (finding.kind === 'feature') {
    // What the chosen bash cannot run is worth a mark even with no target.
    const isPast = [target, parseVersion(shell)].some((version) => version && concerns(finding, version));
    return isPast ? { group: 'past-target', severity: 'warning' } : { group: 'need', severity: 'hint' };
  }
  if (finding.kind === 'behaviour') {
    if (!isNewer(finding.version, target ?? minimum)) return undefined;
    return { group: 'behaviour', severity: target ? 'info' : 'hint' };
  }
  return OTHER_LANGUAGES.has(shell) ? undefined : { group: 'syntax', severity: finding.kind };
}

export function problemsOfAnalysis(path: string, analysis: FileAnalysis, settings: Settings): Problem[] {
  return analysis.findings.flatMap((finding) => {
    const look = classify(finding, analysis.minimumVersion, settings);
    return look ? { ...finding, ...look, path } : [];
  });
}

export function problemsOfLints(path: string, { text, lints }: LintReport): Problem[] {
  const lines = new Lines(text);
  return lints.map(({ code, level, message, ...span }) => ({
    ...lines.rangeOf(span),
    path,
    group: 'lint',
    severity: level === 'style' ? 'info' : level,
    message,
    code,
  }));
}

export function toMarker({ message, suggestion, group, ...place }: Problem): Marker {
  return {
    ...place,
    message: suggestion ? `${message}\n${suggestion}` : message,
    source: group === 'lint' ? 'ShellCheck' : undefined,
  };
}
