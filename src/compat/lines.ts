import type { Range, Span } from './types.ts';

/** Converts between offsets and lines, in logarithmic time. */
export class Lines {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1);
  }

  lineAt(offset: number): number {
    let [low, high] = [1, this.#starts.length];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.#text.length;
  }

  /** Without its line end. */
  textOf(line: number): string {
    const next = this.#starts[line];
    return this.#text.slice(this.startOf(line), next === undefined ? undefined : next - 1);
  }

  rangeOf({ pos, end }: Span): Range {
    const [line, endLine] = [this.lineAt(pos), this.lineAt(end)];
    return {
      line,
      column: pos - this.startOf(line) + 1,
      endLine,
      endColumn: end - this.startOf(endLine) + 1,
    };
  }
}
