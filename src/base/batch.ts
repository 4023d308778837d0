/** Gathers what is added in one task, since each message between threads has a price. */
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
