import type { Word, WordPart } from 'unbash';
import type { Call } from './tree/call.ts';
import { isSource } from './tree/quoted-code.ts';
import type { Script } from './tree/script.ts';
import { PLACEHOLDER } from './tree/sites.ts';
import { UNKNOWN } from './tree/words.ts';
import type { SourcedFile } from './types.ts';

/** Stand for the script's own path and its folder while a path is put together. */
const [OWN_PATH, OWN_FOLDER] = ['\x01', '\x02'];

/** How many variables and substitutions a path is followed through. */
const MAX_DEPTH = 8;
const MAX_PATH_LENGTH = 4096;

const KNOWN_VARIABLES = new Map([
  ['0', OWN_PATH],
  ['BASH_SOURCE', OWN_PATH],
  ['BATS_TEST_FILENAME', OWN_PATH],
  ['BATS_TEST_DIRNAME', OWN_FOLDER],
  ['PWD', '.'],
]);

function folderOf(path: string): string {
  if (path === OWN_PATH) return OWN_FOLDER;
  if (path === OWN_FOLDER || path.endsWith('/..')) return `${path}/..`;
  return path.includes(UNKNOWN) || !path.includes('/') ? UNKNOWN : path.slice(0, path.lastIndexOf('/'));
}

/** Works out paths that are built from the script's own place, as in `$(dirname "$0")/lib.sh`. */
export class Paths {
  readonly #script: Script;
  readonly #variables = new Map<string, string>();

  constructor(script: Script) {
    this.#script = script;
  }

  /** The file that a command sources. `undefined` if it sources none, or if only a run would tell which. */
  sourcedBy(call: Call): Pick<SourcedFile, 'path' | 'base'> | undefined {
    const word = call.operands[0]?.word;
    const isLoad = this.isLoad(call);
    if (word?.type !== 'Word' || !(isLoad || (isSource(call) && call.options.length === 0))) return undefined;
    const whole = this.#word(word, 0);
    const isBeside = whole.startsWith(`${OWN_FOLDER}/`);
    const path = isBeside ? whole.slice(2) : whole;
    if (/^$|^~|[\0-\x02]/.test(path) || path.includes(PLACEHOLDER)) return undefined;
    const suffix = isLoad && !/\.(ba)?sh$/.test(path) ? '.bash' : '';
    return { path: path + suffix, base: isBeside || isLoad ? 'script' : 'cwd' };
  }

  /** Bats' own way to source a file. */
  isLoad({ name }: Call): boolean {
    return name === 'load' && this.#script.functions.has('@test');
  }

  #word(word: Word, depth: number): string {
    return word.parts ? this.#parts(word.parts, depth) : word.value;
  }

  #parts(parts: readonly WordPart[], depth: number): string {
    const text = depth > MAX_DEPTH ? UNKNOWN : parts.map((part) => this.#part(part, depth)).join('');
    return text.length > MAX_PATH_LENGTH ? UNKNOWN : text;
  }

  #part(part: WordPart, depth: number): string {
    switch (part.type) {
      case 'DoubleQuoted':
        return this.#parts(part.parts, depth);
      case 'SimpleExpansion':
        return this.#variable(part.text.slice(1), depth);
      case 'ParameterExpansion': {
        const { prefix, index, operation, parameter } = part;
        if (prefix || (index && index.text !== '0')) return UNKNOWN;
        const value = this.#variable(parameter, depth);
        if (!operation || (operation.type === 'Default' && /[-?]/.test(operation.operator))) return value;
        const cutsName = operation.type === 'Remove' && operation.operator + operation.operand.text === '%/*';
        return cutsName ? folderOf(value) : UNKNOWN;
      }
      case 'CommandExpansion':
        return this.#output(part, depth);
      default:
        return part.type !== 'Glob' && 'value' in part ? part.value : UNKNOWN;
    }
  }

  #variable(name: string, depth: number): string {
    const known = KNOWN_VARIABLES.get(name) ?? this.#variables.get(name);
    if (known !== undefined) return known;
    const writes = this.#script.assigned.get(name) ?? [];
    const node = writes.length === 1 ? writes[0]?.site.node : undefined;
    this.#variables.set(name, UNKNOWN); // Its own value may name it.
    if (node?.type !== 'Assignment' || node.value.type !== 'Word' || node.append || node.index)
      return UNKNOWN;
    const value = this.#word(node.value, depth + 1);
    this.#variables.set(name, value);
    return value;
  }

  /** What `dirname X`, `realpath X`, `readlink -f X` and `cd X && pwd` print. */
  #output({ script }: Extract<WordPart, { type: 'CommandExpansion' }>, depth: number): string {
    const commands = script?.commands.flatMap(({ command }) =>
      command.type === 'AndOr' ? command.commands : command,
    );
    const names = commands
      ?.map((command) => (command.type === 'Command' ? command.name?.text : ''))
      .join(' ');
    const operand = commands?.[0]?.type === 'Command' ? commands[0].args.at(-1) : undefined;
    if (operand?.type !== 'Word') return UNKNOWN;
    if (names === 'dirname') return folderOf(this.#word(operand, depth + 1));
    return /^(realpath|readlink|cd( exit)? pwd)$/.test(names ?? '')
      ? this.#word(operand, depth + 1)
      : UNKNOWN;
  }
}
