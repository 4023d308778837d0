/** Elements are built and never parsed, which keeps text as text and satisfies Trusted Types. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Whether the element's text is light, and so stands on a dark page. */
export function isOnDark(element: Element): boolean {
  // A canvas turns a colour of any notation into bytes.
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return false;
  context.fillStyle = getComputedStyle(element).color;
  context.fillRect(0, 0, 1, 1);
  const [, green = 0] = context.getImageData(0, 0, 1, 1).data;
  return green > 127;
}
