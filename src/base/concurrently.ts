import { deferred } from './promises.ts';

/**
 * Starts the tasks in order, at most `limit` at a time, and returns a promise for each. So a caller can report
 * results in order while later ones are being worked on. Once a task has failed, those not yet started fail with it.
 */
export function mapConcurrently<Item, Result>(
  items: readonly Item[],
  limit: number,
  task: (item: Item, index: number) => Promise<Result>,
): Promise<Result>[] {
  const turns = items.map(() => deferred());
  let failure: { error: unknown } | undefined;
  let nextTurn = Math.min(limit, items.length);
  for (const turn of turns.slice(0, nextTurn)) turn.resolve();

  return items.map((item, index) => {
    const result = (async () => {
      await turns[index]?.promise;
      try {
        if (failure) throw failure.error;
        return await task(item, index);
      } catch (error) {
        failure ??= { error };
        throw error;
      } finally {
        turns[nextTurn++]?.resolve();
      }
    })();
    // A caller that stops at the first failure never looks at the others.
    result.catch(() => {});
    return result;
  });
}
