import type { SourceContext } from '../types.ts';
import { type Call, DECLARERS, findOption } from './call.ts';
import { ShellOptions } from './options.ts';
import { listSites, type Site } from './sites.ts';
import { type VariableUse, variableUses } from './variables.ts';

export interface Declaration {
  associative: boolean;
  /** Declared with no value. */
  bare: boolean;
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
  /** So that `$!` can only be a process substitution. */
  readonly onlyJobsAreSubstitutions: boolean;
  readonly #calls: (Call | undefined)[] = [];
  readonly #uses: (readonly VariableUse[])[] = [];
  readonly #declarations = new Map<Site['scope'], Map<string, Declaration>>();

  constructor(source: string, context?: SourceContext) {
    this.source = source;
    this.sites = listSites(source);
    this.functions = new Set(context?.functions);
    for (const { node } of this.sites) if (node.type === 'Function') this.functions.add(node.name.value);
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
    // A wrapper such as `cd() { builtin cd "$@"; }` calls the builtin; its callers do not.
    const call = written && (written.direct || !this.functions.has(written.name)) ? written : undefined;
    const uses = variableUses(site, call);
    this.#calls.push(call);
    this.#uses.push(uses.length > 0 ? uses : NO_USES);
    for (const use of uses) {
      const { name, index, access, value } = use;
      if (access === 'write') addTo(this.assigned, name, { site, use });
      if (typeof value === 'object' || index !== undefined) this.arrays.add(name);
      if (typeof value === 'object' && value.elements.length === 0) this.maybeEmpty.add(name);
    }
    if (!call) return;
    if (DECLARERS.has(call.name)) this.#noteDeclarations(call, site);
    if (call.name === 'mapfile' || call.name === 'readarray') {
      this.#noteEmptyArray(call.operands[0]?.text ?? 'MAPFILE');
    }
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
      names.set(name, { associative: associative || (names.get(name)?.associative ?? false), bare });
      if (bare && (associative || findOption(call, 'a'))) this.#noteEmptyArray(name);
    }
  }

  #noteEmptyArray(name: string): void {
    this.arrays.add(name);
    this.maybeEmpty.add(name);
  }
}
