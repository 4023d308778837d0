import type { Span } from '../../../compat/types.ts';
import type { LintReport } from './store.ts';

/** Moves ShellCheck's findings along with the text, so that their fixes still fit, and drops those that were edited. */
export function followEdit(report: LintReport, text: string): LintReport {
  const old = report.text;
  if (text === old) return report;
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;

  const lints = report.lints.flatMap((lint) => {
    const spans: Span[] = [lint, ...lint.fix];
    if (spans.every(({ end }) => end < head)) return lint;
    if (!spans.every(({ pos }) => pos >= old.length - tail)) return [];
    const growth = text.length - old.length;
    const move = <T extends Span>(span: T): T => ({
      ...span,
      pos: span.pos + growth,
      end: span.end + growth,
    });
    return { ...move(lint), fix: lint.fix.map(move) };
  });
  return { text, lints, edited: true };
}
