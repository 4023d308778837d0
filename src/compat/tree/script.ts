import { type Call, DECLARERS, findOption, readCall } from './call.ts';
import { listSites, type Site } from './sites.ts';
import { type VariableUse, variableUses } from './variables.ts';

export interface Declaration {
  associative: boolean;
  /** Declared with no value. */
  bare: boolean;
}

const NO_USES: readonly VariableUse[] = [];

/** A parsed script, and what is true of it as a whole. */
export class Script {
  readonly source: string;
  readonly sites: Site[];
  readonly functions = new Set<string>();
  /** Variables that it gives a value itself. */
  readonly assigned = new Set<string>();
  readonly arrays = new Set<string>();
  /** Arrays that it empties, or fills from input that may be empty. */
  readonly maybeEmpty = new Set<string>();
  /** Options of `set` and `shopt` that it turns on, or off, anywhere. */
  readonly optionsOn = new Set<string>();
  readonly optionsOff = new Set<string>();
  /** So that `$!` can only be a process substitution. */
  readonly onlyJobsAreSubstitutions: boolean;
  readonly #calls: (Call | undefined)[] = [];
  readonly #uses: (readonly VariableUse[])[] = [];
  readonly #declarations = new Map<Site['scope'], Map<string, Declaration>>();

  constructor(source: string) {
    this.source = source;
    this.sites = listSites(source);
    for (const { node } of this.sites) if (node.type === 'Function') this.functions.add(node.name.value);
    this.onlyJobsAreSubstitutions =
      this.sites.some(({ node }) => node.type === 'ProcessSubstitution') &&
      !this.sites.some(
        ({ node }) => node.type === 'Coproc' || (node.type === 'Statement' && node.background),
      );
    this.#noteFlags(/^#!\S*(?:env +(?:-S +)?\S*)?bash +-(\w+)/.exec(source)?.[1] ?? '');
    for (const site of this.sites) this.#learn(site);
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
    const written = site.node.type === 'Command' ? readCall(site.node) : undefined;
    // A wrapper such as `cd() { builtin cd "$@"; }` calls the builtin; its callers do not.
    const call = written && (written.direct || !this.functions.has(written.name)) ? written : undefined;
    const uses = variableUses(site, call);
    this.#calls.push(call);
    this.#uses.push(uses.length > 0 ? uses : NO_USES);
    for (const { name, index, access, value } of uses) {
      if (access === 'write') this.assigned.add(name);
      if (typeof value === 'object' || index !== undefined) this.arrays.add(name);
      if (typeof value === 'object' && value.elements.length === 0) this.maybeEmpty.add(name);
    }
    if (!call) return;
    if (DECLARERS.has(call.name)) this.#noteDeclarations(call, site);
    if (call.name === 'set') this.#noteSet(call);
    if (call.name === 'shopt') this.#noteShopt(call);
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

  #noteSet({ options }: Call): void {
    for (const { letter, value } of options.filter(({ off }) => !off)) {
      if (value) this.optionsOn.add(value.text);
      this.#noteFlags(letter);
    }
  }

  #noteShopt(call: Call): void {
    const changed = (findOption(call, 's') && this.optionsOn) ?? (findOption(call, 'u') && this.optionsOff);
    for (const { text } of call.operands) changed?.add(text);
  }

  #noteFlags(letters: string): void {
    if (letters.includes('e')) this.optionsOn.add('errexit');
    if (letters.includes('u')) this.optionsOn.add('nounset');
  }
}
