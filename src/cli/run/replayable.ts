/**
 * Lets several runs read the same input. The source is read only as far as some run asks, so input that
 * never ends, or never comes, holds nothing up.
 */
export function replayable<T>(source: AsyncIterable<T>): AsyncIterable<T> {
  const iterator = source[Symbol.asyncIterator]();
  const steps: Promise<IteratorResult<T>>[] = [];
  return {
    [Symbol.asyncIterator]() {
      let position = 0;
      return { next: () => (steps[position++] ??= iterator.next()) };
    },
  };
}
