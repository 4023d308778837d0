import { describeNotRun, toneOf } from './not-run.ts';
import type { Comparison, DiffLine, ResultGroup, Segment } from './types.ts';
import { VARIATION_NOTE, WORDING_NOTE } from './wording.ts';

export interface FormatOptions {
  /** Whether to use ANSI colours. Default: false. */
  color?: boolean;
  /** Whether to end with the versions of bash that did not run, and what is expected of them. Default: false. */
  notRun?: boolean;
}

const STYLES = { bold: 1, dim: 2, underline: 4, inverse: 7, red: 31, green: 32, yellow: 33 };
type Style = keyof typeof STYLES | false | undefined;

export const LINE_MARKS: Record<DiffLine['kind'], string> = {
  same: ' ',
  removed: '-',
  added: '+',
  note: '…',
};
const LINE_STYLES: Record<DiffLine['kind'], Style> = {
  same: false,
  removed: 'red',
  added: 'green',
  note: 'dim',
};

const TONE_STYLES = { good: 'green', partial: false, warning: 'yellow' } as const;

export function paint(text: string, styles: Style[], { color }: FormatOptions): string {
  const codes = styles.flatMap((style) => (style ? [STYLES[style]] : []));
  return color && codes.length > 0 ? `\x1b[${codes.join(';')}m${text}\x1b[0m` : text;
}

/** Diff lines as text, each after a `-`, a `+` or a space, with no newline at the end. */
export function formatLines(lines: readonly DiffLine[], options: FormatOptions = {}): string {
  return lines.map((line) => formatLine(line, options)).join('\n');
}

function formatLine({ kind, segments }: DiffLine, options: FormatOptions): string {
  const style = LINE_STYLES[kind];
  const draw = ({ text, invisible, changed, varies }: Segment) =>
    paint(text, [style, changed ? 'inverse' : Boolean(invisible) && 'dim', varies && 'underline'], options);
  const remark = segments.some((segment) => segment.varies) ? paint('  ‹varies›', ['yellow'], options) : '';
  return `${paint(LINE_MARKS[kind], [style], options)} ${segments.map(draw).join('')}${remark}`;
}

/** One group for a terminal: its output, or how that differs from the earlier group's. */
export function formatGroup(group: ResultGroup, options: FormatOptions = {}): string {
  const { changes } = group;
  const status = paint(group.status, [group.exitCode === 0 ? 'green' : 'red'], options);
  const was = changes?.status ? `, was ${changes.status}` : '';
  const against = changes
    ? paint(`  (against ${changes.from}${changes.wordingOnly ? `; ${WORDING_NOTE}` : ''})`, ['dim'], options)
    : '';
  const rows = [`${paint(group.label, ['bold'], options)}: ${status}${was}${against}`];
  if (group.notice) rows.push(`  ${paint(group.notice, ['yellow'], options)}`);
  for (const stream of ['stdout', 'stderr'] as const) {
    const lines = (changes ?? group)[stream];
    if (lines.length === 0) continue;
    rows.push(
      `  ${paint(stream, ['dim'], options)}`,
      ...lines.map((line) => `  ${formatLine(line, options)}`),
    );
  }
  if (rows.length === 1) rows.push(`  ${paint(changes ? 'same output' : 'no output', ['dim'], options)}`);
  return rows.join('\n');
}

/** The whole comparison for a terminal, ending in a newline. */
export function formatComparison(comparison: Comparison, options: FormatOptions = {}): string {
  const blocks = [
    paint(comparison.summary, ['bold', TONE_STYLES[toneOf(comparison)]], options),
    ...comparison.groups.map((group) => formatGroup(group, options)),
    ...(comparison.varies ? [paint(VARIATION_NOTE, ['dim'], options)] : []),
  ];
  const notRun = options.notRun ? describeNotRun(comparison) : [];
  if (notRun.length > 0) blocks.push(notRun.map((line) => paint(line, ['dim'], options)).join('\n'));
  return `${blocks.join('\n\n')}\n`;
}
