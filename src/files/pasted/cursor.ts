import { MESSAGES, type PasteKind, type PasteProblem } from './problem.ts';

/** A place in a text, and the problems that were found before it. */
export class Cursor {
  readonly problems: PasteProblem[] = [];
  readonly text: string;
  at = 0;
  line = 1;

  constructor(text: string) {
    this.text = text;
  }

  before(length: number): string {
    return this.text.slice(Math.max(0, this.at - length), this.at);
  }

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  lineEnd(): number {
    const newline = this.text.indexOf('\n', this.at);
    return newline === -1 ? this.text.length : newline;
  }

  restOfLine(): string {
    return this.text.slice(this.at, this.lineEnd()).trim();
  }

  report(kind: PasteKind, replacement: string | undefined, length = 1): void {
    const place = { start: this.at, end: this.at + length, line: this.line };
    this.problems.push({ kind, message: MESSAGES[kind], replacement, ...place });
  }
}
