/** Collects items and flushes them together in a microtask, since each message between threads is costly. */
export function batched<T>(flush: (items: T[]) => void): (item: T) => void {
  let items: T[] = [];
  return (item) => {
    if (items.push(item) > 1) return;
    queueMicrotask(() => {
      const batch = items;
      items = [];
      flush(batch);
    });
  };
}
