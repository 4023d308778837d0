import { mapConcurrently } from '../base/concurrently.ts';
import { settlesWithin } from '../base/promises.ts';
import { demandFetched, SandboxUsageError } from '../sandbox/errors.ts';
import { compareShells, isBash } from '../sandbox/shells.ts';
import type { RunResult, Sandbox, Shell } from '../sandbox/types.ts';
import { groupTrials, type Trial, toSample } from './groups.ts';
import { listNotRun } from './not-run.ts';
import type { CompareOptions, Comparison, ShellRun } from './types.ts';
import { headlineOf, summaryOf } from './wording.ts';

/**
 * A difference is checked by running the shells again, one round for each entry here, as long as the
 * rounds so far took fewer milliseconds than the entry. After all five, a coin toss passes for a
 * difference between two shells about once in 2,000 comparisons.
 */
const ROUND_BUDGETS_MS = [Number.POSITIVE_INFINITY, 15_000, 4000, 4000, 4000];

/** How long finished runs wait for the checker to arrive over a slow network. */
const FORECAST_WAIT_MS = 10_000;

/** Turns ids into installed shells, in the order they are compared. `'all'` stands for every bash. */
export function selectShells(installed: readonly Shell[], ids: readonly string[]): Shell[] {
  const unknown = ids.find((id) => id !== 'all' && !installed.some((shell) => shell.id === id));
  if (unknown !== undefined) {
    const choices = installed.map((shell) => shell.id).join(', ');
    const advice = /^\d\.\d$/.test(unknown) ? ' `bashlab shells add` installs other versions of bash.' : '';
    throw new SandboxUsageError(
      `Shell "${unknown}" is not installed. Choose from ${choices} or all.${advice}`,
    );
  }
  if (ids.length === 0) throw new SandboxUsageError('Choose at least one shell.');
  return installed
    .filter((shell) => ids.includes(shell.id) || (ids.includes('all') && isBash(shell)))
    .sort(compareShells);
}

/** Runs one script on several shells, each from a clean state, and says where they differ. */
export async function compareRuns(
  sandbox: Pick<Sandbox, 'shells' | 'run'> & { jobs?: number },
  { shells: ids = ['all'], onUpdate, ...options }: CompareOptions,
): Promise<Comparison> {
  const shells = selectShells(sandbox.shells, ids);
  const runs: ShellRun[] = [];
  const trials: Trial[] = [];
  let grouping = groupTrials(trials);
  let notRun = listNotRun(sandbox.shells, shells);
  // The runs do not wait for the checker. If it cannot be fetched, the versions are still named as not run.
  async function forecast(): Promise<void> {
    const { forecastFor } = await import('./forecast.ts');
    notRun = listNotRun(sandbox.shells, shells, forecastFor(options, shells));
  }
  const forecasting = forecast().catch(() => {});

  const report = (verdict: Comparison['verdict']): Comparison => {
    const facts = { verdict, ...grouping, runs: [...runs], pending: shells.slice(runs.length) };
    const comparison = { headline: headlineOf(facts), summary: summaryOf(facts), ...facts, notRun };
    onUpdate?.(comparison);
    return comparison;
  };
  let isStopped = false;
  /** A round's runs may overlap, but never those of two rounds. A run that is stopped has no result. */
  const startRound = (round: readonly Shell[]) =>
    mapConcurrently(round, sandbox.jobs ?? 1, async (shell): Promise<RunResult | undefined> => {
      if (isStopped || options.signal?.aborted) return undefined;
      const result = await sandbox.run({ ...options, shell: shell.id });
      isStopped ||= result.outcome === 'stopped';
      return result.outcome === 'stopped' ? undefined : demandFetched(result);
    });

  const firstRuns = startRound(shells);
  for (const [index, shell] of shells.entries()) {
    report('running');
    const result = await firstRuns[index];
    if (!result) return report('stopped');
    runs.push({ shell, result });
    trials.push({ shell, samples: [toSample(result)] });
    grouping = groupTrials(trials);
  }

  let spentMs = 0;
  for (const budgetMs of ROUND_BUDGETS_MS) {
    if (grouping.groups.length === 1 || spentMs >= budgetMs) break;
    report('checking');
    const repeated = worthRepeating(trials);
    const repeats = startRound(repeated.map(({ shell }) => shell));
    for (const [index, { samples }] of repeated.entries()) {
      const result = await repeats[index];
      if (!result) return report('stopped');
      samples.push(toSample(result));
      spentMs += result.durationMs;
    }
    grouping = groupTrials(trials);
  }

  await settlesWithin(forecasting, FORECAST_WAIT_MS);
  if (grouping.groups.length > 1) return report('different');
  return report(trials.some(hasFinished) ? 'same' : 'unfinished');
}

function hasFinished({ samples }: Trial): boolean {
  return samples.some(({ outcome }) => outcome === 'exited');
}

/** When one shell finishes and another hangs, waiting out the timeout again would teach nothing. */
function worthRepeating(trials: Trial[]): Trial[] {
  if (!trials.some(hasFinished)) return trials;
  return trials.filter(({ samples }) => samples[0].outcome !== 'timeout');
}
