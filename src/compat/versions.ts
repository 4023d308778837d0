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
