// The versions of bash that a comparison leaves out, and how to say so.
import { BASH_VERSIONS, type BashVersion, isBash } from '../sandbox/shells.ts';
import type { Shell } from '../sandbox/types.ts';
import type { Comparison, Expectation, NotRun } from './types.ts';
import { failedEverywhere } from './wording.ts';

/** What the checker expects of the script on one version. */
export type Forecast = (version: BashVersion) => Expectation | undefined;

const REASONS: Record<NotRun['reason'], string> = {
  'not-installed': 'not installed',
  'not-chosen': 'not chosen',
};

/** Without a forecast, nothing is expected of any. */
export function listNotRun(
  installed: readonly Shell[],
  chosen: readonly Shell[],
  forecast?: Forecast,
): NotRun[] {
  const has = (shells: readonly Shell[], version: string) => shells.some(({ id }) => id === version);
  const groups = new Map<string, NotRun>();
  for (const version of BASH_VERSIONS.filter((known) => !has(chosen, known))) {
    const reason = has(installed, version) ? 'not-chosen' : 'not-installed';
    const expected = forecast?.(version);
    const key = JSON.stringify([reason, expected]);
    const group = groups.get(key) ?? { versions: [], reason, ...(expected && { expected }) };
    groups.set(key, { ...group, versions: [...group.versions, version] });
  }
  return [...groups.values()];
}

/** Such as `'3.2 to 4.2, 5.0'`. Three or more releases in a row make a range. */
export function describeVersions(versions: readonly string[]): string {
  const ranges: string[][] = [[]];
  for (const version of BASH_VERSIONS) {
    if (versions.includes(version)) ranges.at(-1)?.push(version);
    else ranges.push([]);
  }
  return ranges.flatMap((range) => (range.length > 2 ? `${range[0]} to ${range.at(-1)}` : range)).join(', ');
}

export function describeReason({ reason }: NotRun): string {
  return REASONS[reason];
}

/** Such as ``'expected to fail before 4.3: `local -n`'``. */
export function describeExpectation({ kind, version, cause }: Expectation): string {
  return kind === 'fails'
    ? `expected to fail before ${version}: ${cause}`
    : `may differ, by a change in ${version}: ${cause}`;
}

export function describePlace({ path, line }: Expectation): string {
  return path === undefined ? `line ${line}` : `line ${line} of ${path}`;
}

/** A sentence for each group. `quote` is applied to a file's name, which may hold anything. */
export function describeNotRun(
  { notRun }: Pick<Comparison, 'notRun'>,
  quote = (text: string) => text,
): string[] {
  return notRun.map((group) => {
    const { versions, expected } = group;
    const fact = `not run on bash ${describeVersions(versions)} (${describeReason(group)})`;
    if (!expected) return fact;
    const shown = { ...expected, ...(expected.path !== undefined && { path: quote(expected.path) }) };
    return `${fact}; ${describeExpectation(shown)}, ${describePlace(shown)}`;
  });
}

export function expectsFailure({ notRun }: Pick<Comparison, 'notRun'>): boolean {
  return notRun.some(({ expected }) => expected?.kind === 'fails');
}

/** The summary, which for "same" also names the versions that it does not cover. */
export function scopedSummary({ verdict, summary, notRun }: Comparison): string {
  if (verdict !== 'same' || notRun.length === 0) return summary;
  return `${summary}; not run on ${describeVersions(notRun.flatMap(({ versions }) => versions))}`;
}

/**
 * How to draw the verdict. Only `'good'` may be green: the script succeeded alike on the oldest bash and the
 * newest, and the checker expects nothing else of any between them that did not run.
 */
export function toneOf(comparison: Comparison): 'good' | 'partial' | 'warning' {
  const { verdict, runs, notRun } = comparison;
  if (verdict !== 'same' || failedEverywhere(comparison) || expectsFailure(comparison)) return 'warning';
  const ran = runs
    .map(({ shell }) => shell)
    .filter(isBash)
    .map(({ id }) => id);
  const ranBothEnds = [BASH_VERSIONS[0], BASH_VERSIONS.at(-1)].every((end) => end && ran.includes(end));
  return ranBothEnds && !notRun.some(({ expected }) => expected) ? 'good' : 'partial';
}
