/** Scrolls `box` just far enough to show `element`. Unlike `scrollIntoView`, it leaves the page around it alone. */
export function revealIn(box: Element | null, element: Element | null | undefined): void {
  if (!box || !element) return;
  const margin = 8;
  const [outer, inner] = [box.getBoundingClientRect(), element.getBoundingClientRect()];
  const below = Math.max(0, inner.bottom + margin - outer.bottom);
  box.scrollBy({ top: Math.min(below, inner.top - margin - outer.top) });
}
