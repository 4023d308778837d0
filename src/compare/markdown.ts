import { formatLines } from './format.ts';
import { plural } from './text.ts';
import type { Comparison, DiffLine, ResultGroup } from './types.ts';
import { VARIATION_NOTE } from './wording.ts';

/** The table is only a summary, so its cells are short. The diffs below it have the detail. */
const MAX_CELL_LINES = 12;

/** A table with a row for each group, then the diffs, as GitHub and most chat tools draw Markdown. */
export function comparisonToMarkdown({ headline, groups, varies }: Comparison): string {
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
    `**${headline}**`,
    rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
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
  const span = (code: string): string => {
    const ticks = backticksFor(code, 1);
    const padding = /^[` ]|[` ]$/.test(code) && code.trim() !== '' ? ' ' : '';
    return code && ticks + padding + code.replaceAll('|', '\\|') + padding + ticks;
  };
  return text
    .split(/(?<=\\)\|/)
    .map(span)
    .join('&#124;');
}

function diffBlocks({ label, changes }: ResultGroup): string[] {
  return (['stdout', 'stderr'] as const).flatMap((stream) => {
    if (!changes?.[stream].length) return [];
    const diff = formatLines(changes[stream]);
    const fence = backticksFor(diff, 3);
    return `${stream}, from ${changes.from} to ${label}:\n\n${fence}diff\n${diff}\n${fence}`;
  });
}

/** More backticks in a row than the text has, so that it cannot close its own code. */
function backticksFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}
