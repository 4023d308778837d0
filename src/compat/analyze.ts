import type { BashVersion } from '../sandbox/shells.ts';
import { BEHAVIOUR_RULES } from './behaviours/index.ts';
import { findCoverage } from './coverage.ts';
import { FEATURE_RULES } from './features/index.ts';
import { readGuardComments } from './guards/comments.ts';
import { findReach, type Reach } from './guards/reach.ts';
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
  at: Span;
}

function parserOf(site: Site): Site {
  let above = site;
  while (above.parent && above.node.type !== 'Script') above = above.parent;
  return above;
}

/** What the rules find, apart from what only versions that have it can reach. */
function applyRules(rules: readonly Rule[], script: Script, reachOf: (site: Site) => Reach): Hit[] {
  const hits = new Map<string, Hit>();
  for (const site of script.sites) {
    const report = (change: Change, span: Span) => {
      const [oldest] = reachOf(change.unparsable ? parserOf(site) : site);
      if (!(oldest && isNewer(change.version, oldest))) return;
      const at = placeInFile(site, span);
      hits.set(`${at.pos} ${change.id}`, { change, at });
    };
    for (const rule of rules) rule(site, report, script);
  }
  return [...hits.values()];
}

/** Which bash a script needs, what it does differently on others, and its syntax errors. Any text is accepted. */
export function analyze(source: string, context?: SourceContext, system?: 'macos'): Analysis {
  const script = new Script(source, context);
  const lines = new Lines(source);
  const guards = readGuardComments(source, script.sites, lines);
  const onAnySystem = findReach(script.sites, lines, guards.byLine, context?.versions);
  const macos = system && judgeOnMacos(script, lines, onAnySystem);
  const reachOf = macos?.reachOf ?? onAnySystem;

  const features = applyRules(FEATURE_RULES, script, reachOf);
  const behaviours = applyRules(BEHAVIOUR_RULES, script, reachOf);
  const problems = [
    ...findSyntaxProblems(script.sites),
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
