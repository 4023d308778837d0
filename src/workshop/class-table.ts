import type { ProgressFile, StepProgress } from './progress.ts';

export type Standing = 'passed' | 'passed with the solution' | 'started' | 'not started';

export interface ClassRow {
  learner: string;
  exportedAt: string;
  /** One for each of the table's steps. */
  standings: Standing[];
  passed: number;
}

export interface ClassTable {
  workshop: ProgressFile['workshop'];
  steps: { id: string; title: string; passed: number }[];
  rows: ClassRow[];
}

function isPass(standing: Standing | undefined): boolean {
  return standing === 'passed' || standing === 'passed with the solution';
}

/**
 * One table for each workshop, with the steps of its newest file first. Two files under one name both get a
 * row, since they may be from two people; the same export given twice counts once.
 */
export function buildClassTables(files: readonly ProgressFile[]): ClassTable[] {
  const distinct = new Map(
    files.map((file) => [[file.workshop.id, file.exportedAt, file.learner].join(' '), file]),
  );
  const newestFirst = [...distinct.values()].sort((a, b) => b.exportedAt.localeCompare(a.exportedAt));
  return firstOfEach(newestFirst.map((file) => file.workshop)).map((workshop) => {
    const own = newestFirst.filter((file) => file.workshop.id === workshop.id);
    const steps = firstOfEach(own.flatMap((file) => file.steps));
    const rows = own.map(({ learner, exportedAt, steps: taken }) => {
      const standings = steps.map(({ id }) => standingOf(taken.find((step) => step.id === id)?.progress));
      return { learner, exportedAt, standings, passed: standings.filter(isPass).length };
    });
    return {
      workshop,
      steps: steps.map(({ id, title }, column) => ({
        id,
        title,
        passed: rows.filter((row) => isPass(row.standings[column])).length,
      })),
      rows: rows.sort((a, b) => a.learner.localeCompare(b.learner)),
    };
  });
}

export function classTableToCsv({ steps, rows }: ClassTable): string {
  const lines = [
    ['Learner', 'Exported', ...steps.map((step) => step.title), 'Passed'],
    ...rows.map((row) => [row.learner, row.exportedAt, ...row.standings, String(row.passed)]),
  ];
  return lines.map((cells) => `${cells.map(csvCell).join(',')}\r\n`).join('');
}

/** A leading apostrophe keeps a spreadsheet from running a learner's name as a formula. */
function csvCell(text: string): string {
  return `"${text.replace(/^(?=\s*[=+@-])/, "'").replaceAll('"', '""')}"`;
}

function standingOf(progress: StepProgress | undefined): Standing {
  if (!progress) return 'not started';
  const { passed, solutionSeen, checkPassed, work, hintsShown, answered } = progress;
  if (passed) return solutionSeen ? 'passed with the solution' : 'passed';
  return work || checkPassed || solutionSeen || hintsShown > 0 || answered.length > 0
    ? 'started'
    : 'not started';
}

function firstOfEach<Item extends { id: string }>(items: readonly Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter(({ id }) => !seen.has(id) && seen.add(id));
}
