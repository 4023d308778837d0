/**
 * Keeps the page above a phone's keyboard. Safari lays the keyboard over the page, where other browsers shrink
 * the page, so the part that is left is given to the style sheet.
 */
export function followOnScreenKeyboard(): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const { style } = document.documentElement;
  const apply = () => {
    // Pinching shrinks the visual viewport too, and must leave the layout alone.
    const isCovered = viewport.scale === 1 && viewport.height < innerHeight - 1;
    style.setProperty('--visible-top', isCovered ? `${viewport.offsetTop}px` : '');
    style.setProperty('--visible-height', isCovered ? `${viewport.height}px` : '');
  };
  viewport.addEventListener('resize', apply);
  viewport.addEventListener('scroll', apply);
}
