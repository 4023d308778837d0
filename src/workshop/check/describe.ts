import { plural } from '../../compare/text.ts';
import { hasPassed, type StepReport } from './check-step.ts';
import type { StepProof } from './prove.ts';
import type { Attempt, CheckResult, Failure } from './report.ts';

/** The sentence shown above the expected and actual texts. A failure without such texts is this sentence alone. */
export function describeFailure(failure: Failure): string {
  switch (failure.kind) {
    case 'differs':
      return `${capitalize(failure.subject)} is not as expected.`;
    case 'lacks':
      return `${capitalize(failure.subject)} lacks the expected text.`;
    case 'message':
      return failure.message;
    case 'broken':
      return `The workshop's check could not do its job. ${failure.message}`;
  }
}

export function describeVerdict({ verdict, shells, missingShells }: StepReport): string {
  if (verdict === 'incomplete') return describeMissingShells(missingShells);
  const failing = shells.filter((report) => !hasPassed(report));
  const named = verdict === 'passed' ? shells : failing;
  const where = shells.length > 1 ? ` on bash ${listOf(named.map(({ shell }) => shell))}` : '';
  if (verdict === 'passed') return `Passed${where}.`;
  if (where) return `Not yet: it fails${where}.`;
  const checks = failing.flatMap((report) => report.checks);
  return `Not yet: ${checks.filter((check) => !check.failure).length} of ${plural(checks.length, 'check')} passed.`;
}

/** Shells that gave the same results are shown once. Those that failed come first. */
export function groupByResults({ shells }: StepReport): { shells: string[]; checks: CheckResult[] }[] {
  const groups = new Map<string, { shells: string[]; checks: CheckResult[] }>();
  for (const { shell, checks } of shells.toSorted((a, b) => Number(hasPassed(a)) - Number(hasPassed(b)))) {
    const key = JSON.stringify(checks);
    groups.set(key, { shells: [...(groups.get(key)?.shells ?? []), shell], checks });
  }
  return [...groups.values()];
}

/** A version is a bash's. A terminal step is checked on the learner's shell, which may be zsh or dash. */
export function nameShells(ids: readonly string[]): string {
  return `${/^\d/.test(ids[0] ?? '') ? 'bash ' : ''}${ids.join(', ')}`;
}

export function describeMissingShells(ids: readonly string[]): string {
  return `This step requires bash ${listOf(ids)}, which ${ids.length > 1 ? 'are' : 'is'} not installed here.`;
}

/** Standard error is worth showing beside a failure, unless the failure already shows it. */
export function extraErrors(failure: Failure, attempt: Attempt | undefined): string {
  return 'subject' in failure && failure.subject === 'standard error' ? '' : (attempt?.stderr ?? '');
}

/** Formats for a terminal. Each line of a script's output gets a bar in front, so it cannot pose as the report. */
export function formatFailedCheck({ title, failure, attempt }: CheckResult): string {
  if (!failure) return '';
  const errors = extraErrors(failure, attempt);
  const [headline = '', ...details] = describeFailure(failure).split('\n');
  return [
    `${escapeControls(title)}: ${escapeControls(headline)}`,
    ...(details.length > 0 ? quoted('details', details.join('\n')) : []),
    ...(attempt ? quoted('ran', attempt.command) : []),
    ...('expected' in failure
      ? [...quoted('expected', failure.expected), ...quoted('got', failure.actual)]
      : []),
    ...(errors ? quoted('stderr', errors) : []),
  ].join('\n');
}

export function formatProof({ step, shells, problems }: StepProof): string {
  if (!step.exercise) return `--    ${step.folder}: has no check`;
  if (problems.length > 0) {
    const details = problems.flatMap(({ source, message }) =>
      `${escapeControls(source)}: ${message}`.split('\n'),
    );
    return [`FAIL  ${step.folder}`, ...details].join('\n      ');
  }
  const wrong = step.exercise.wrongAnswers.length;
  const failing = wrong > 0 ? `the start and ${plural(wrong, 'wrong answer')} fail` : 'the start fails';
  return `ok    ${step.folder}: the solution passes on ${shells.join(', ')}; ${failing}`;
}

export function formatProofSummary(proofs: readonly StepProof[]): string {
  const checked = proofs.filter(({ step }) => step.exercise);
  const proved = checked.filter(({ problems }) => problems.length === 0);
  return `Proved ${proved.length} of ${plural(checked.length, 'check')}.`;
}

function listOf(words: readonly string[]): string {
  return new Intl.ListFormat('en').format(words);
}

const MAX_QUOTED_LINES = 20;

function quoted(label: string, text: string): string[] {
  if (!text) return [`  ${label}: nothing`];
  const lines = text.replace(/\n$/, '').split('\n');
  const hidden = lines.length - MAX_QUOTED_LINES;
  return [
    `  ${label}:`,
    ...lines.slice(0, MAX_QUOTED_LINES).map((line) => `    | ${escapeControls(line)}`),
    ...(hidden > 0 ? [`    and ${hidden} more lines`] : []),
  ];
}

function escapeControls(text: string): string {
  return text.replace(
    /[\0-\b\n-\x1f\x7f-\x9f]/g,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
