import type { SyntaxNode, Word } from 'unbash';
import type { SourceContext } from '../types.ts';
import { type Call, DECLARERS, findOption } from './call.ts';
import { ShellOptions } from './options.ts';
import { ancestors, listSites, type Site } from './sites.ts';
import { Values } from './values.ts';
import { type VariableUse, variableUses } from './variables.ts';

export interface Declaration {
  associative: boolean;
  /** Declared with no value. */
  bare: boolean;
  /** Declared with `-a` or `-A`. */
  array: boolean;
  integer: boolean;
}

export interface Write {
  site: Site;
  use: VariableUse;
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** For a fact that takes a pass over the script, and that few scripts need. */
export function oncePerScript<Fact>(find: (script: Script) => Fact): (script: Script) => Fact {
  const facts = new WeakMap<Script, { fact: Fact }>();
  return (script) => {
    const found = facts.get(script) ?? { fact: find(script) };
    facts.set(script, found);
    return found.fact;
  };
}

function mayBeNoWord({ text }: Word): boolean {
  return /^("\$@"|"\$\{(@|\w+\[@\]):[^{}]*\}"|\$[@*]|\$\(.*\))$/s.test(text);
}

const NO_USES: readonly VariableUse[] = [];

/** A parsed script, and what is true of it as a whole. */
export class Script {
  readonly source: string;
  readonly sites: Site[];
  readonly functions: Set<string>;
  /** Variables that it gives a value itself, and where. */
  readonly assigned = new Map<string, Write[]>();
  readonly arrays = new Set<string>();
  /** Arrays that it empties, or fills from input that may be empty. */
  readonly maybeEmpty = new Set<string>();
  readonly options: ShellOptions;
  readonly values = new Values(this);
  /** So that `$!` can only be a process substitution. */
  readonly onlyJobsAreSubstitutions: boolean;
  readonly #calls: (Call | undefined)[] = [];
  readonly #callers = new Map<string, Site[]>();
  readonly #bodies = new Map<string, SyntaxNode>();
  /** For each site, the index just past its last descendant. */
  readonly #ends: number[];
  /** For each outermost statement, the first one on its line. */
  readonly #lineStarts = new Map<Site, Site>();
  readonly #uses: (readonly VariableUse[])[] = [];
  readonly #declarations = new Map<Site['scope'], Map<string, Declaration>>();

  constructor(source: string, context?: SourceContext) {
    this.source = source;
    this.sites = listSites(source);
    this.functions = new Set(context?.functions);
    for (const { node } of this.sites)
      if (node.type === 'Function') this.#bodies.set(node.name.value, node.body);
    for (const name of this.#bodies.keys()) this.functions.add(name);
    this.#ends = this.sites.map(({ index }) => index + 1);
    for (const { index, parent } of this.sites.toReversed()) {
      if (parent) this.#ends[parent.index] = Math.max(this.#ends[parent.index] ?? 0, this.#ends[index] ?? 0);
    }
    this.onlyJobsAreSubstitutions =
      this.sites.some(({ node }) => node.type === 'ProcessSubstitution') &&
      !this.sites.some(
        ({ node }) => node.type === 'Coproc' || (node.type === 'Statement' && node.background),
      );
    for (const site of this.sites) this.#learn(site);
    this.options = new ShellOptions(this.sites, this.#calls, context?.options);
  }

  /** The command at a site, unless it calls one of the script's own functions. */
  callAt(site: Site): Call | undefined {
    return this.#calls[site.index];
  }

  /** The simple commands of a name, be it a function's or not. */
  callsTo(name: string): readonly Site[] {
    return this.#callers.get(name) ?? [];
  }

  bodyOf(name: string): SyntaxNode | undefined {
    return this.#bodies.get(name);
  }

  /** A site and all that it holds. */
  within(site: Site): Site[] {
    return this.sites.slice(site.index, this.#ends[site.index]);
  }

  /** The site before this one that has the same parent. */
  before(site: Site): Site | undefined {
    let other = this.sites[site.index - 1];
    while (other && other.parent !== site.parent) other = other.parent;
    return other;
  }

  /** The site after this one and all that it holds. */
  after(site: Site): Site | undefined {
    return this.sites[this.#ends[site.index] ?? -1];
  }

  /** The first statement of the line that holds a site. Bash parses a whole line before it runs any of it. */
  parsedWith(site: Site): Site {
    for (const above of ancestors(site)) {
      const start = this.#lineStarts.get(above);
      if (start) return start;
    }
    return site;
  }

  usesAt(site: Site): readonly VariableUse[] {
    return this.#uses[site.index] ?? NO_USES;
  }

  /** The declaration in the function around a site, else the global one. */
  declarationOf(name: string, site: Site): Declaration | undefined {
    return this.#declarations.get(site.scope)?.get(name) ?? this.#declarations.get(undefined)?.get(name);
  }

  isLocal(name: string, { scope }: Site): boolean {
    return scope !== undefined && (this.#declarations.get(scope)?.has(name) ?? false);
  }

  isAssociative(name: string, site: Site): boolean {
    return this.declarationOf(name, site)?.associative ?? false;
  }

  #learn(site: Site): void {
    const written = site.call;
    if (written) addTo(this.#callers, written.name, site);
    if (site.node.type === 'Statement') this.#noteLine(site);
    // A wrapper such as `cd() { builtin cd "$@"; }` calls the builtin; its callers do not.
    const call = written && (written.direct || !this.functions.has(written.name)) ? written : undefined;
    const uses = variableUses(site, call);
    this.#calls.push(call);
    this.#uses.push(uses.length > 0 ? uses : NO_USES);
    for (const use of uses) {
      const { name, index, access, value } = use;
      if (access === 'write') addTo(this.assigned, name, { site, use });
      const isQuotedList = site.node.type === 'Command' && typeof value === 'string' && value[0] === '(';
      if (typeof value === 'object' || index !== undefined || isQuotedList) this.arrays.add(name);
      const isEmptied =
        typeof value === 'object'
          ? !(site.node.type === 'Assignment' && site.node.append) && value.elements.every(mayBeNoWord)
          : access === 'unset';
      if (isEmptied) this.maybeEmpty.add(name);
    }
    if (!call) return;
    if (DECLARERS.has(call.name)) this.#noteDeclarations(call, site);
    const filled = call.name === 'read' && findOption(call, 'a')?.value;
    if (filled) this.#noteEmptyArray(filled.text);
    if (call.name === 'mapfile' || call.name === 'readarray') {
      this.#noteEmptyArray(call.operands[0]?.text ?? 'MAPFILE');
    }
  }

  #noteLine(site: Site): void {
    const { parent, code, node } = site;
    if (parent?.node.type !== 'Script' || parent.parent?.code === code) return;
    const start = this.#lineStarts.get(site) ?? site;
    this.#lineStarts.set(site, start);
    const next = this.after(site);
    if (next?.parent === parent && !code.text.slice(node.end, next.node.pos).includes('\n'))
      this.#lineStarts.set(next, start);
  }

  #noteDeclarations(call: Call, site: Site): void {
    if (findOption(call, 'p')) return;
    const associative = findOption(call, 'A') !== undefined;
    const onlyMarks = call.name === 'export' || call.name === 'readonly';
    if (onlyMarks && !associative) return;
    const scope = onlyMarks || findOption(call, 'g') ? undefined : site.scope;
    const names = this.#declarations.get(scope) ?? new Map<string, Declaration>();
    this.#declarations.set(scope, names);
    for (const { text } of call.operands) {
      const name = /^\w*/.exec(text)?.[0] ?? '';
      const bare = name === text;
      const array = associative || findOption(call, 'a') !== undefined;
      const integer = findOption(call, 'i') !== undefined;
      names.set(name, {
        associative: associative || (names.get(name)?.associative ?? false),
        bare,
        array,
        integer,
      });
      if (bare && array) this.#noteEmptyArray(name);
    }
  }

  #noteEmptyArray(name: string): void {
    this.arrays.add(name);
    this.maybeEmpty.add(name);
  }
}
