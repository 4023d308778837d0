import type { Target } from '../project/target.ts';
import { BASH_VERSIONS, type BashVersion } from '../sandbox/shells.ts';
import type { Finding } from './types.ts';

export const OLDEST_VERSION = BASH_VERSIONS[0];

export function isNewer(a: BashVersion, b: BashVersion): boolean {
  return BASH_VERSIONS.indexOf(a) > BASH_VERSIONS.indexOf(b);
}

/** Reads `4.3`, and also `4` and `4.3.46`. */
export function parseVersion(text: string): BashVersion | undefined {
  const [, major, minor = '0'] = /^(\d)(?:\.(\d+)(?:\.\d+)?)?$/.exec(text) ?? [];
  return BASH_VERSIONS.find((version) => version === `${major}.${minor}`);
}

/** Whether a finding matters to a script that must work on `target` and all later versions. */
export function concerns(finding: Finding, target: BashVersion): boolean {
  return !('version' in finding) || isNewer(finding.version, target);
}

export function parseTarget(text: string): Target | undefined {
  return text.toLowerCase() === 'macos' ? 'macos' : parseVersion(text);
}

/** macOS still comes with the oldest bash that is known here. */
export function versionOf(target: Target): BashVersion {
  return target === 'macos' ? OLDEST_VERSION : target;
}

export function isNote({ kind }: Finding): boolean {
  return kind === 'behaviour' || kind === 'tool-note';
}
