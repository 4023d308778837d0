import { isBash } from '../sandbox/shells.ts';
import type { Outcome, RunStatus, Shell } from '../sandbox/types.ts';
import type { Comparison, ResultGroup } from './types.ts';

export const VARIATION_NOTE =
  'Some output changes from run to run on the same shell, as a time, a process id or a random number does. ' +
  'It is not counted as a difference.';

export const WORDING_NOTE = 'the same error in other words';

const ENDINGS: Record<Exclude<Outcome, 'exited'>, string> = {
  timeout: 'timed out',
  stopped: 'stopped',
  'output-limit': 'hit the output limit',
  crashed: 'crashed',
};

export function describeStatus({ outcome, exitCode }: Pick<RunStatus, 'outcome' | 'exitCode'>): string {
  return outcome === 'exited' ? `exit ${exitCode}` : ENDINGS[outcome];
}

/** Such as `'bash 5.2, 5.3, dash'`. */
export function describeShells(shells: readonly Shell[]): string {
  return `${shells.some(isBash) ? 'bash ' : ''}${shells.map((shell) => shell.id).join(', ')}`;
}

type Facts = Pick<Comparison, 'verdict' | 'varies' | 'groups' | 'reworded' | 'runs' | 'pending'>;

/** Whether the shells agree, and what they agree on is a failure. */
export function failedEverywhere({ verdict, runs }: Facts): boolean {
  return verdict === 'same' && runs.every(({ result }) => result.exitCode !== 0);
}

export function summaryOf(facts: Facts): string {
  const { verdict, runs, groups, reworded } = facts;
  if (verdict === 'different') {
    return describeDifferences(
      runs.map((run) => run.shell),
      groups,
      reworded,
    );
  }
  const failure = `, and failed${runs.length > 1 ? ' on each' : ''} (${groups[0]?.status})`;
  return headlineOf(facts) + (failedEverywhere(facts) ? failure : '');
}

/** Programs read this, so its wording stays. */
export function headlineOf({ verdict, varies, groups, runs, pending }: Facts): string {
  const total = runs.length + pending.length;
  const everywhere = total === 1 ? groups[0]?.label : total === 2 ? 'both' : `all ${total}`;
  switch (verdict) {
    case 'running':
      return `running on ${describeShells(pending.slice(0, 1))}`;
    case 'checking':
      return 'checking that the difference repeats';
    case 'stopped':
      return pending.length > 0
        ? `stopped after ${runs.length} of ${total}`
        : 'stopped before the difference was checked';
    case 'unfinished':
      return `${groups[0]?.status} on ${everywhere}`;
    case 'same':
      if (total === 1) return `ran on ${everywhere} alone`;
      return `same on ${everywhere}${varies ? ', apart from what varies from run to run' : ''}`;
    case 'different':
      return describeDifferences(
        runs.map((run) => run.shell),
        groups,
      );
  }
}

function describeDifferences(
  shells: Shell[],
  groups: ResultGroup[],
  reworded: readonly Shell[] = [],
): string {
  const list = (items: Shell[]) => new Intl.ListFormat('en-GB').format(items.map((shell) => shell.id));
  const groupOf = (shell?: Shell) => groups.find((group) => shell && group.shells.includes(shell));
  const bashes = shells.filter(isBash);
  if (bashes.length === 0) return `${groups.length} different results on ${shells.length} shells`;

  const steps = bashes.filter((shell, index) => index > 0 && groupOf(shell) !== groupOf(bashes[index - 1]));
  const strays = shells.filter((shell) => !groupOf(shell)?.shells.some(isBash));
  const parts: string[] = [];
  const changes = steps.filter((shell) => !reworded.includes(shell));
  const rewordings = steps.filter((shell) => reworded.includes(shell));
  if (changes.length > 0) parts.push(`changes at ${list(changes)}`);
  if (strays.length > 0) parts.push(`differs on ${list(strays)}`);
  if (rewordings.length > 0) parts.push(`only an error's wording changes at ${list(rewordings)}`);
  return parts.join('; ');
}
