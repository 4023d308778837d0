import { deferred, settlesWithin } from '../../../base/promises.ts';
import { useRun } from './store.ts';

/** A script that takes longer may well be waiting for the user, who then needs the rest of the page. */
const PATIENCE_MS = 1500;

/** Resolves once the run's phase is not this one. */
function phaseOver(phase: 'waiting' | 'running'): Promise<void> {
  const over = deferred();
  const check = () => useRun.getState().phase === phase || over.resolve();
  const unsubscribe = useRun.subscribe(check);
  check();
  return over.promise.then(unsubscribe);
}

/** A Run that was pressed while the page loads goes before work that would only slow it down. */
export async function giveWayToRun(): Promise<void> {
  await phaseOver('waiting');
  await settlesWithin(phaseOver('running'), PATIENCE_MS);
}
