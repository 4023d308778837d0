import { diffArrays } from 'diff';

/** Either items that match one to one, or a stretch in which `before` was replaced by `after`. */
export interface Stretch<T> {
  matched: boolean;
  before: T[];
  after: T[];
}

/** A diff's time grows with the square of its edits, and one with more than this is unreadable anyway. */
const MAX_EDITS = 400;

/** Lines up two lists. Where that would take too long, items are paired by their position. */
export function align<T>(before: T[], after: T[], equal: (a: T, b: T) => boolean): Stretch<T>[] {
  const changes = diffArrays(before, after, { comparator: equal, maxEditLength: MAX_EDITS });
  const stretches: Stretch<T>[] = [];
  const extend = (matched: boolean, removed: T[], added: T[]): void => {
    if (stretches.at(-1)?.matched !== matched) stretches.push({ matched, before: [], after: [] });
    const last = stretches.at(-1);
    for (const item of removed) last?.before.push(item);
    for (const item of added) last?.after.push(item);
  };

  if (!changes) {
    for (const [a, b] of zip(before, after)) extend(equal(a, b), [a], [b]);
    if (before.length !== after.length) extend(false, before.slice(after.length), after.slice(before.length));
    return stretches;
  }

  let inBefore = 0;
  let inAfter = 0;
  for (const change of changes) {
    const removed = change.added ? [] : before.slice(inBefore, inBefore + change.count);
    const added = change.removed ? [] : after.slice(inAfter, inAfter + change.count);
    extend(!change.added && !change.removed, removed, added);
    inBefore += removed.length;
    inAfter += added.length;
  }
  return stretches;
}

export function zip<T>(a: readonly T[], b: readonly T[]): [T, T][] {
  return a.slice(0, b.length).map((item, index) => [item, b[index] as T]);
}
