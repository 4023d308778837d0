// Finds a command in its file. Bash gives a command reprinted in its own style, and a line that may be the
// command's first or last or, inside a substitution, several lines off.

export interface Place {
  line: number;
  endLine?: number;
  /** As it is written, if it was found whole. */
  text?: string;
}

/** How far from the line that bash gave a command is looked for. */
const REACH_LINES = 200;
/** What bash adds or drops in reprinting: blanks, comments, separators and the default descriptors. */
const INSIGNIFICANT = /^[ \t]*#.*|(?<=\s)#[^'"\n]*$|\\\n|[\s;]|(?<=\s)(?:1(?=>)|0(?=<))/gm;
const BEFORE_A_COMMAND = /[\s;&|()`{]/;

export function squash(code: string): string {
  return code.replace(INSIGNIFICANT, '');
}

export class Source {
  readonly #text: string;
  readonly #squashed: string;
  /** For each character of the squashed text, its offset in the whole one and its line. */
  readonly #offsets: Int32Array;
  readonly #lines: Int32Array;
  /** For each line, where it starts in the squashed text. */
  readonly #lineStarts = [0, 0];

  constructor(text: string) {
    this.#text = text;
    this.#squashed = squash(text);
    this.#offsets = new Int32Array(this.#squashed.length);
    this.#lines = new Int32Array(this.#squashed.length);
    // The same text with what is insignificant blanked out, so that offsets still hold.
    const blanked = text.replace(INSIGNIFICANT, (dropped) => ' '.repeat(dropped.length));
    for (let offset = 0, count = 0; offset < text.length; offset++) {
      if (text[offset] === '\n') this.#lineStarts.push(count);
      if (blanked[offset] === ' ') continue;
      this.#offsets[count] = offset;
      this.#lines[count++] = this.#lineStarts.length - 1;
    }
  }

  /** `within` are the lines that a command in a substitution must be on. Any other must touch `line` itself. */
  locate(command: string, line: number, within?: [first: number, last: number] | 'nearby'): Place {
    const key = squash(command);
    const [first, last] = Array.isArray(within)
      ? within
      : [line - REACH_LINES, within ? line + REACH_LINES : line];
    const whole = this.#findNearest(key, line, first, last);
    if (whole && (within || whole.distance === 0)) {
      const text = this.#text.slice(this.#offsets[whole.start], (this.#offsets[whole.end] ?? 0) + 1);
      // A command may end in what only looks insignificant, as `find -exec true \;` does.
      const hasEnd = squash(command.slice(0, -1)).length < key.length;
      return span(whole.line, whole.endLine, hasEnd ? text : undefined);
    }
    // Bash also reorders redirections and rewrites $'...', but seldom the start of a command.
    const shortest = Math.min(key.length, /^[^\s(]*/.exec(command)?.[0].length || 2);
    for (let length = key.length; length > shortest; ) {
      length = Math.max(shortest, length >> 1);
      const start = this.#findNearest(key.slice(0, length), line, first, last);
      if (
        start?.distance === 0 ||
        (start && length === shortest && (within || this.#mayRunOn(command, start.end, line)))
      ) {
        return span(start.line, within ? start.endLine : line);
      }
    }
    return { line: Array.isArray(within) ? Math.min(Math.max(line, first), last) : line };
  }

  /** Whether a command that is under way at this place in the squashed text could still be so on `line`. */
  #mayRunOn(command: string, at: number, line: number): boolean {
    const between = this.#text.slice(this.#offsets[at], this.#offsets[this.#lineStarts[line] ?? -1]);
    return /[\n(]|\[\[/.test(command) || !/(?<!\\)\n/.test(between);
  }

  #findNearest(key: string, line: number, first: number, last: number) {
    const startOf = (at: number) => this.#lineStarts[Math.max(at, 0)] ?? this.#squashed.length;
    const from = startOf(first);
    const area = this.#squashed.slice(from, startOf(last + 1) + key.length - 1);
    let best: { start: number; end: number; line: number; endLine: number; distance: number } | undefined;
    for (let at = key ? area.indexOf(key) : -1; at >= 0; at = area.indexOf(key, at + 1)) {
      const [start, end] = [from + at, from + at + key.length - 1];
      if (!BEFORE_A_COMMAND.test(this.#text[(this.#offsets[start] ?? 0) - 1] ?? ' ')) continue;
      const [startLine = 0, endLine = 0] = [this.#lines[start], this.#lines[end]];
      const distance = Math.max(0, startLine - line, line - endLine);
      if (!best || distance < best.distance) best = { start, end, line: startLine, endLine, distance };
    }
    return best;
  }
}

function span(line: number, endLine: number, text?: string): Place {
  return { line, ...(endLine > line && { endLine }), ...(text !== undefined && { text }) };
}
