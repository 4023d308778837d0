import type { CommandArgument, WordPart } from 'unbash';
import type { Script, Write } from './script.ts';
import type { Site } from './sites.ts';
import { isNegative, sketch, sketchParts, UNKNOWN } from './words.ts';

/** Past these, a value counts as unknown, so that each word costs a bounded time. */
const MAX_VALUES = 16;
const MAX_DEPTH = 6;
const MAX_LENGTH = 1000;

const ANY = [UNKNOWN];

function bounded(values: readonly string[]): readonly string[] {
  const isKnown = values.length > 0 && values.length <= MAX_VALUES;
  return isKnown && values.every(({ length }) => length <= MAX_LENGTH) ? values : ANY;
}

/** The texts that a word may expand to, from all that the script assigns, in whatever order. See `sketch`. */
export class Values {
  readonly #script: Script;
  readonly #variables = new Map<string, readonly string[]>();

  constructor(script: Script) {
    this.#script = script;
  }

  of(word: CommandArgument | undefined, site: Site, depth = 0): readonly string[] {
    if (word?.type !== 'Word' || !word.parts) return [sketch(word)];
    return this.#ofParts(word.parts, site, depth);
  }

  /** Whether the script itself gives the word such a value. */
  shows(word: CommandArgument | undefined, site: Site, pattern: RegExp): boolean {
    return this.of(word, site).some((value) => pattern.test(value));
  }

  /** Whether arithmetic is below zero as written, or is a variable that is given only such values. */
  isNegative(text: string, site: Site): boolean {
    const name = /^\s*\$?\{?([a-z_]\w*)\}?\s*$/i.exec(text)?.[1];
    return name ? this.ofVariable(name, site).every((value) => /^-[1-9]\d*$/.test(value)) : isNegative(text);
  }

  /** A positional parameter has the values of the calls to the function around it, or of `set --`. */
  ofVariable(name: string, site: Site, depth = 0): readonly string[] {
    const isPositional = /^([1-9]|[@*])$/.test(name);
    const key = isPositional ? `${name} ${site.scope?.name.value}` : name;
    const known = this.#variables.get(key);
    if (known || depth > MAX_DEPTH) return known ?? ANY;
    this.#variables.set(key, ANY); // Its own value may name it.
    const writes = this.#script.assigned.get(name) ?? [];
    const values = isPositional
      ? this.#ofArguments(name, site, depth + 1)
      : writes.flatMap((write) => this.#ofWrite(write, depth + 1));
    const distinct = bounded([...new Set(values)]);
    this.#variables.set(key, distinct);
    return distinct;
  }

  #ofArguments(name: string, { scope }: Site, depth: number): string[] {
    return this.#script.callsTo(scope?.name.value ?? 'set').flatMap((caller) => {
      const args = (scope ? caller.call?.args : caller.call?.operands) ?? [];
      const chosen = /\d/.test(name) ? args.slice(Number(name) - 1, Number(name)) : args;
      return chosen.flatMap(({ word }) => this.of(word, caller, depth));
    });
  }

  #ofWrite({ site, use }: Write, depth: number): readonly string[] {
    const { node } = site;
    if (node.type === 'For') return node.wordlist?.flatMap((word) => this.of(word, site, depth)) ?? ANY;
    // `${name:=value}` keeps a value that came from outside.
    if (node.type === 'ParameterExpansion')
      return [UNKNOWN, ...(typeof use.value === 'string' ? [use.value] : [])];
    if (node.type !== 'Assignment' || use.name !== node.name)
      return typeof use.value === 'string' ? [use.value] : ANY;
    if (node.value.type === 'ArrayValue')
      return node.value.elements.flatMap((word) => this.of(word, site, depth));
    const values = this.of(node.value, site, depth);
    return node.append ? values.map((value) => UNKNOWN + value) : values;
  }

  #ofParts(parts: readonly WordPart[], site: Site, depth: number): readonly string[] {
    let texts: readonly string[] = [''];
    for (const part of parts) {
      const endings = this.#ofPart(part, site, depth);
      texts = bounded(texts.flatMap((text) => endings.map((ending) => text + ending)));
    }
    return texts;
  }

  #ofPart(part: WordPart, site: Site, depth: number): readonly string[] {
    if (part.type === 'DoubleQuoted') return this.#ofParts(part.parts, site, depth);
    if (part.type === 'SimpleExpansion') return this.ofVariable(part.text.slice(1), site, depth);
    if (part.type === 'ParameterExpansion' && !part.prefix && !part.operation)
      return this.ofVariable(part.parameter, site, depth);
    return [sketchParts([part])];
  }
}
