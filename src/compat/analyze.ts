import type { SyntaxNode } from 'unbash';
import type { BashVersion } from '../sandbox/shells.ts';
import { BEHAVIOUR_RULES } from './behaviours/index.ts';
import { findCoverage } from './coverage.ts';
import { FEATURE_RULES } from './features/index.ts';
import { type Attempt, findAttempt } from './guards/attempts.ts';
import { readGuardComments } from './guards/comments.ts';
import { type Reach, Reaches } from './guards/reach.ts';
import { Lines } from './lines.ts';
import { judgeOnMacos } from './macos/index.ts';
import type { Rule } from './rule.ts';
import { findSyntaxProblems, type SyntaxProblem } from './syntax-errors.ts';
import { Script } from './tree/script.ts';
import { placeInFile, type Site } from './tree/sites.ts';
import type { Analysis, Change, Finding, SourceContext, Span, VersionFinding } from './types.ts';
import { isNewer, OLDEST_VERSION } from './versions.ts';

const MALFORMED_GUARD = 'A guard names a version of bash, as in `# bashlab: guarded 4.3`.';

interface Hit {
  change: Change;
  site: Site;
  at: Span;
  attempt?: Attempt | undefined;
}

function parserOf(site: Site): Site {
  let above = site;
  while (above.parent && above.node.type !== 'Script') above = above.parent;
  return above;
}

function applyRules(rules: readonly Rule[], script: Script): Hit[] {
  const hits: Hit[] = [];
  for (const site of script.sites) {
    const report = (change: Change, span: Span) => hits.push({ change, site, at: placeInFile(site, span) });
    for (const rule of rules) rule(site, report, script);
  }
  return hits;
}

/** Drops what only versions that have it can reach, and repeats at one place. */
function reachable(hits: readonly Hit[], reachOf: (site: Site) => Reach): Hit[] {
  const kept = hits.filter(({ change, site }) => {
    const [oldest] = reachOf(change.unparsable ? parserOf(site) : site);
    return oldest && isNewer(change.version, oldest);
  });
  return [...new Map(kept.map((hit) => [`${hit.at.pos} ${hit.change.id}`, hit])).values()];
}

/** The first version on which each attempt can succeed. */
function versionsOfAttempts(hits: readonly Hit[]): Map<SyntaxNode, BashVersion> {
  const versions = new Map<SyntaxNode, BashVersion>();
  for (const { attempt, change } of hits) {
    if (attempt && isNewer(change.version, versions.get(attempt.node) ?? OLDEST_VERSION))
      versions.set(attempt.node, change.version);
  }
  return versions;
}

function asNote(hit: Hit): Hit {
  const text = `${hit.change.text} fails before bash ${hit.change.version}, and the script goes on without it.`;
  return { ...hit, change: { ...hit.change, text } };
}

/** Which bash a script needs, what it does differently on others, and its syntax errors. Any text is accepted. */
export function analyze(source: string, context?: SourceContext, system?: 'macos'): Analysis {
  const script = new Script(source, context);
  const lines = new Lines(source);
  const guards = readGuardComments(source, script.sites, lines);
  const used = applyRules(FEATURE_RULES, script).map(
    (hit): Hit => ({ ...hit, attempt: findAttempt(hit.site, hit.change, script) }),
  );
  const attempts = versionsOfAttempts(used);
  const reaches = new Reaches(script, lines, {
    byLine: guards.byLine,
    attempts,
    versions: context?.versions,
  });
  const onAnySystem = (site: Site) => reaches.of(site);
  const macos = system && judgeOnMacos(script, lines, onAnySystem);
  const reachOf = macos?.reachOf ?? onAnySystem;

  const reached = reachable(used, reachOf);
  const features = reached.filter(({ attempt }) => !attempt);
  const behaviours = [
    ...reached.filter(({ attempt }) => attempt?.hasFallback === false).map(asNote),
    ...reachable(applyRules(BEHAVIOUR_RULES, script), reachOf),
  ];
  const problems = [
    ...findSyntaxProblems(script, reachOf),
    ...guards.malformed.map((at): SyntaxProblem => ({ kind: 'warning', message: MALFORMED_GUARD, at })),
  ];

  const describe = (kind: VersionFinding['kind'], { change, at }: Hit): Finding => ({
    kind,
    id: change.id,
    version: change.version,
    ...lines.rangeOf(at),
    message: kind === 'feature' ? `${change.text} needs bash ${change.version}.` : change.text,
    suggestion: change.suggestion,
  });
  const findings = [
    ...features.map((hit) => describe('feature', hit)),
    ...behaviours.map((hit) => describe('behaviour', hit)),
    ...(macos?.findings ?? []),
    ...problems.map(
      ({ kind, message, at }): Finding => ({ kind, id: 'syntax', ...lines.rangeOf(at), message }),
    ),
  ];
  return {
    minimumVersion: features.reduce<BashVersion>(
      (minimum, { change }) => (isNewer(change.version, minimum) ? change.version : minimum),
      OLDEST_VERSION,
    ),
    findings: findings.sort((a, b) => a.line - b.line || a.column - b.column),
    ...findCoverage(script, lines, reachOf),
  };
}
