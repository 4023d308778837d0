import type { SyntaxNode } from 'unbash';
import type { Reach } from '../guards/reach.ts';
import type { Lines } from '../lines.ts';
import { addTo, type Script } from '../tree/script.ts';
import { placeInFile, type Site } from '../tree/sites.ts';
import type { ToolFinding } from '../types.ts';
import { OLDEST_VERSION } from '../versions.ts';
import { findToolProblems } from './commands.ts';
import { dependsOn, findHandling, variableOf } from './fallbacks.ts';
import { findMacosReach } from './reach.ts';

export interface OnMacos {
  /** No version gets to a place that only other systems get to. */
  reachOf(site: Site): Reach;
  findings: ToolFinding[];
}

/** Keeps the time in proportion to the script. */
const MAX_TRIALS = 8;

const KNOWS_MACOS = /darwin|mac ?os|\bos ?x\b|bsd/i;

/** Homebrew keeps GNU's tools, under their usual names, in folders of this name. */
const ADDS_GNU_TOOLS = /^[^#\n]*PATH[^#\n]*gnubin/m;

function listAliases({ sites }: Script): Set<string | undefined> {
  return new Set(
    sites.flatMap(({ call }) =>
      call?.name === 'alias' ? call.operands.map(({ text }) => text.split('=')[0]) : [],
    ),
  );
}

/** Finds what a script asks of GNU's tools and of Linux, in the places that macOS gets to. */
export function judgeOnMacos(script: Script, lines: Lines, reachOfVersions: (site: Site) => Reach): OnMacos {
  const aliases = listAliases(script);
  const found = script.sites.flatMap((site) =>
    findToolProblems(site, script).flatMap((problem) => (aliases.has(problem.tool) ? [] : { site, problem })),
  );
  const failing = new Set<SyntaxNode>();
  for (const { site, problem } of found) {
    if (problem.isNote) continue;
    for (let above: Site | undefined = site; above && !failing.has(above.node); above = above.parent)
      failing.add(above.node);
  }
  const isReached = findMacosReach(script, lines, failing);
  const knowsMacos = KNOWS_MACOS.test(script.source);
  const addsGnuTools = script.source.includes('gnubin') && ADDS_GNU_TOOLS.test(script.source);

  /** By the id of a problem: the variables that hold the result of trying that very thing. */
  const trials = new Map<string, string[]>();
  const findings = found.flatMap(({ site, problem }): ToolFinding[] => {
    if (!isReached(site) || !reachOfVersions(site).includes(OLDEST_VERSION)) return [];
    const { tool, id, message, suggestion, at, isNote } = problem;
    const handling = findHandling(site, tool, knowsMacos);
    if (handling === 'handled') {
      const variable = variableOf(site);
      if (variable) addTo(trials, id, variable);
      return [];
    }
    const isUnsure =
      isNote || handling || addsGnuTools || dependsOn(site, trials.get(id)?.slice(-MAX_TRIALS) ?? []);
    const kind = isUnsure ? 'tool-note' : 'tool';
    return [{ kind, id: `macos:${id}`, ...lines.rangeOf(placeInFile(site, at)), message, suggestion }];
  });
  return { findings, reachOf: (site) => (isReached(site) ? reachOfVersions(site) : []) };
}
