import { disarmControls, toPlainText } from '../base/ansi.ts';
import { type FormatOptions, paint } from '../compare/format.ts';
import { describeNotRun } from '../compare/not-run.ts';
import { describeShells } from '../compare/wording.ts';
import { VERDICT_WORDS } from './judge.ts';
import { withoutPasses } from './tap.ts';
import type { ExecRun, Execution, TapTest } from './types.ts';

export interface ExecFormatOptions extends FormatOptions {
  /** Whether to show all the output of every shell, and not only what failed. Default: false. */
  verbose?: boolean;
  /** Whether to begin with a row for each shell. Default: true. */
  rows?: boolean;
}

const VERDICT_STYLES = { passed: 'green', failed: 'red', error: 'yellow' } as const;
const CELLS = {
  passed: ['ok', 'green'],
  failed: ['FAIL', 'red'],
  skipped: ['skip', 'dim'],
  todo: ['todo', 'dim'],
  missing: ['-', 'dim'],
} as const;
const CELL_WIDTH = 6;

export function formatDuration(ms: number): string {
  const seconds = Math.round(ms / 1000);
  if (seconds < 60) return `${ms < 9950 ? (ms / 1000).toFixed(1) : seconds} s`;
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** Such as `bash 5.1  failed  exit 1, 2 of 40 tests failed  (12 s)`. */
export function formatRow({ shell, verdict, status, result }: ExecRun, options: FormatOptions = {}): string {
  return [
    paint(describeShells([shell]).padEnd(8), ['bold'], options),
    paint(VERDICT_WORDS[verdict], [VERDICT_STYLES[verdict]], options),
    status,
    paint(`(${formatDuration(result.durationMs)})`, ['dim'], options),
  ].join('  ');
}

interface TableRow {
  name: string;
  statuses: Map<ExecRun, TapTest['status']>;
}

/** Tests are matched by name, since a shell that dies in one file shifts the numbers of the rest. */
function matchTests(runs: readonly ExecRun[]): TableRow[] {
  const rows = new Map<string, TableRow>();
  const countOf = (run: ExecRun): number => run.tap?.tests.length ?? 0;
  // The longest report sets the order.
  for (const run of runs.toSorted((a, b) => countOf(b) - countOf(a))) {
    const seen = new Map<string, number>();
    for (const { name, status } of run.tap?.tests ?? []) {
      seen.set(name, (seen.get(name) ?? 0) + 1);
      const key = `${seen.get(name)} ${name}`;
      const row = rows.get(key) ?? { name, statuses: new Map() };
      row.statuses.set(run, status);
      rows.set(key, row);
    }
  }
  return [...rows.values()];
}

function formatTable(runs: readonly ExecRun[], options: FormatOptions): string[] {
  const rows = matchTests(runs).map(({ name, statuses }) => {
    const cells = runs.map((run) => CELLS[statuses.get(run) ?? 'missing']);
    const painted = cells.map(([text, style]) => paint(text.padEnd(CELL_WIDTH), [style], options));
    return painted.join('') + disarmControls(name);
  });
  const header = `${runs.map(({ shell }) => shell.id.padEnd(CELL_WIDTH)).join('')}test`;
  return rows.length > 0 ? [[paint(header, ['bold'], options), ...rows].join('\n')] : [];
}

/** Shells that printed the same share a block. */
function formatOutputs(runs: readonly ExecRun[], options: ExecFormatOptions): string[] {
  const groups = new Map<string, ExecRun[]>();
  for (const run of runs.filter(({ verdict }) => options.verbose || verdict !== 'passed')) {
    const shown = run.tap && !options.verbose ? withoutPasses(run.output) : run.output;
    const text = [toPlainText(shown).trimEnd(), run.result.notice].filter(Boolean).join('\n');
    if (text) groups.set(text, [...(groups.get(text) ?? []), run]);
  }
  return Array.from(groups, ([text, alike]) => {
    const heading = paint(`Output on ${describeShells(alike.map(({ shell }) => shell))}:`, ['bold'], options);
    return `${heading}\n${text.replace(/^(?=.)/gm, '  ')}`;
  });
}

/** The whole report for a terminal, ending in a newline. */
export function formatExecution(execution: Execution, options: ExecFormatOptions = {}): string {
  const { runs, verdict, summary, warnings } = execution;
  const { rows = true } = options;
  const ending = [
    paint(summary, ['bold', VERDICT_STYLES[verdict]], options),
    ...(options.notRun ? describeNotRun(execution) : []),
    ...warnings.map((warning) => paint(warning, ['yellow'], options)),
  ];
  const blocks = [
    ...(rows ? [runs.map((run) => formatRow(run, options)).join('\n')] : []),
    ...formatTable(runs, options),
    ...formatOutputs(runs, options),
    ending.join('\n'),
  ];
  return `${blocks.join('\n\n')}\n`;
}
