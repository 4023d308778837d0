// Uses the built playground as a visitor does.
import type { Browser, Page } from '@playwright/test';

/** A first visit, by a link to the script: a new profile, with nothing cached. */
export async function visit(browser: Browser, url: string, script: string): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(`${url}#code=${encodeURIComponent(script)}&shell=5.2`, { waitUntil: 'commit' });
  return page;
}

/** Presses Run as soon as the page shows a script. It is text, since the page lacks the helpers that tsx adds to functions. */
export const PRESS_RUN = `(async () => {
  const until = (find) => new Promise((resolve) => {
    const observer = new MutationObserver(() => find() && (observer.disconnect(), resolve()));
    if (find()) resolve();
    else observer.observe(document, { subtree: true, childList: true, characterData: true });
  });
  const hasResult = () => document.querySelector('[data-testid=run-status]')?.textContent.includes('Exit 0');
  await until(() => document.querySelector('.view-line, [data-testid=preview]'));
  const pressedAt = performance.now();
  [...document.querySelectorAll('header button')].find((button) => /^Run/.test(button.textContent)).click();
  await until(() => !hasResult());
  await until(hasResult);
  return { pressedAt, doneAt: performance.now() };
})()`;

/** Gives the times, on the page's clock, of the press and the result. */
export function pressRun(page: Page): Promise<{ pressedAt: number; doneAt: number }> {
  return page.evaluate(PRESS_RUN);
}
