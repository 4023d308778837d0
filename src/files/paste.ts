// Finds the damage done to a script by copying it from a web page, a word processor or a terminal.
import type { PasteKind, PasteProblem } from './pasted/problem.ts';
import { Scanner } from './pasted/scanner.ts';

export type { PasteKind, PasteProblem };

/** In the order of the text. */
export function findPasteProblems(text: string): PasteProblem[] {
  return new Scanner(text).problems;
}

/** Mends what is certain. The rest stays, and is found again. */
export function fixPasteProblems(text: string): string {
  let fixed = '';
  let copied = 0;
  for (const { start, end, replacement } of findPasteProblems(text)) {
    if (replacement === undefined) continue;
    fixed += text.slice(copied, start) + replacement;
    copied = end;
  }
  return fixed + text.slice(copied);
}

export function firstOfEachKind(problems: readonly PasteProblem[]): PasteProblem[] {
  const firsts = new Map<PasteKind, PasteProblem>();
  for (const problem of problems) if (!firsts.has(problem.kind)) firsts.set(problem.kind, problem);
  return [...firsts.values()];
}
