import { type Call, findOption } from './call.ts';
import type { Site } from './sites.ts';

/** The options that some rule asks about. Keeping no others bounds the cost of a change. */
const FOLLOWED = new Set([
  'errexit',
  'errtrace',
  'expand_aliases',
  'extdebug',
  'extglob',
  'inherit_errexit',
  'monitor',
  'nocasematch',
  'nounset',
  'patsub_replacement',
  'pipefail',
  'posix',
  'xpg_echo',
]);
const LETTERS = new Map([
  ['e', 'errexit'],
  ['E', 'errtrace'],
  ['u', 'nounset'],
  ['m', 'monitor'],
]);
const ON_AT_START = ['patsub_replacement'];

type State = ReadonlySet<string>;
type Switch = readonly [option: string, on: boolean];

function switchesOf(call: Call | undefined): Switch[] {
  if (call?.name === 'set') {
    return call.options.map(({ letter, value, off }) => [value?.text ?? LETTERS.get(letter) ?? '', !off]);
  }
  const on = call?.name === 'shopt' ? (findOption(call, 's') ?? findOption(call, 'u')) : undefined;
  return call && on ? call.operands.map(({ text }) => [text, on.letter === 's']) : [];
}

/** What `bash -eu -O extglob` turns on, from its arguments. */
function optionsOfShell(args: readonly string[]): string[] {
  return args.flatMap((arg, index) => {
    if (arg === '--posix') return 'posix';
    if (!/^-\w+$/.test(arg)) return [];
    const named = /o$/i.test(arg) ? (args[index + 1] ?? []) : [];
    return [...arg].flatMap((letter) => LETTERS.get(letter) ?? []).concat(named);
  });
}

function applied(state: State, [option, on]: Switch): State {
  if (state.has(option) === on || !FOLLOWED.has(option)) return state;
  return new Set(on ? [...state, option] : [...state].filter((other) => other !== option));
}

/** The part of a script in which a change of options holds: a function, a subshell or a whole shell. */
interface Region {
  state: State;
  /** For a function, the region that defines it. A call may turn options on there. */
  outer?: Region | undefined;
}

/** Follows `set` and `shopt` in the order of the text. A function is taken to run with all that is ever on. */
export class ShellOptions {
  readonly #everOn = new Set<string>();
  readonly #states: State[] = [];

  constructor(sites: readonly Site[], calls: readonly (Call | undefined)[], inherited?: readonly string[]) {
    const shebang = /^#!.*?\bbash (.*)/.exec(sites[0]?.code.text.slice(0, 200) ?? '')?.[1] ?? '';
    const atStart = inherited ?? [...ON_AT_START, ...optionsOfShell(shebang.split(/\s+/))];
    const switches = calls.flatMap(switchesOf).filter(([option]) => FOLLOWED.has(option));
    for (const option of atStart) this.#everOn.add(option);
    for (const [option, on] of switches) {
      if (on) this.#everOn.add(option);
      else if (ON_AT_START.includes(option)) this.#everOn.delete(option);
    }

    const regions: Region[] = [];
    const top: Region = { state: new Set(atStart) };
    for (const site of sites) {
      const region = this.#regionOf(site, (site.parent && regions[site.parent.index]) ?? top);
      regions.push(region);
      this.#states.push(region.state);
      for (const change of switchesOf(calls[site.index])) {
        region.state = applied(region.state, change);
        if (change[1] && region.outer) region.outer.state = applied(region.outer.state, change);
      }
    }
  }

  isOn(option: string, site: Site): boolean {
    return this.#states[site.index]?.has(option) ?? false;
  }

  isEverOn(option: string): boolean {
    return this.#everOn.has(option);
  }

  allOn(site: Site): string[] {
    return [...(this.#states[site.index] ?? [])];
  }

  #regionOf({ node, code, parent }: Site, around: Region): Region {
    const { state } = around;
    switch (node.type) {
      case 'Function':
        return { state: this.#everOn, outer: around };
      case 'Subshell':
      case 'ProcessSubstitution':
        return { state };
      case 'CommandExpansion':
        return {
          state:
            state.has('inherit_errexit') || state.has('posix') ? state : applied(state, ['errexit', false]),
        };
      case 'Script': {
        if (code.runner !== 'shell' || code === parent?.code) return around;
        const args = parent?.call?.args.map(({ text }) => text) ?? [];
        return { state: new Set([...ON_AT_START, ...optionsOfShell(args)]) };
      }
      default:
        return around;
    }
  }
}
