import type { CompoundList, SyntaxNode } from 'unbash';
import { BASH_VERSIONS, type BashVersion } from '../../sandbox/shells.ts';
import type { Lines } from '../lines.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { isNewer } from '../versions.ts';
import { Conditions, combine, type Verdict } from './conditions.ts';

/** The versions of bash that can get to a place in the script, oldest first. */
export type Reach = readonly BashVersion[];

/** A condition without any of these words tests no version, and need not be worked out for each. */
const MAY_TEST_VERSION = /BASH_VERS|BASHPID|EPOCH|SRANDOM|MONOSECONDS|mapfile|readarray|compopt/;

const CONDITIONS = new Map(BASH_VERSIONS.map((version) => [version, new Conditions(version)]));

function verdictOn(version: BashVersion, node: SyntaxNode): Verdict {
  return CONDITIONS.get(version)?.verdict(node);
}

/** A branch that ends in `exit 1` or `return 1` refuses those versions, so the script does need the others. */
function refuses(branch: CompoundList | undefined): boolean {
  const last = branch?.commands.at(-1)?.command;
  if (last?.type !== 'Command' || !/^(exit|return)$/.test(last.name?.text ?? '')) return false;
  return /^[1-9]/.test(last.args[0]?.text ?? '');
}

function narrowBranches(node: NodeOf<'If'>, reach: Reach, narrowed: Map<SyntaxNode, Reach>): void {
  let remaining = reach;
  for (const { clause, then } of [node, ...node.elif]) {
    const verdicts = new Map(remaining.map((version) => [version, verdictOn(version, clause)]));
    narrowed.set(clause, remaining);
    if (!refuses(node.else))
      narrowed.set(
        then,
        remaining.filter((version) => verdicts.get(version) !== false),
      );
    if (!refuses(then)) remaining = remaining.filter((version) => verdicts.get(version) !== true);
  }
  if (node.else) narrowed.set(node.else, remaining);
}

function narrowList(node: NodeOf<'AndOr'>, reach: Reach, narrowed: Map<SyntaxNode, Reach>): void {
  const soFar = new Map<BashVersion, Verdict>();
  node.commands.forEach((command, index) => {
    const operator = node.operators[index - 1];
    if (operator)
      narrowed.set(
        command,
        reach.filter((version) => soFar.get(version) !== (operator === '||')),
      );
    for (const version of reach) {
      const verdict = verdictOn(version, command);
      soFar.set(version, operator ? combine(soFar.get(version), operator, verdict) : verdict);
    }
  });
}

/** Follows tests of the version, and guard comments, down the tree. */
export function findReach(
  sites: readonly Site[],
  lines: Lines,
  guards: ReadonlyMap<number, BashVersion>,
  versions: Reach = BASH_VERSIONS,
): (site: Site) => Reach {
  const reaches: Reach[] = [];
  const narrowed = new Map<SyntaxNode, Reach>();
  for (const site of sites) {
    const { node } = site;
    const mayTest = ({ pos, end }: SyntaxNode) => MAY_TEST_VERSION.test(site.code.text.slice(pos, end));
    let reach = (site.parent && reaches[site.parent.index]) ?? versions;
    const allowed = narrowed.size > 0 && narrowed.get(node);
    if (allowed) reach = reach.filter((version) => allowed.includes(version));
    const canBeGuarded =
      !site.pinned && (node.type === 'Statement' || node.type === 'CaseItem' || node.type === 'Elif');
    const floor = guards.size > 0 && canBeGuarded && guards.get(lines.lineAt(node.pos));
    if (floor) reach = reach.filter((version) => !isNewer(floor, version));
    reaches.push(reach);
    if (node.type === 'If' && [node, ...node.elif].some(({ clause }) => mayTest(clause)))
      narrowBranches(node, reach, narrowed);
    if (node.type === 'AndOr' && mayTest(node)) narrowList(node, reach, narrowed);
  }
  return (site) => reaches[site.index] ?? BASH_VERSIONS;
}
