import type { SyntaxNode, Word } from 'unbash';
import { BASH_VERSIONS, type BashVersion } from '../../sandbox/shells.ts';
import { NEW_BUILTINS } from '../features/builtins.ts';
import { PROVIDED_VARIABLES } from '../features/variables.ts';
import type { Lines } from '../lines.ts';
import type { Script } from '../tree/script.ts';
import type { NodeOf, Site } from '../tree/sites.ts';
import { isNewer } from '../versions.ts';
import { commandsOf, finishes, refuses } from './branches.ts';
import { Conditions, combine, type Knowledge, type Verdict } from './conditions.ts';

/** The versions of bash that can get to a place in the script, oldest first. */
export type Reach = readonly BashVersion[];

const VERSION_NAMES = ['BASH_VERSINFO', 'BASH_VERSION', 'ZSH_VERSION', 'KSH_VERSION'];

/** A variable that holds a version, or a flag for one, is assigned in few places. */
const MAX_WRITES = 8;

export interface Guards {
  /** What comments promise to the commands that start on a line. */
  byLine: ReadonlyMap<number, BashVersion>;
  attempts: Knowledge['attempts'];
  /** The versions that get to the start of the script. */
  versions?: Reach | undefined;
}

/** Follows tests of the version, and guard comments, down the tree. */
export class Reaches {
  readonly #script: Script;
  readonly #guards: Guards;
  readonly #conditions: Map<BashVersion, Conditions>;
  readonly #reaches: Reach[] = [];
  /** For a branch, the versions that its condition lets in. */
  readonly #narrowed = new Map<SyntaxNode, Reach>();
  /** For a list of commands, the versions that have not yet left it. */
  readonly #staying = new Map<Site | undefined, Reach>();
  readonly #predicates = new Map<string, SyntaxNode>();
  /** A condition without any of these words tests no version, and need not be worked out for each. */
  readonly #telling = new Set([...VERSION_NAMES, ...NEW_BUILTINS.keys(), ...PROVIDED_VARIABLES.keys()]);

  constructor(script: Script, lines: Lines, guards: Guards) {
    this.#script = script;
    this.#guards = guards;
    const knowledge: Knowledge = {
      assigned: (name, version) => this.#assigned(name, version),
      predicates: this.#predicates,
      attempts: guards.attempts,
    };
    this.#conditions = new Map(BASH_VERSIONS.map((version) => [version, new Conditions(version, knowledge)]));
    for (const site of script.sites) {
      this.#reaches.push(this.#inherited(site, lines));
      this.#visit(site);
    }
  }

  of(site: Site): Reach {
    return this.#reaches[site.index] ?? BASH_VERSIONS;
  }

  #inherited({ node, parent, pinned }: Site, lines: Lines): Reach {
    const { byLine, versions = BASH_VERSIONS } = this.#guards;
    let reach = parent ? (this.#staying.get(parent) ?? this.of(parent)) : versions;
    const allowed = this.#narrowed.size > 0 && this.#narrowed.get(node);
    if (allowed) reach = reach.filter((version) => allowed.includes(version));
    const canBeGuarded = node.type === 'Statement' || node.type === 'CaseItem' || node.type === 'Elif';
    const floor = byLine.size > 0 && !pinned && canBeGuarded && byLine.get(lines.lineAt(node.pos));
    return floor ? reach.filter((version) => !isNewer(floor, version)) : reach;
  }

  #visit(site: Site): void {
    const { node } = site;
    const mayTest = (part: SyntaxNode) => this.#mayTest(site.code.text.slice(part.pos, part.end));
    if (node.type === 'If' && [node, ...node.elif].some(({ clause }) => mayTest(clause)))
      this.#narrowBranches(node, site);
    else if (node.type === 'AndOr' && mayTest(node)) this.#narrowList(node, site);
    else if (node.type === 'Case' && mayTest(node.word)) this.#narrowItems(node, site);
    else if (node.type === 'Assignment') {
      const isGuarded = this.of(site).length < (this.#reaches[0]?.length ?? 0);
      if (isGuarded || mayTest(node.value)) this.#telling.add(node.name);
    } else if (node.type === 'Function' && commandsOf(node.body).length === 1 && mayTest(node.body)) {
      this.#telling.add(node.name.value);
      this.#predicates.set(node.name.value, node.body);
    }
  }

  #mayTest(text: string): boolean {
    if (this.#guards.attempts.size > 0 && text.includes('>')) return true;
    return text.match(/\w+/g)?.some((word) => this.#telling.has(word)) ?? false;
  }

  #assigned(name: string, version: BashVersion): Word[] | undefined {
    const writes = this.#script.assigned.get(name);
    if (!writes || writes.length > MAX_WRITES || !this.#telling.has(name)) return undefined;
    const words: Word[] = [];
    for (const { site } of writes) {
      const { node } = site;
      if (!this.of(site).includes(version)) continue;
      if (node.type !== 'Assignment' || node.value.type !== 'Word' || node.append || node.index)
        return undefined;
      words.push(node.value);
    }
    return words;
  }

  #verdict(version: BashVersion, node: SyntaxNode): Verdict {
    return this.#conditions.get(version)?.verdict(node);
  }

  /** Keeps the versions that are sure to take a branch from the commands after it, if the branch leaves. */
  #leave(site: Site, branch: SyntaxNode, taking: Reach): void {
    if (site.parent?.node.type !== 'Statement' || !finishes(branch)) return;
    const list = site.parent.parent;
    const staying = this.#staying.get(list) ?? (list ? this.of(list) : []);
    this.#staying.set(
      list,
      staying.filter((version) => !taking.includes(version)),
    );
  }

  #narrowBranches(node: NodeOf<'If'>, site: Site): void {
    let remaining = this.of(site);
    let undecided = remaining;
    for (const { clause, then } of [node, ...node.elif]) {
      const verdicts = new Map(remaining.map((version) => [version, this.#verdict(version, clause)]));
      this.#narrowed.set(clause, remaining);
      const entering = remaining.filter((version) => verdicts.get(version) !== false);
      if (!refuses(node.else, this.#script)) this.#narrowed.set(then, entering);
      this.#leave(
        site,
        then,
        undecided.filter((version) => verdicts.get(version)),
      );
      undecided = undecided.filter((version) => verdicts.get(version) === false);
      if (!refuses(then, this.#script)) remaining = remaining.filter((version) => !verdicts.get(version));
    }
    if (node.else) this.#narrowed.set(node.else, remaining);
  }

  #narrowList(node: NodeOf<'AndOr'>, site: Site): void {
    const reach = this.of(site);
    const soFar = new Map<BashVersion, Verdict>();
    node.commands.forEach((command, index) => {
      const operator = node.operators[index - 1];
      if (operator) {
        const skips = operator === '||';
        const entering = reach.filter((version) => soFar.get(version) !== skips);
        this.#narrowed.set(command, entering);
        this.#leave(
          site,
          command,
          entering.filter((version) => soFar.get(version) !== undefined),
        );
      }
      for (const version of reach) {
        const verdict = this.#verdict(version, command);
        soFar.set(version, operator ? combine(soFar.get(version), operator, verdict) : verdict);
      }
    });
  }

  #narrowItems({ word, items }: NodeOf<'Case'>, site: Site): void {
    const isPlain = items.every(({ terminator = ';;' }) => terminator === ';;');
    if (!isPlain || items.some(({ body }) => refuses(body, this.#script))) return;
    let remaining = this.of(site);
    for (const item of items) {
      const verdictOn = (version: BashVersion) =>
        item.pattern
          .map((pattern) => this.#conditions.get(version)?.matches(word, pattern))
          .reduce<Verdict>((sum, next) => combine(sum, '||', next), false);
      this.#narrowed.set(
        item,
        remaining.filter((version) => verdictOn(version) !== false),
      );
      remaining = remaining.filter((version) => !verdictOn(version));
    }
  }
}
