import { isStarted, learnerKey, type ProgressFile, type StepProgress } from './progress.ts';

export type Standing = 'passed' | 'passed with the solution' | 'started' | 'not started';

export interface ClassRow {
  learner: string;
  exportedAt: string;
  /** One for each of the table's steps. */
  standings: Standing[];
  passed: number;
  /** The learner's hand-ins, newest first. The row shows the first. */
  files: ProgressFile[];
}

export interface ClassTable {
  workshop: ProgressFile['workshop'];
  steps: { id: string; title: string; passed: number }[];
  rows: ClassRow[];
}

function isPass(standing: Standing | undefined): boolean {
  return standing === 'passed' || standing === 'passed with the solution';
}

export function isSameExport(a: ProgressFile, b: ProgressFile): boolean {
  return a.workshop.id === b.workshop.id && a.exportedAt === b.exportedAt && a.learner === b.learner;
}

/**
 * One table for each workshop, with the steps of its newest file first. Files under one name are one learner's, and
 * the newest counts. Those in `apart` get a row each, since two people can share a name.
 */
export function buildClassTables(
  files: readonly ProgressFile[],
  apart: readonly ProgressFile[] = [],
): ClassTable[] {
  const newestFirst = files
    .filter((file, index) => files.findIndex((other) => isSameExport(file, other)) === index)
    .sort((a, b) => b.exportedAt.localeCompare(a.exportedAt));
  return firstOfEach(newestFirst.map((file) => file.workshop)).map((workshop) => {
    const own = newestFirst.filter((file) => file.workshop.id === workshop.id);
    const steps = firstOfEach(own.flatMap((file) => file.steps));
    const byLearner = new Map<unknown, [ProgressFile, ...ProgressFile[]]>();
    for (const file of own) {
      const isApart = apart.some((other) => isSameExport(file, other));
      const key = isApart ? file : learnerKey(file.learner);
      const handIns = byLearner.get(key);
      if (handIns) handIns.push(file);
      else byLearner.set(key, [file]);
    }
    const rows = [...byLearner.values()].map((handIns) => {
      const [{ learner, exportedAt, steps: taken }] = handIns;
      const standings = steps.map(({ id }) => standingOf(taken.find((step) => step.id === id)?.progress));
      return { learner, exportedAt, standings, passed: standings.filter(isPass).length, files: handIns };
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
  if (!progress || !isStarted(progress)) return 'not started';
  if (!progress.passed) return 'started';
  return progress.solutionSeen ? 'passed with the solution' : 'passed';
}

function firstOfEach<Item extends { id: string }>(items: readonly Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter(({ id }) => !seen.has(id) && seen.add(id));
}
