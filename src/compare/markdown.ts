import { codeBlock, codeSpan } from '../base/markdown.ts';
import { formatLines } from './format.ts';
import { describeNotRun, scopedSummary } from './not-run.ts';
import { plural } from './text.ts';
import type { Comparison, DiffLine, ResultGroup } from './types.ts';
import { VARIATION_NOTE, WORDING_NOTE } from './wording.ts';

/** The table is only a summary, so its cells are short. The diffs below it have the detail. */
const MAX_CELL_LINES = 12;

/** A table with a row for each group, then the diffs, as GitHub and most chat tools draw Markdown. */
export function comparisonToMarkdown(comparison: Comparison): string {
  const { groups, varies } = comparison;
  const rows = [
    ['Shell', 'Status', 'stdout', 'stderr'],
    ['---', '---', '---', '---'],
    ...groups.map((group) => [
      group.shells.map(({ name, version }) => `${name} ${version}`).join('<br>'),
      group.status,
      cell(group.stdout),
      cell(group.stderr),
    ]),
  ];
  const blocks = [
    `**${scopedSummary(comparison)}**`,
    rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    ...notRunBlocks(comparison),
    ...groups.flatMap(diffBlocks),
    ...(varies ? [VARIATION_NOTE] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function cell(lines: DiffLine[]): string {
  const shown = lines.slice(0, MAX_CELL_LINES).map(({ kind, segments }) => {
    const text = segments.map((segment) => segment.text).join('');
    if (kind === 'note') return `*${text}*`;
    return inlineCode(text) + (segments.some((segment) => segment.varies) ? ' *(varies)*' : '');
  });
  const hidden = lines.length - shown.length;
  if (hidden > 0)
    shown.push(lines.at(-1)?.kind === 'note' ? '*and more*' : `*${plural(hidden, 'more line')}*`);
  return shown.join('<br>');
}

/**
 * Inside a code span nothing is markup but a table's `|`. Renderers disagree on a backslash before an
 * escaped `|`, so a span ends between the two, and the `|` is an entity.
 */
function inlineCode(text: string): string {
  return text
    .split(/(?<=\\)\|/)
    .map((code) => codeSpan(code).replaceAll('|', '\\|'))
    .join('&#124;');
}

function diffBlocks({ label, changes }: ResultGroup): string[] {
  return (['stdout', 'stderr'] as const).flatMap((stream) => {
    if (!changes?.[stream].length) return [];
    const remark = changes.wordingOnly ? ` (${WORDING_NOTE})` : '';
    return `${stream}, from ${changes.from} to ${label}${remark}:\n\n${codeBlock(formatLines(changes[stream]), 'diff')}`;
  });
}

/** A list of the versions that did not run, if there are any. */
export function notRunBlocks(comparison: Comparison): string[] {
  const items = describeNotRun(comparison, codeSpan).map((sentence) => `- ${sentence}`);
  return items.length > 0 ? [items.join('\n')] : [];
}
