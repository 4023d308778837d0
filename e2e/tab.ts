// The few actions that the saving tests need, written so that Playwright's Chromium and Puppeteer's Firefox both take them.
import { expect } from '@playwright/test';

/** What the two libraries' pages have in common. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  bringToFront(): Promise<void>;
  click(selector: string): Promise<void>;
  evaluate<Result, Argument>(
    work: (argument: Argument) => Result,
    argument: Argument,
  ): Promise<Awaited<Result>>;
  keyboard: Record<'down' | 'up' | 'press' | 'type', (keys: string) => Promise<void>>;
}

export const EDITOR = '[aria-label="Editor"] .view-lines';

/** Of each element that matches. Monaco reuses its lines in any order, so they are taken from the top down. */
export function textsOf(tab: Tab, selector: string): Promise<string[]> {
  return tab.evaluate(
    (selector) =>
      [...document.querySelectorAll(selector)]
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map(({ textContent }) => textContent.replaceAll('\u00a0', ' ')),
    selector,
  );
}

export function expectTexts(tab: Tab, selector: string, message?: string) {
  return expect.poll(() => textsOf(tab, selector), { intervals: [50], timeout: 60_000, message });
}

export function expectText(tab: Tab, selector: string, text: RegExp): Promise<void> {
  return expectTexts(tab, selector).toContainEqual(expect.stringMatching(text));
}

/** Presses Enter on the last button or menu item whose name begins so. A dialog's come last. */
export async function press(tab: Tab, name: string): Promise<void> {
  const focus = (name: string) => {
    const control = [
      ...document.querySelectorAll<HTMLElement>('button:not([aria-disabled]), [role=menuitem]'),
    ]
      .filter((other) => other.offsetWidth > 0)
      .findLast((other) => (other.getAttribute('aria-label') ?? other.textContent).startsWith(name));
    control?.focus();
    return control !== undefined && document.activeElement === control;
  };
  await expect.poll(() => tab.evaluate(focus, name), { intervals: [50], message: name }).toBe(true);
  await tab.keyboard.press('Enter');
}

export async function showPanel(tab: Tab, label: string): Promise<void> {
  await expectTexts(tab, 'nav[aria-label="Panels"] button').toContain(label);
  await tab.evaluate((label) => {
    const closed = document.querySelectorAll<HTMLElement>('nav[aria-label="Panels"] [aria-pressed=false]');
    [...closed].find(({ textContent }) => textContent === label)?.click();
  }, label);
}

export async function typeAtEnd(tab: Tab, text: string): Promise<void> {
  await expectTexts(tab, EDITOR).toHaveLength(1);
  await tab.click('[aria-label="Editor"] .monaco-editor');
  await tab.keyboard.down('Control');
  await tab.keyboard.press('End');
  await tab.keyboard.up('Control');
  await tab.keyboard.type(text);
}

export function dropFile(tab: Tab, name: string, bytes: Uint8Array): Promise<void> {
  return tab.evaluate(
    ({ name, bytes }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    { name, bytes: [...bytes] },
  );
}
